package pl.tariffworkbench.ui.quote;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.MonthlyCosts;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.CaptionedAmount;
import pl.tariffworkbench.ui.controls.MonthlyCostChart;
import pl.tariffworkbench.ui.controls.OutcomeList;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Step 5: the totals, the months, and every line with its working. */
final class QuotePriceReviewPage extends VBox {

    QuotePriceReviewPage(QuoteWizardViewModel model, ViewContext context) {
        super(GAP);
        Texts texts = context.texts();

        CaptionedAmount net = new CaptionedAmount("review-net", Styles.TITLE_3);
        CaptionedAmount vat = new CaptionedAmount("review-vat", Styles.TITLE_3);
        CaptionedAmount gross = new CaptionedAmount("review-gross", Styles.TITLE_3);
        CaptionedAmount perMwh = new CaptionedAmount("review-per-mwh", Styles.TITLE_3);

        MonthlyCostChart chart = new MonthlyCostChart(context);
        OutcomeList lines = withId("lines", growing(new OutcomeList(model::describe, List.of(), context)));
        lines.setPrefHeight(0);

        getChildren().addAll(new FlowPane(3 * GAP, 0, net, vat, gross, perMwh), chart, lines);
        context.watch(model.price(), price -> {
            Totals totals = price.totals();
            net.show(texts.get("core.total.net"), texts.money(totals.net()));
            vat.show(texts.of(totals.vatLabel()), texts.money(totals.vat()));
            gross.show(texts.get("core.total.gross"), texts.money(totals.gross()));
            Optional<Quantity> unitPrice = price.perMwh().map(amount -> Quantity.of(amount, Unit.PLN_PER_MWH));
            perMwh.show(
                    texts.get("quote.perMwh"), unitPrice.map(texts::quantity).orElse("–"));

            MonthlyCosts costs = MonthlyCosts.spread(price.lines());
            chart.show(costs);
            setShown(chart, !costs.months().isEmpty());
            lines.show(price.settlements());
        });
    }
}
