package pl.tariffworkbench.ui.quote.need;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.DateText;
import pl.tariffworkbench.ui.controls.DayField;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.quote.shared.EntryFieldFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The need itself: a supply in the customer's words, or a capacity profile. */
final class NeedForm extends VBox {
    private static final int SUPPLY_WIDTH = 340;
    private static final int PROFILE_WIDTH = 500;

    private final NeedFormViewModel model;
    private final ViewContext context;
    private final EntryFieldFactory fields;

    NeedForm(NeedFormViewModel model, ViewContext context) {
        super(NodeFactory.GAP);
        this.model = model;
        this.context = context;
        this.fields = new EntryFieldFactory(context);

        SegmentedChoice<Boolean> shape = new SegmentedChoice<>(
                asProfile -> asProfile ? "need-as-profile" : "need-as-supply",
                asProfile -> context.text(asProfile ? "need.profile" : "need.supply"),
                model::chooseShape);
        Node supply = NodeFactory.scrolling(supply());
        Node profile = profile();
        getChildren().addAll(shape, supply, profile);
        context.watch(model.asProfile(), asProfile -> {
            shape.show(List.of(false, true), asProfile);
            NodeFactory.setShown(supply, !asProfile);
            NodeFactory.setShown(profile, asProfile);
            NodeFactory.keepWidth(this, asProfile ? PROFILE_WIDTH : SUPPLY_WIDTH);
            EntryFieldFactory.focusLater(this, asProfile ? "#need-profile" : "#need-volume");
        });
    }

    private Node supply() {
        SupplyNeedEntries form = model.supply();
        TextField volume = NodeFactory.withId("need-volume", new TextField());
        TextField withdrawal = NodeFactory.withId("need-withdrawal", new TextField());
        DayField from = fields.day("need-from");
        DayField to = fields.day("need-to");
        DayField fillFrom = fields.day("need-fill-from");
        Label summary = NodeFactory.withId("need-summary", NodeFactory.paragraph("", "callout", Styles.TEXT_SMALL));
        volume.setPromptText(context.text("need.volume.example"));

        // What a blank field stands for shows faintly in it.
        DateText dates = context.texts().dates();
        context.watch(
                model.need(),
                need -> model.supplyAnswers().ifPresent(answers -> {
                    withdrawal.setPromptText(answers.withdrawal()
                            .map(capacity -> context.texts().quantity(Quantity.of(capacity, Unit.MWH_PER_HOUR)))
                            .orElse(context.text("need.withdrawal.example")));
                    from.setPromptText(dates.day(answers.from()));
                    to.setPromptText(dates.day(answers.to()));
                    fillFrom.setPromptText(dates.day(answers.fillFrom()));
                    NodeFactory.showText(
                            summary, answers.summary().map(context::text).orElse(""));
                }));

        Node delivery =
                NodeFactory.pair(fields.of(from, "need.from", form.from()), fields.of(to, "need.to", form.to()));

        return NodeFactory.styled(
                NodeFactory.column(
                        fields.of(volume, "need.volume", form.volume()),
                        fields.of(withdrawal, "need.withdrawal", form.withdrawal())
                                .withHelp(context.text("need.withdrawal.help")),
                        delivery,
                        fields.of(fillFrom, "need.fillFrom", form.fillFrom())
                                .withHelp(context.text("need.fillFrom.help")),
                        summary),
                "fields");
    }

    private Node profile() {
        GridView grid = NodeFactory.withId(
                "need-profile", NodeFactory.growing(new GridView(context.text("need.profile"), model.grid(), context)));
        grid.setPrefHeight(0);
        Button clear = NodeFactory.button(
                "need-clear", context.text("need.clear"), Feather.X, model.profile()::clear, Styles.FLAT, Styles.SMALL);
        Button restore = NodeFactory.button(
                "need-restore",
                context.text("need.restore"),
                Feather.ROTATE_CCW,
                model::restoreLastNeed,
                Styles.FLAT,
                Styles.SMALL);
        NodeFactory.setShown(restore, model.hasLastNeed());
        return NodeFactory.growing(new VBox(
                NodeFactory.GAP / 3.0,
                grid,
                NodeFactory.hint(context.text("need.profile.help")),
                new HBox(clear, restore)));
    }
}
