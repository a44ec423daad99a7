package pl.tariffworkbench.io.excel.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;

/** Each item with its net amount: on the summary while they are few, otherwise on a sheet of their own. */
final class ItemAmountsSheet {

    private final Texts texts;
    private final boolean onSummary;
    private final FilterableSheetTable table;

    /** The rows for the summary, which is written last. They hold texts only, and no workings. */
    private final List<Consumer<SheetRowWriter>> waiting = new ArrayList<>();

    ItemAmountsSheet(CaseWorkbookContext layout, boolean onSummary) {
        texts = layout.texts();
        this.onSummary = onSummary;
        table = layout.table("excel.items", "excel.items.purpose", columns(layout));
    }

    /** The summary has these columns too. */
    static List<SheetColumn> columns(CaseWorkbookContext layout) {
        return List.of(
                layout.item(),
                layout.text("excel.column.description", 88 - layout.itemWidth()),
                layout.figures("excel.column.net", 23));
    }

    List<SheetWriter> sheets() {
        return table.sheets();
    }

    void addSettled(String id, String description, Outcome.Settled settled, String netFormula) {
        if (settled.lines().isEmpty()) {
            String remark = settled.findings().isEmpty()
                    ? texts.get("excel.items.noCharge")
                    : texts.get("excel.items.see", texts.get("excel.findings"));
            add(row -> row.text(id, ExcelStyle.QUIET).text(description).text(remark, ExcelStyle.QUIET));
        } else {
            Money net = settled.net();
            add(row -> row.text(id, ExcelStyle.QUIET).text(description).amount(netFormula, net, ExcelStyle.BODY));
        }
    }

    void addRefused(String id, String description, Refusal refusal) {
        add(row -> row.text(id, ExcelStyle.QUIET)
                .text(description + "\n" + texts.cited(refusal.message(), refusal.clause()), ExcelStyle.WARNING)
                .text(texts.get("excel.items.refused"), ExcelStyle.WARNING));
    }

    void writeOn(SheetWriter summary) {
        if (onSummary) {
            if (waiting.size() > 1) {
                summary.filter(summary.rows());
            }
            summary.header();
            waiting.forEach(entry -> entry.accept(summary.row()));
            summary.endFilter();
        } else {
            summary.paragraph(
                    texts.get("excel.summary.itemsElsewhere", table.size(), texts.get("excel.items")), ExcelStyle.BODY);
        }
    }

    private void add(Consumer<SheetRowWriter> entry) {
        if (onSummary) {
            waiting.add(entry);
        } else {
            entry.accept(table.row());
        }
    }
}
