package pl.tariffworkbench.io.excel.compare;

import java.nio.file.Path;
import java.util.List;
import pl.tariffworkbench.analysis.compare.Comparison;
import pl.tariffworkbench.analysis.compare.ComparisonSummary;
import pl.tariffworkbench.analysis.compare.Impact;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.tariff.Provenance;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.sheet.CellRole;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;

/**
 * A comparison as a workbook. Figures and amounts are values; differences, percentages and totals are formulas, so that
 * the reader can check them. Each sheet says so, since a case's workbook reprices and this one does not.
 */
public final class ComparisonWorkbook {

    private static final int LABEL_WIDTH = 24;
    private static final int TEXT_WIDTH = 96;

    private ComparisonWorkbook() {}

    /** The calculator is the one that the impact was worked out with. */
    public static void write(
            Comparison comparison, Impact impact, Calculator calculator, Texts texts, Path file, Progress progress)
            throws FileProblem {
        String title = texts.get(
                "compare.fromTo", comparison.before().name(), comparison.after().name());
        WorkbookWriter.stream(file, title, texts, book -> {
            summary(book, title, comparison, impact);
            new ChangesSheet(book, comparison).write();
            new ImpactSheets(book, impact).write(calculator, progress);
            new ChartSheets(book).write(comparison, impact);
        });
    }

    private static void summary(WorkbookWriter book, String title, Comparison comparison, Impact impact) {
        Texts texts = book.texts();
        SheetWriter sheet = book.sheet(
                texts.get("compare.tab.summary"),
                List.of(SheetColumn.text("", LABEL_WIDTH), SheetColumn.text("", TEXT_WIDTH)));
        sheet.paragraph(title, CellRole.TITLE);
        sheet.row().text(texts.get("compare.old"), CellRole.QUIET).text(citation(comparison.before(), texts));
        sheet.row().text(texts.get("compare.new"), CellRole.QUIET).text(citation(comparison.after(), texts));
        sheet.row()
                .text(texts.get("compare.sheet.values.label"), CellRole.QUIET)
                .text(texts.get("compare.sheet.values"));
        section(sheet, "compare.heading.changes", ComparisonSummary.of(comparison), texts);
        section(sheet, "compare.heading.impact", impact.summary(), texts);
        section(sheet, "compare.heading.assumptions", impact.assumptions(), texts);
        section(
                sheet,
                "compare.heading.method",
                List.of(Message.of("compare.impact.method"), Message.of("compare.step.method")),
                texts);
    }

    private static String citation(TariffVersion version, Texts texts) {
        Validity validity = version.validity();
        Message dates = validity.provenance() == Provenance.ASSUMED
                ? Message.of(
                        "core.cited", validity.describe(), validity.provenance().label())
                : validity.describe();
        return texts.get("compare.citation", version.name(), version.title(), dates);
    }

    private static void section(SheetWriter sheet, String headingKey, List<Message> sentences, Texts texts) {
        if (!sentences.isEmpty()) {
            sheet.gap();
            sheet.paragraph(texts.get(headingKey), CellRole.HEADING);
            sentences.forEach(sentence -> sheet.paragraph(texts.of(sentence), CellRole.BODY));
        }
    }
}
