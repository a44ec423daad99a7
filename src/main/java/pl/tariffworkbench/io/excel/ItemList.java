package pl.tariffworkbench.io.excel;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.io.excel.sheet.Formats;
import pl.tariffworkbench.io.excel.sheet.LongTable;
import pl.tariffworkbench.io.excel.sheet.Look;
import pl.tariffworkbench.io.excel.sheet.RowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;

/** Each item with its net amount: on the summary while they are few, otherwise on a sheet of their own. */
final class ItemList {

    private static final int MOST_ON_SUMMARY = 60;

    /**
     * One item.
     *
     * @param netFormula null where the item has no lines
     */
    private record Entry(
            String id, String description, @Nullable String netFormula, BigDecimal net, boolean refused) {}

    private final Texts texts;
    private final boolean onSummary;
    private final LongTable table;
    private final List<Entry> waiting = new ArrayList<>();

    ItemList(Layout layout, int items) {
        texts = layout.texts();
        onSummary = items <= MOST_ON_SUMMARY;
        table = layout.table("excel.items", "excel.items.purpose", columns(layout));
    }

    /** The summary has these columns too. */
    static List<SheetColumn> columns(Layout layout) {
        return List.of(
                layout.item(),
                layout.text("excel.column.description", 78 - layout.itemWidth()),
                layout.figures("excel.column.net", 22));
    }

    List<SheetWriter> sheets() {
        return table.sheets();
    }

    void add(Settlement settlement, String description, String netFormula) {
        Outcome outcome = settlement.outcome();
        String text = description;
        if (outcome instanceof Outcome.Refused refused) {
            text += "\n"
                    + texts.cited(refused.refusal().message(), refused.refusal().clause());
        }
        Entry entry = new Entry(
                settlement.item().id(),
                text,
                outcome.lines().isEmpty() ? null : netFormula,
                outcome.net(),
                outcome instanceof Outcome.Refused);
        if (onSummary) {
            waiting.add(entry);
        } else {
            write(entry, table.row());
        }
    }

    void writeOn(SheetWriter summary) {
        if (!onSummary) {
            summary.paragraph(
                    texts.get("excel.summary.itemsElsewhere", table.size(), texts.get("excel.items")), Look.BODY);
            return;
        }
        summary.header();
        waiting.forEach(entry -> write(entry, summary.row()));
    }

    private void write(Entry entry, RowWriter row) {
        row.text(entry.id(), Look.QUIET).text(entry.description(), entry.refused() ? Look.WARNING : Look.BODY);
        if (entry.netFormula() != null) {
            row.formula(entry.netFormula(), entry.net(), Formats.MONEY, Look.BODY);
        } else if (entry.refused()) {
            row.text(texts.get("excel.items.refused"), Look.WARNING);
        } else {
            row.text(texts.get("excel.items.noCharge"), Look.QUIET);
        }
    }
}
