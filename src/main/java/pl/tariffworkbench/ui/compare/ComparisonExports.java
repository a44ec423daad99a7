package pl.tariffworkbench.ui.compare;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.excel.compare.ComparisonWorkbook;
import pl.tariffworkbench.io.memo.ComparisonMemo;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.state.Workbench;

/** Copies or exports the comparison that is on screen, once its amounts have been worked out. */
record ComparisonExports(Workbench workbench, PortfolioImpactViewModel impact, RateHistoryViewModel history) {
    private static final FileType MEMO = FileType.of("memo.fileType", "docx");

    void exportWorkbook() {
        Texts texts = workbench.texts();
        InflationIndex prices = history.prices().getValue();
        export(
                FileType.WORKBOOK,
                result -> (target, progress) -> ComparisonWorkbook.write(result, prices, texts, target, progress));
    }

    void saveMemo() {
        Texts texts = workbench.texts();
        InflationIndex prices = history.prices().getValue();
        LocalDate today = workbench.today();
        export(MEMO, result -> (target, progress) -> ComparisonMemo.write(result, prices, today, texts, target));
    }

    void copySummary() {
        Texts texts = workbench.texts();
        impact.result().getValue().ifPresent(result -> {
            List<String> lines = new ArrayList<>(List.of(texts.of(result.title())));
            ComparisonWording.drafts(result.versions()).forEach(draft -> lines.add(texts.of(draft)));
            for (PortfolioComparisonResult.Section section :
                    result.summary(history.prices().getValue())) {
                lines.addAll(List.of("", texts.of(section.heading())));
                section.sentences().forEach(sentence -> lines.add("• " + texts.of(sentence)));
            }
            workbench.desktop().clipboard().copy(String.join("\n", lines));
            workbench.jobs().announce(Message.of("compare.copied"));
        });
    }

    private void export(FileType type, Function<PortfolioComparisonResult, Jobs.Export> writerOf) {
        impact.result().getValue().ifPresent(result -> {
            VersionComparison pair = result.comparison();
            String fileName = workbench
                    .texts()
                    .get("compare.fileName", pair.before().name(), pair.after().name());
            workbench.desktop().export(type, fileName, writerOf.apply(result));
        });
    }
}
