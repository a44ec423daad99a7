package pl.tariffworkbench.ui.quote.need;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.quote.shared.SellerCautionsView;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.LatestJob;

/** The need on the left, and the ways to cover it on the right. */
public final class NeedView extends VBox {
    private static final int PICKER_WIDTH = 210;
    private static final double STALE_OPACITY = 0.45;

    private final NeedViewModel model;
    private final NeedFormViewModel form;
    private final ViewContext context;
    private final Texts texts;

    public NeedView(NeedViewModel model, ViewContext context) {
        super(NodeFactory.GAP);
        this.model = model;
        this.form = model.form();
        this.context = context;
        this.texts = context.texts();
        getStyleClass().add("page");
        setMinSize(0, 0);

        VBox question =
                NodeFactory.column(NodeFactory.growing(new NeedForm(form, context)), tariffCaution(), actions());
        HBox.setHgrow(question, Priority.NEVER);
        HBox body = NodeFactory.growing(new HBox(2 * NodeFactory.GAP, question, NodeFactory.growing(results())));
        body.setMinHeight(0);
        getChildren().addAll(header(), body);
    }

    private Node header() {
        Picker<TariffVersion> version =
                picker("need-version", "quote.version", TariffVersion::name, chosen -> form.chooseVersion(chosen.id()));
        Picker<Optional<String>> facility = picker(
                "need-facility",
                "quote.facility",
                name -> name.orElse(texts.get("need.anyFacility")),
                form::chooseFacility);
        Picker<NeedSearchSettings.Service> service =
                picker("need-service", "quote.firmness", chosen -> texts.of(chosen.label()), form::chooseService);
        Runnable show = () -> {
            version.show(form.versions().getValue(), form.version().orElse(null));
            facility.show(form.facilities(), form.terms().facility());
            service.show(
                    List.of(NeedSearchSettings.Service.values()), form.terms().service());
        };
        context.watch(form.need(), need -> show.run());
        context.watch(form.versions(), versions -> show.run());
        return NodeFactory.row(
                NodeFactory.heading(texts.get("need.heading")), NodeFactory.spacer(), version, facility, service);
    }

    private <T> Picker<T> picker(String id, String labelKey, Function<T, String> toText, Consumer<T> whenChosen) {
        Picker<T> picker = NodeFactory.withId(id, new Picker<>(toText, whenChosen));
        picker.setPrefWidth(PICKER_WIDTH);
        picker.setAccessibleText(texts.get(labelKey));
        picker.setTooltip(new Tooltip(texts.get(labelKey)));
        return picker;
    }

    private Node tariffCaution() {
        SellerCautionsView caution = new SellerCautionsView("need-tariff-caution");
        // It wraps at the form's width, and does not widen its column.
        caution.setPrefWidth(0);
        Runnable show =
                () -> caution.show(model.tariffCaution().map(texts::of).stream().toList());
        context.watch(form.need(), need -> show.run());
        context.watch(form.versions(), versions -> show.run());
        context.watch(model.problem(), problem -> show.run());
        return caution;
    }

    private Node results() {
        VBox found = NodeFactory.growing(NodeFactory.column(
                new BookingMixTableView(model, context),
                NodeFactory.growing(new BookingMixDetailsView(model, context))));
        found.setMinHeight(0);
        Label problem = NodeFactory.withId("need-problem", NodeFactory.paragraph("", "callout"));
        context.watch(model.results(), results -> NodeFactory.setShown(found, results.isPresent()));
        Runnable show = () -> {
            LatestJob.State state = model.state().getValue();
            Optional<Message> said = model.problem().getValue().filter(any -> state != LatestJob.State.STOPPED);
            NodeFactory.showText(problem, said.map(texts::of).orElse(""));
            found.setOpacity(state == LatestJob.State.IDLE ? 1 : STALE_OPACITY);
        };
        context.watch(model.problem(), message -> show.run());
        context.watch(model.state(), state -> show.run());
        VBox results = new VBox(problem, found);
        results.setMinSize(0, 0);
        results.setPrefWidth(0);
        return results;
    }

    private Node actions() {
        Button again =
                NodeFactory.button("need-again", texts.get("need.searchAgain"), Feather.REFRESH_CW, model::search);
        Button use = NodeFactory.button("need-use", "", Feather.ARROW_RIGHT, model::offerTicked, Styles.ACCENT);
        use.setContentDisplay(ContentDisplay.RIGHT);
        use.setDefaultButton(true);
        Runnable show = () -> {
            int ticked = model.ticked().getValue().size();
            LatestJob.State state = model.state().getValue();
            use.setText(ticked == 0 ? texts.get("need.use.none") : texts.get("need.use", ticked));
            use.setDisable(ticked == 0 || state != LatestJob.State.IDLE);
            NodeFactory.setShown(use, state != LatestJob.State.STOPPED);
            NodeFactory.setShown(again, state == LatestJob.State.STOPPED);
        };
        context.watch(model.state(), state -> show.run());
        context.watch(model.ticked(), ticked -> show.run());
        return NodeFactory.row(again, use);
    }
}
