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
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.quote.shared.EntryFields;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The need itself: a supply in the customer's words, or a capacity profile. */
final class NeedForm extends VBox {
    private static final int SUPPLY_WIDTH = 340;
    private static final int PROFILE_WIDTH = 500;

    private final NeedFormViewModel model;
    private final ViewContext context;
    private final EntryFields fields;

    NeedForm(NeedFormViewModel model, ViewContext context) {
        super(Nodes.GAP);
        this.model = model;
        this.context = context;
        this.fields = new EntryFields(context);

        SegmentedChoice<Boolean> shape = new SegmentedChoice<>(
                asProfile -> asProfile ? "need-as-profile" : "need-as-supply",
                asProfile -> context.text(asProfile ? "need.profile" : "need.supply"),
                model::chooseShape);
        Node supply = Nodes.scrolling(supply());
        Node profile = profile();
        getChildren().addAll(shape, supply, profile);
        context.watch(model.asProfile(), asProfile -> {
            shape.show(List.of(false, true), asProfile);
            Nodes.setShown(supply, !asProfile);
            Nodes.setShown(profile, asProfile);
            Nodes.keepWidth(this, asProfile ? PROFILE_WIDTH : SUPPLY_WIDTH);
            EntryFields.focusLater(this, asProfile ? "#need-profile" : "#need-volume");
        });
    }

    private Node supply() {
        SupplyForm form = model.supply();
        TextField volume = Nodes.withId("need-volume", new TextField());
        TextField withdrawal = Nodes.withId("need-withdrawal", new TextField());
        DayField from = fields.day("need-from");
        DayField to = fields.day("need-to");
        DayField fillFrom = fields.day("need-fill-from");
        Label summary = Nodes.withId("need-summary", Nodes.paragraph("", "callout", Styles.TEXT_SMALL));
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
                    Nodes.showText(summary, answers.summary().map(context::text).orElse(""));
                }));

        Node delivery = Nodes.pair(fields.of(from, "need.from", form.from()), fields.of(to, "need.to", form.to()));

        return Nodes.styled(
                Nodes.column(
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
        GridView grid = Nodes.withId(
                "need-profile", Nodes.growing(new GridView(context.text("need.profile"), model.grid(), context)));
        grid.setPrefHeight(0);
        Button clear = Nodes.button(
                "need-clear", context.text("need.clear"), Feather.X, model.profile()::clear, Styles.FLAT, Styles.SMALL);
        Button restore = Nodes.button(
                "need-restore",
                context.text("need.restore"),
                Feather.ROTATE_CCW,
                model::restoreLastNeed,
                Styles.FLAT,
                Styles.SMALL);
        Nodes.setShown(restore, model.hasLastNeed());
        return Nodes.growing(new VBox(
                Nodes.GAP / 3.0, grid, Nodes.hint(context.text("need.profile.help")), new HBox(clear, restore)));
    }
}
