package pl.tariffworkbench.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.compare.Impact;
import pl.tariffworkbench.ui.controls.FigureTile;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.screen.ViewContext;

/** What the pages of the impact share: whose impact it is, the totals, and a word while there is no result. */
final class ImpactFrame extends VBox {

    private final ViewContext context;
    private final FigureTile before = new FigureTile("impact-old", Styles.TITLE_4);
    private final FigureTile after = new FigureTile("impact-new", Styles.TITLE_4);
    private final FigureTile change = new FigureTile("impact-change", Styles.TITLE_4, Styles.ACCENT);

    ImpactFrame(ImpactViewModel model, Node page, ViewContext context) {
        super(Nodes.GAP);
        this.context = context;
        Picker<ImpactViewModel.Source> source = Nodes.withId(
                "impact-source", new Picker<>(choice -> context.text(choice.label()), model.source()::set));
        context.watch(model.source(), chosen -> source.show(List.of(ImpactViewModel.Source.values()), chosen));
        HBox totals = Nodes.styled(new HBox(before, after, change), "impact-totals");

        Label waiting = Nodes.paragraph("");
        Button retry = Nodes.button("impact-retry", context.text("compare.impact.retry"), model::retry);
        Node pending = Nodes.styled(Nodes.row(waiting, Nodes.spacer(), retry), "callout");
        context.watch(model.cancelled(), cancelled -> {
            waiting.setText(context.text(cancelled ? "compare.impact.cancelled" : "compare.impact.working"));
            Nodes.setShown(retry, cancelled);
        });
        context.watch(model.result(), result -> {
            result.ifPresent(this::showTotals);
            totals.setVisible(result.isPresent());
            Nodes.setShown(page, result.isPresent());
            Nodes.setShown(pending, result.isEmpty());
        });
        getChildren()
                .addAll(
                        Nodes.row(new FormField(context.text("compare.reprice"), source), Nodes.spacer(), totals),
                        pending,
                        Nodes.growing(page));
    }

    private void showTotals(Impact impact) {
        before.show(context.text("compare.total.old"), context.texts().money(impact.before()));
        after.show(context.text("compare.total.new"), context.texts().money(impact.after()));
        change.show(
                context.text(
                        "compare.total.change", impact.priced(), impact.items().size()),
                context.text(impact.changeInWords()));
    }
}
