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

/** Lists each item with its net amount: on the summary while they are few, otherwise on a sheet of their own. */
final class ItemAmountsSheet {

    private final Texts texts;
    private final boolean onSummary;
    private final FilterableSheetTable table;

    /** The rows for the summary, which is written last. They hold texts only, and no workings. */
    private final List<Consumer<SheetRowWriter>> waiting = new ArrayList<>();

    ItemAmountsSheet(CaseWorkbookContext context, boolean onSummary) {
        texts = context.texts();
        this.onSummary = onSummary;
        table = context.table("excel.items", "excel.items.purpose", columns(context));
    }

    /** The summary has these columns too. */
    static List<SheetColumn> columns(CaseWorkbookContext context) {
        return List.of(
                context.item(),
                context.text("excel.column.description", 88 - context.itemWidth()),
                context.figures("excel.column.net", 23));
    }

    List<SheetWriter> sheets() {
        return table.sheets();
    }

    void addSettled(String id, String description, Outcome.Settled settled, String netFormula) {
        if (settled.lines().isEmpty()) {
            String remark = settled.findings().isEmpty()
                    ? texts.get("excel.items.noCharge")
                    : texts.get("excel.items.see", texts.get("excel.findings"));
            add(row -> row.quietText(id).text(description).quietText(remark));
        } else {
            Money net = settled.net();
            add(row -> row.quietText(id).text(description).amount(netFormula, net));
        }
    }

    void addRefused(String id, String description, Refusal refusal) {
        add(row -> row.quietText(id)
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
