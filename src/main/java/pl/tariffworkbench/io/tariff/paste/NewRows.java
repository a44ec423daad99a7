package pl.tariffworkbench.io.tariff.paste;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.analysis.editing.RowEdits;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;

/** Adds the groups that a published table has and a version lacks. */
public final class NewRows {

    private NewRows() {}

    /** The new row takes after the most alike of the rows that have figures in the same columns. */
    public static TariffVersion add(TariffVersion version, TariffTable table, String name, Set<String> filledColumns) {
        List<TariffRow> ofSameShape = table.rows().stream()
                .filter(row -> row.cells().keySet().equals(filledColumns))
                .toList();
        Optional<TariffRow> example =
                RowNames.mostAlike(name, ofSameShape).or(() -> RowNames.mostAlike(name, table.rows()));
        Message note =
                Message.of("editor.row.copied", example.map(TariffRow::title).orElse(table.title()));
        LocalText inBoth = new LocalText(new Texts(Language.ENGLISH).of(note), new Texts(Language.POLISH).of(note));
        return new RowEdits(version, table).add(name, example.map(TariffRow::id), inBoth);
    }
}
