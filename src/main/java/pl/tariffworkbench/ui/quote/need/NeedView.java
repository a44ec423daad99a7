package pl.tariffworkbench.ui.quote.need;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.cheapest.BookingMix;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.FigureTile;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.LatestJob;

/** "Start from the need": the need on the left, and the ways to cover it on the right. */
public final class NeedView extends VBox {
    private static final int PICKER_WIDTH = 200;
    private static final double STALE_OPACITY = 0.45;

    /** The need is written down once the typing has paused for this long. */
    private static final Duration PAUSE = Duration.seconds(1);

    private final NeedViewModel model;
    private final NeedFormViewModel form;
    private final ViewContext context;
    private final Texts texts;

    public NeedView(NeedViewModel model, Runnable back, ViewContext context) {
        super(Nodes.GAP);
        this.model = model;
        this.form = model.form();
        this.context = context;
        this.texts = context.texts();
        getStyleClass().add("page");
        getStylesheets().add(Nodes.stylesheet("need.css"));
        setMinSize(0, 0);

        NeedForm needForm = new NeedForm(form, context);
        HBox body = Nodes.growing(new HBox(2 * Nodes.GAP, needForm, Nodes.growing(results())));
        body.setMinHeight(0);
        getChildren().addAll(header(), body, footer(back));
        PauseTransition pause = new PauseTransition(PAUSE);
        pause.setOnFinished(event -> form.remember());
        context.watch(form.changes(), revision -> pause.playFromStart());
        Platform.runLater(needForm::focusFigures);
    }

    private Node header() {
        Picker<TariffVersion> version = picker(
                "need-version", "quote.version", TariffVersion::name, chosen -> model.chooseVersion(chosen.id()));
        Picker<Optional<String>> facility = picker(
                "need-facility",
                "quote.facility",
                name -> name.orElse(texts.get("need.anyFacility")),
                form::chooseFacility);
        Picker<NeedTerms.Service> service =
                picker("need-service", "quote.firmness", chosen -> texts.of(chosen.label()), form::chooseService);
        Runnable show = () -> {
            NeedTerms terms = form.terms().getValue();
            version.show(form.versions().getValue(), form.version().orElse(null));
            facility.show(form.facilities(), terms.facility());
            service.show(List.of(NeedTerms.Service.values()), terms.service());
        };
        context.watch(form.terms(), terms -> show.run());
        context.watch(form.versions(), versions -> show.run());
        return Nodes.row(Nodes.heading(texts.get("need.heading")), Nodes.spacer(), version, facility, service);
    }

    private <T> Picker<T> picker(String id, String labelKey, Function<T, String> toText, Consumer<T> whenChosen) {
        Picker<T> picker = Nodes.withId(id, new Picker<>(toText, whenChosen));
        picker.setPrefWidth(PICKER_WIDTH);
        picker.setAccessibleText(texts.get(labelKey));
        picker.setTooltip(new Tooltip(texts.get(labelKey)));
        return picker;
    }

    private Node results() {
        VBox found = Nodes.growing(Nodes.column(
                headline(),
                caution(),
                new OptionsTable(model, context),
                Nodes.growing(new OptionDetails(model, context))));
        found.setMinHeight(0);
        Label problem = Nodes.withId("need-problem", Nodes.paragraph("", "callout"));
        context.watch(model.found(), alternatives -> Nodes.setShown(found, alternatives.isPresent()));
        context.watch(
                model.problem(),
                message -> Nodes.showText(problem, message.map(texts::of).orElse("")));
        context.watch(model.state(), state -> found.setOpacity(state == LatestJob.State.IDLE ? 1 : STALE_OPACITY));
        VBox results = new VBox(problem, found);
        results.setMinSize(0, 0);
        results.setPrefWidth(0);
        return results;
    }

    private Node headline() {
        FigureTile net = new FigureTile("need-net", Styles.TITLE_2);
        FigureTile simplest = new FigureTile("need-simplest", Styles.TITLE_2);
        context.watch(
                model.found(),
                found -> found.ifPresent(all -> {
                    net.show(
                            texts.get(all.best().mix().proven() ? "need.net.proven" : "need.net.unproven"),
                            texts.money(all.best().mix().net()));
                    BookingMix mix = all.simplest().mix();
                    Nodes.setShown(simplest, !all.simplest().equals(all.best()));
                    simplest.show(texts.get("need.net.simplest", mix.bookings().size()), texts.money(mix.net()));
                }));
        return new HBox(3 * Nodes.GAP, net, simplest);
    }

    private Node caution() {
        Label caution = Nodes.withId("need-caution", Nodes.paragraph("", Styles.WARNING, Styles.TEXT_SMALL));
        context.watch(
                model.chosen(),
                chosen -> Nodes.showText(
                        caution, model.cautions().stream().map(texts::of).collect(Collectors.joining(" "))));
        return caution;
    }

    private Node footer(Runnable back) {
        Button again = Nodes.button("need-again", texts.get("need.searchAgain"), Feather.REFRESH_CW, model::search);
        Button use =
                Nodes.button("need-use", texts.get("need.use"), Feather.ARROW_RIGHT, model::useChosen, Styles.ACCENT);
        use.setContentDisplay(ContentDisplay.RIGHT);
        use.setDefaultButton(true);
        context.watch(model.state(), state -> Nodes.setShown(again, state == LatestJob.State.STOPPED));
        context.watch(
                model.state()
                        .flatMap(state ->
                                model.chosen().map(chosen -> state == LatestJob.State.IDLE && chosen.isPresent())),
                usable -> use.setDisable(!usable));
        return Nodes.row(
                Nodes.button("need-back", texts.get("quote.back"), Feather.ARROW_LEFT, back),
                Nodes.spacer(),
                again,
                use);
    }
}
