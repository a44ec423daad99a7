package pl.tariffworkbench.analysis.learn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;

/** A cell of a tariff that a step relies on. */
public record LessonStepTariffCell(TariffVersion version, TariffCellAddress address) {
    /** If more cells than this cite a clause, it is a whole table, and only the row that the answer names is taken. */
    private static final int MOST_CELLS_OF_A_CLAUSE = 4;

    public static LessonStepTariffCell of(Figure figure) {
        return new LessonStepTariffCell(figure.version(), figure.address());
    }

    public TariffTable table() {
        return version.table(address.table()).orElseThrow();
    }

    /** The cells by table, in the order in which the tables are first used. */
    public static List<List<LessonStepTariffCell>> byTable(List<LessonStepTariffCell> cells) {
        return List.copyOf(cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> List.of(cell.version().id(), cell.address().table()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    /** The cells behind a finding that has no working. They are found by its clause, and by the row that it names. */
    public static List<LessonStepTariffCell> citedBy(Finding finding, TariffVersion version) {
        Predicate<TariffCell> isCited =
                cell -> cell.number().isPresent() && cell.clause().equals(finding.clause());
        List<TariffCellAddress> ofClause = version.addresses().stream()
                .filter(address -> isCited.test(version.cell(address).orElseThrow()))
                .toList();
        boolean few = ofClause.size() <= MOST_CELLS_OF_A_CLAUSE;
        return ofClause.stream()
                .filter(address -> few || finding.answer().equals(BilingualText.verbatim(address.row())))
                .map(address -> new LessonStepTariffCell(version, address))
                .toList();
    }
}
