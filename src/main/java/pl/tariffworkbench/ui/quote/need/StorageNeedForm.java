package pl.tariffworkbench.ui.quote.need;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.pair;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.DateFormatter;
import pl.tariffworkbench.ui.controls.DayTextField;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.quote.shared.LabelledControlFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The form for the customer's need: either a delivery of gas (a "supply") or a capacity profile. */
final class StorageNeedForm extends VBox {
    private static final int SUPPLY_WIDTH = 340;
    private static final int PROFILE_WIDTH = 500;

    private final StorageNeedFormViewModel model;
    private final ViewContext context;
    private final LabelledControlFactory fields;

    StorageNeedForm(StorageNeedFormViewModel model, ViewContext context) {
        super(GAP);
        this.model = model;
        this.context = context;
        this.fields = new LabelledControlFactory(context);

        SegmentedChoice<Boolean> shape = new SegmentedChoice<>(
                asProfile -> asProfile ? "need-as-profile" : "need-as-supply",
                asProfile -> context.text(asProfile ? "need.profile" : "need.supply"),
                model::chooseShape);
        Node supply = scrolling(supply());
        Node profile = profile();
        getChildren().addAll(shape, supply, profile);
        context.watch(model.asProfile(), asProfile -> {
            shape.show(List.of(false, true), asProfile);
            setShown(supply, !asProfile);
            setShown(profile, asProfile);
            keepWidth(this, asProfile ? PROFILE_WIDTH : SUPPLY_WIDTH);
            Focus.requestLater(this, asProfile ? "#need-profile" : "#need-volume");
        });
    }

    private Node supply() {
        DeliveryNeedEntries form = model.supply();
        TextField volume = withId("need-volume", new TextField());
        TextField withdrawal = withId("need-withdrawal", new TextField());
        DayTextField from = fields.day("need-from");
        DayTextField to = fields.day("need-to");
        DayTextField fillFrom = fields.day("need-fill-from");
        Label summary = withId("need-summary", paragraph("", "callout", Styles.TEXT_SMALL));
        volume.setPromptText(context.text("need.volume.example"));

        // A blank field shows its default as a prompt.
        DateFormatter dates = context.texts().dates();
        context.watch(
                model.need(),
                need -> model.supplyAnswers().ifPresent(answers -> {
                    withdrawal.setPromptText(answers.withdrawal()
                            .map(capacity -> context.texts().quantity(Quantity.of(capacity, Unit.MWH_PER_HOUR)))
                            .orElse(context.text("need.withdrawal.example")));
                    from.setPromptText(dates.day(answers.from()));
                    to.setPromptText(dates.day(answers.to()));
                    fillFrom.setPromptText(dates.day(answers.fillFrom()));
                    showText(summary, context.textOrEmpty(answers.summary()));
                }));

        Node delivery = pair(fields.of(from, "need.from", form.from()), fields.of(to, "need.to", form.to()));

        return styled(
                column(
                        fields.of(volume, "need.volume", form.volume()),
                        fields.of(withdrawal, "need.withdrawal", form.withdrawal())
                                .withHelp(context.text("need.withdrawal.help")),
                        delivery,
                        fields.of(fillFrom, "need.fillFrom", form.fillFrom())
                                .withHelp(context.text("need.fillFrom.help")),
                        summary),
                "fields");
    }

    private Button smallButton(String id, String key, Ikon icon, Runnable action) {
        return button(id, context.text(key), icon, action, Styles.FLAT, Styles.SMALL);
    }

    private Node profile() {
        GridView grid =
                withId("need-profile", growing(new GridView(context.text("need.profile"), model.grid(), context)));
        grid.setPrefHeight(0);
        Button clear = smallButton("need-clear", "need.clear", Feather.X, model.profile()::clear);
        Button restore = smallButton("need-restore", "need.restore", Feather.ROTATE_CCW, model::restoreLegacyNeed);
        setShown(restore, model.hasLegacyNeed());
        return growing(new VBox(GAP / 3.0, grid, hint(context.text("need.profile.help")), new HBox(clear, restore)));
    }
}
