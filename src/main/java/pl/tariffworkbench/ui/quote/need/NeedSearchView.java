package pl.tariffworkbench.ui.quote.need;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.heading;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.shrinkable;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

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
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.quote.need.NeedSearchSettings.Service;
import pl.tariffworkbench.ui.quote.shared.SellerCautionsView;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.LatestJob.State;

/** The Need page: the customer's need on the left, and the mixes that cover it on the right. */
public final class NeedSearchView extends VBox {
    private static final int PICKER_WIDTH = 210;
    private static final double STALE_OPACITY = 0.45;

    private final NeedSearchViewModel model;
    private final StorageNeedFormViewModel form;
    private final ViewContext context;
    private final Texts texts;

    public NeedSearchView(NeedSearchViewModel model, ViewContext context) {
        super(GAP);
        this.model = model;
        this.form = model.form();
        this.context = context;
        this.texts = context.texts();
        getStyleClass().add("page");
        setMinSize(0, 0);

        VBox question = column(growing(new StorageNeedForm(form, context)), tariffCaution(), actions());
        HBox.setHgrow(question, Priority.NEVER);
        HBox body = growing(new HBox(2 * GAP, question, growing(results())));
        body.setMinHeight(0);
        getChildren().addAll(header(), body);
    }

    private Node header() {
        DropDown<TariffVersion> version =
                picker("need-version", "quote.version", TariffVersion::name, chosen -> form.chooseVersion(chosen.id()));
        DropDown<Optional<String>> facility = picker(
                "need-facility",
                "quote.facility",
                name -> name.orElse(texts.get("need.anyFacility")),
                form::chooseFacility);
        DropDown<Service> service =
                picker("need-service", "quote.firmness", chosen -> texts.of(chosen.label()), form::chooseService);
        context.watchAll(List.of(form.need(), form.versions()), () -> {
            version.show(form.versions().getValue(), form.version().orElse(null));
            facility.show(DropDown.noneOr(form.facilities()), form.settings().facility());
            service.show(List.of(Service.values()), form.settings().service());
        });
        return row(heading(texts.get("need.heading")), spacer(), version, facility, service);
    }

    private <T> DropDown<T> picker(String id, String labelKey, Function<T, String> toText, Consumer<T> whenChosen) {
        DropDown<T> picker = withId(id, new DropDown<>(toText, whenChosen));
        picker.setPrefWidth(PICKER_WIDTH);
        picker.setAccessibleText(texts.get(labelKey));
        picker.setTooltip(new Tooltip(texts.get(labelKey)));
        return picker;
    }

    private Node tariffCaution() {
        SellerCautionsView caution = new SellerCautionsView("need-tariff-caution");
        // It wraps at the form's width, and does not widen its column.
        caution.setPrefWidth(0);
        context.watchAll(
                List.of(form.need(), form.versions(), model.problem()),
                () -> caution.show(model.tariffCaution().map(texts::of).stream().toList()));
        return caution;
    }

    private Node results() {
        VBox found = growing(
                column(new FoundMixesTableView(model, context), growing(new BookingMixDetailsView(model, context))));
        found.setMinHeight(0);
        Label problem = withId("need-problem", paragraph("", "callout"));
        context.watch(model.results(), results -> setShown(found, results.isPresent()));
        context.watchAll(List.of(model.problem(), model.state()), () -> {
            State state = model.state().getValue();
            Optional<Message> said = model.problem().getValue().filter(any -> state != State.STOPPED);
            showText(problem, texts.orEmpty(said));
            found.setOpacity(state == State.IDLE ? 1 : STALE_OPACITY);
        });
        VBox results = shrinkable(new VBox(problem, found));
        results.setPrefWidth(0);
        return results;
    }

    private Node actions() {
        Button again = button("need-again", texts.get("need.searchAgain"), Feather.REFRESH_CW, model::search);
        Button use = button("need-use", "", Feather.ARROW_RIGHT, model::offerTicked, Styles.ACCENT);
        use.setContentDisplay(ContentDisplay.RIGHT);
        use.setDefaultButton(true);
        context.watchAll(List.of(model.state(), model.ticked()), () -> {
            int ticked = model.ticked().getValue().size();
            State state = model.state().getValue();
            use.setText(ticked == 0 ? texts.get("need.use.none") : texts.get("need.use", ticked));
            use.setDisable(ticked == 0 || state != State.IDLE);
            setShown(use, state != State.STOPPED);
            setShown(again, state == State.STOPPED);
        });
        return row(again, use);
    }
}
