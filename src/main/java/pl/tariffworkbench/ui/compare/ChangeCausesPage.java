package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrollingText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.analysis.compare.WaterfallStep;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The causes tab: a waterfall chart of the total change, beside its method and assumptions. */
final class ChangeCausesPage extends HBox {

    /** The limit for the chart. The workbook lists every step. */
    private static final int MOST_STEPS = 40;

    private static final int NOTES_WIDTH = 290;

    private final ViewContext context;

    ChangeCausesPage(PortfolioImpactViewModel model, ViewContext context) {
        super(GAP);
        this.context = context;
        String title = context.text("compare.heading.causes");
        LabelledBarChart waterfall = new LabelledBarChart("impact-waterfall", title, context);
        BulletListWithHeading method = new BulletListWithHeading("impact-method", "compare.heading.method", context);
        method.show(List.of(Message.of("compare.step.method")));
        BulletListWithHeading assumptions =
                new BulletListWithHeading("impact-assumptions", "compare.heading.assumptions", context);
        context.watchPresent(model.result(), result -> {
            waterfall.show(context.text(result.impact().causesTitle()), bars(result.impact()));
            assumptions.show(result.assumptions(InflationIndex.NONE));
        });
        ScrollPane notes = scrollingText(styled(new VBox(method, assumptions), "form", "impact-notes"));
        keepWidth(notes, NOTES_WIDTH);
        getChildren().addAll(waterfall.inScrollPane(), notes);
    }

    private List<LabelledBarChart.Bar> bars(PortfolioImpact impact) {
        List<LabelledBarChart.Bar> bars = new ArrayList<>();
        for (PortfolioImpact.Bar bar : impact.waterfall(MOST_STEPS)) {
            WaterfallStep step = bar.step();
            Phrase name = step.figure() == null
                    ? step.name()
                    : Message.of("core.cited", step.name(), ComparisonWording.headline(step.figure()));
            bars.add(bar(name, bar.from(), step.amount(), false));
        }
        if (!bars.isEmpty()) {
            bars.add(bar(Message.of("compare.step.total"), Money.ZERO, impact.change(), true));
        }
        return bars;
    }

    private LabelledBarChart.Bar bar(Phrase name, Money from, Money amount, boolean total) {
        String valueText = context.text(ComparisonWording.amount(amount));
        return new LabelledBarChart.Bar(
                context.text(name), "", from.zloty(), from.plus(amount).zloty(), valueText, total);
    }
}
