package pl.tariffworkbench.io.excel.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.analysis.compare.FigureChangeWording;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.analysis.compare.WaterfallStep;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.excel.sheet.FloatingBar;
import pl.tariffworkbench.text.Texts;

/** The bars of a comparison's two charts, the same in the workbook and in the memo. */
public record ComparisonBarChart(Texts texts) {
    public static final String AMOUNT_FORMAT = "#,##0";
    public static final String PERCENT_FORMAT = "General\"%\"";

    /** The causes from no change to the whole, then their total. The smallest are summed to keep to so many. */
    public List<FloatingBar> waterfall(PortfolioImpact impact, int most) {
        List<FloatingBar> bars = new ArrayList<>();
        for (PortfolioImpact.Bar bar : impact.waterfall(most)) {
            WaterfallStep step = bar.step();
            bars.add(new FloatingBar(
                    label(step.name(), FigureChangeWording.amount(step.amount())),
                    bar.from().zloty(),
                    bar.to().zloty(),
                    false));
        }
        if (!bars.isEmpty()) {
            String total = label(Message.of("compare.step.total"), FigureChangeWording.amount(impact.change()));
            bars.add(new FloatingBar(total, BigDecimal.ZERO, impact.change().zloty(), true));
        }
        return bars;
    }

    public List<FloatingBar> percentages(List<VersionComparison.Bar> changes) {
        return changes.stream()
                .map(bar -> new FloatingBar(
                        label(bar.label(), FigureChangeWording.headline(bar.figure())),
                        BigDecimal.ZERO,
                        bar.percent(),
                        false))
                .toList();
    }

    private String label(Phrase name, Message change) {
        return texts.get("core.cited", name, change);
    }
}
