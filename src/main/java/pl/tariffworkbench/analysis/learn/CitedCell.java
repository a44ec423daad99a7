package pl.tariffworkbench.analysis.learn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;

/** A cell of a tariff that a step relies on. */
public record CitedCell(TariffVersion version, TariffCellAddress address) {
    /** A clause with more cells than this is a whole table, so none of them is marked. */
    private static final int MOST_CELLS_OF_A_CLAUSE = 4;

    public TariffTable table() {
        return version.table(address.table()).orElseThrow();
    }

    /** The cells by table, in the order in which the tables are first used. */
    public static List<List<CitedCell>> byTable(List<CitedCell> cells) {
        return List.copyOf(cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> List.of(cell.version().id(), cell.address().table()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    /** The figures that a term uses itself, and not through an earlier step. */
    static List<CitedCell> in(Term term) {
        if (term instanceof Figure figure) {
            return List.of(new CitedCell(figure.version(), figure.address()));
        }
        return term.operands().stream()
                .filter(operand -> !(operand instanceof Step))
                .flatMap(operand -> in(operand).stream())
                .toList();
    }

    /** A finding in words has no working, so its cells are found by its clause, or by the row that it names. */
    public static List<CitedCell> behind(Finding finding, TariffVersion version) {
        List<CitedCell> ofClause = new ArrayList<>();
        for (TariffTable table : version.tables()) {
            for (TariffRow row : table.rows()) {
                for (TariffColumn column : table.columns()) {
                    if (row.cell(column.id())
                            .filter(cell ->
                                    cell.number().isPresent() && cell.clause().equals(finding.clause()))
                            .isPresent()) {
                        ofClause.add(new CitedCell(version, new TariffCellAddress(table.id(), row.id(), column.id())));
                    }
                }
            }
        }
        if (ofClause.size() <= MOST_CELLS_OF_A_CLAUSE) {
            return ofClause;
        }
        return ofClause.stream()
                .filter(cell -> finding.answer()
                        .equals(BilingualText.verbatim(cell.address().row())))
                .toList();
    }
}
