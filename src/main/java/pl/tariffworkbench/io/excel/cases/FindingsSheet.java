package pl.tariffworkbench.io.excel.cases;

import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.formula.OneLineFormulaWriter;

/** Writes the sheet of findings, which are the answers other than amounts. */
final class FindingsSheet {

    private final Texts texts;
    private final OneLineFormulaWriter inSymbols;
    private final FilterableSheetTable table;

    FindingsSheet(CaseWorkbookContext context) {
        texts = context.texts();
        inSymbols = new OneLineFormulaWriter(texts);
        table = context.table(
                "excel.findings",
                "excel.findings.purpose",
                List.of(
                        context.item(),
                        context.text("excel.column.finding", 38),
                        context.figures("excel.column.answer", 28),
                        context.text("excel.column.unit", 14),
                        context.text("excel.column.clause", 14),
                        context.text("excel.column.basis", 58)));
    }

    List<SheetWriter> sheets() {
        return table.sheets();
    }

    void add(String item, Finding finding, ItemExcelFormulaBuilder formulas) {
        SheetRowWriter row = table.row().quietText(item).text(finding.label());
        String answer = texts.of(finding.answer());
        List<String> basis = new ArrayList<>();
        Step working = finding.working();
        if (working == null) {
            row.text(answer).text("");
        } else {
            WorkingsSheet.addValue(row, working, formulas.valueOf(working));
            if (!answer.equals(texts.quantity(working.quantity()))) {
                basis.add(answer);
            }
            basis.add(inSymbols.of(working));
        }
        finding.reasons().forEach(reason -> basis.add(texts.of(reason)));
        row.text(texts.clause(finding.clause())).text(String.join("\n", basis));
    }
}
