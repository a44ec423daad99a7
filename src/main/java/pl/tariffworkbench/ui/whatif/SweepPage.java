package pl.tariffworkbench.ui.whatif;

import static java.util.Objects.requireNonNull;
import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrollingText;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.whatif.Sweep;
import pl.tariffworkbench.analysis.whatif.SweepVariable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.SearchButton;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** The sweep's variable and range, its chart, and in words where curves cross and where the tariff refuses. */
final class SweepPage extends VBox {

    private final SweepViewModel model;
    private final ViewContext context;
    private final SearchButton<SweepVariable> variable;
    private final CustomTextField from = new CustomTextField();
    private final CustomTextField to = new CustomTextField();
    private final Label problem = withId("sweep-problem", paragraph("", Styles.DANGER, Styles.TEXT_SMALL));
    private final SweepChart chart;
    private final VBox notes = withId("sweep-notes", styled(new VBox(), "notes"));
    private final ScrollPane notesPane = scrollingText(notes);

    SweepPage(SweepViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        variable = SearchButton.ofTexts(
                "sweep-variable", model::variables, swept -> context.text(swept.label()), model::choose, context);
        variable.setMaxWidth(Double.MAX_VALUE);
        chart = withId("sweep-chart", growing(new SweepChart(context)));

        FormField chosen = growing(new FormField(context.text("what-if.sweep.variable"), variable));
        chosen.setPrefWidth(0);
        HBox controls = new HBox(
                GAP,
                chosen,
                field(
                        "sweep-from",
                        "what-if.sweep.from",
                        from,
                        model.from().text(),
                        model.from().problem()),
                field(
                        "sweep-to",
                        "what-if.sweep.to",
                        to,
                        model.to().text(),
                        model.to().problem()),
                field(
                        "sweep-points",
                        "what-if.sweep.points",
                        new TextField(),
                        model.points().text(),
                        model.points().problem()));
        getChildren()
                .addAll(
                        controls,
                        problem,
                        new CancelledCalculationBanner("sweep-retry", model.stopped(), model::retry, context),
                        chart,
                        notesPane);

        context.watch(model.sweep(), sweep -> show());
        context.watch(model.pending(), pending -> show());
    }

    /** The fields are too narrow for their problems, which go under the row. */
    private Node field(
            String id, String key, TextField input, StringProperty text, ObservableValue<Optional<Message>> own) {
        withId(id, styled(input, "number-input"));
        context.link(input.textProperty(), text);
        context.watch(own, found -> {
            input.pseudoClassStateChanged(Styles.STATE_DANGER, found.isPresent());
            Optional<Message> first = Stream.of(
                            model.from().problem(),
                            model.to().problem(),
                            model.points().problem())
                    .flatMap(any -> any.getValue().stream())
                    .findFirst();
            showText(problem, first.map(context::text).orElse(""));
        });
        return new FormField(context.text(key), input);
    }

    private void show() {
        Optional<Sweep> sweep = model.sweep().getValue();
        boolean pending = model.pending().getValue();
        pseudoClassStateChanged(WhatIfNodes.PENDING, pending);
        if (pending && sweep.isPresent() && !variable.getText().isEmpty()) {
            return;
        }

        boolean plotted = sweep.filter(found ->
                        found.measure().isPresent() && !found.positions().isEmpty())
                .isPresent();
        setShown(chart, plotted);
        notesPane.pseudoClassStateChanged(WhatIfNodes.CHARTED, plotted);
        sweep.filter(found -> plotted).ifPresent(chart::show);
        sweep.ifPresent(found -> {
            variable.setText(context.text(found.swept().label()));
            showEnd(from, model.from().spell(requireNonNull(found.plan().from())), found.swept());
            showEnd(to, model.to().spell(requireNonNull(found.plan().to())), found.swept());
        });

        List<Message> said = model.notes();
        WhatIfNodes.keepChildren(notes.getChildren(), said.size(), index -> paragraph("", Styles.TEXT_SMALL));
        for (int index = 0; index < said.size(); index++) {
            ((Label) notes.getChildren().get(index)).setText(context.text(said.get(index)));
        }
    }

    private void showEnd(CustomTextField field, String inUse, SweepVariable swept) {
        field.setPromptText(inUse);
        field.setRight(label(context.texts().unit(swept.unit()), Styles.TEXT_MUTED, Styles.TEXT_SMALL, "unit"));
    }
}
