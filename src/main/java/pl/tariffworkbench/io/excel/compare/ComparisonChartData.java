package pl.tariffworkbench.io.excel.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.analysis.compare.WaterfallStep;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.FloatingBar;
import pl.tariffworkbench.text.Texts;

/** The data of a comparison's waterfall or bar chart, the same in the workbook and in the memo. */
public record ComparisonChartData(String title, List<FloatingBar> bars, String numberFormat) {
    private static final String PERCENT_FORMAT = "General\"%\"";

    /** The waterfall's steps, then their total. The smallest are merged, to leave at most {@code most} steps. */
    public static ComparisonChartData waterfall(PortfolioImpact impact, int most, Texts texts) {
        List<FloatingBar> bars = new ArrayList<>();
        for (PortfolioImpact.Bar bar : impact.waterfall(most)) {
            WaterfallStep step = bar.step();
            String label = texts.get("core.cited", step.name(), ComparisonWording.amount(step.amount()));
            bars.add(new FloatingBar(label, bar.from().zloty(), bar.to().zloty(), false));
        }
        if (!bars.isEmpty()) {
            String label = texts.get(
                    "core.cited", Message.of("compare.step.total"), ComparisonWording.amount(impact.change()));
            bars.add(new FloatingBar(label, BigDecimal.ZERO, impact.change().zloty(), true));
        }
        String title = texts.withUnit(impact.causesTitle(), Unit.PLN);
        return new ComparisonChartData(title, bars, ExcelNumberFormats.WHOLE);
    }

    public static ComparisonChartData percentages(Phrase title, List<VersionComparison.Bar> changes, Texts texts) {
        List<FloatingBar> bars = new ArrayList<>();
        for (VersionComparison.Bar bar : changes) {
            String label = texts.get("core.cited", bar.label(), ComparisonWording.headline(bar.figure()));
            bars.add(new FloatingBar(label, BigDecimal.ZERO, bar.percent(), false));
        }
        return new ComparisonChartData(texts.of(title), bars, PERCENT_FORMAT);
    }
}
