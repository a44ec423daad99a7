package pl.tariffworkbench.io.tariff.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.analysis.editing.TariffRowEdits;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;

/** Adds the groups that a published table has and a version lacks, and puts them in the table's order. */
public final class TariffGroupAdder {

    private TariffGroupAdder() {}

    /** The new row is copied from the most similarly named row, preferring those with figures in the same columns. */
    public static TariffVersion add(TariffVersion version, TariffTable table, String name, Set<String> filledColumns) {
        List<TariffRow> ofSameShape = table.rows().stream()
                .filter(row -> row.cells().keySet().equals(filledColumns))
                .toList();
        Optional<TariffRow> example = TariffRowNameMatcher.mostAlike(name, ofSameShape)
                .or(() -> TariffRowNameMatcher.mostAlike(name, table.rows()));
        BilingualText note = noteOfCopy(example.map(TariffRow::title).orElse(table.title()));
        return withGasOf(name, new TariffRowEdits(version, table).add(name, example.map(TariffRow::id), note));
    }

    /** The note for the cells of a new row, which names the row that they were copied from. */
    public static BilingualText noteOfCopy(BilingualText source) {
        Message note = Message.of("editor.row.copied", source);
        return new BilingualText(new Texts(Language.ENGLISH).of(note), new Texts(Language.POLISH).of(note));
    }

    /** Moves a row to just after another, in each table that has both. */
    public static TariffVersion placeAfter(TariffVersion version, String id, String previousId) {
        TariffVersion result = version;
        for (TariffTable table : version.tables()) {
            Optional<TariffRow> moved = table.row(id);
            Optional<TariffRow> previous = table.row(previousId);
            if (moved.isPresent() && previous.isPresent()) {
                List<TariffRow> rows = new ArrayList<>(table.rows());
                rows.remove(moved.get());
                rows.add(rows.indexOf(previous.get()) + 1, moved.get());
                result = result.withTable(table.withRows(rows));
            }
        }
        return result;
    }

    /** Sets nitrogen-rich gas for a group named L, Lw or Ls, whichever group it was copied from. */
    private static TariffVersion withGasOf(String name, TariffVersion version) {
        TariffCellAddress gas = new TariffCellAddress(DistributionTariff.GROUPS, name, "gas");
        return version.cell(gas)
                .filter(cell -> cell.provenance() == FigureProvenance.ASSUMED && name.matches("L[a-z]?-.*"))
                .map(cell -> version.withCell(
                        gas,
                        new TariffCell(
                                Value.of("nitrogen-rich"), cell.unit(), cell.clause(), cell.provenance(), cell.note())))
                .orElse(version);
    }
}
