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
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.controls.ReusedNodes;
import pl.tariffworkbench.ui.controls.SearchableListButton;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** The sweep tab: the variable and range, the chart, and notes on where curves cross and the tariff refuses. */
final class SweepPage extends VBox {

    private final SweepViewModel model;
    private final ViewContext context;
    private final SearchableListButton<SweepVariable> variable;
    private final CustomTextField from = new CustomTextField();
    private final CustomTextField to = new CustomTextField();
    private final Label problem = withId("sweep-problem", paragraph("", Styles.DANGER, Styles.TEXT_SMALL));
    private final SweepChart chart;
    private final VBox notes = withId("sweep-notes", styled(new VBox(), "notes"));
    private final ReusedNodes<Label> noteLines = new ReusedNodes<>(notes, index -> paragraph("", Styles.TEXT_SMALL));
    private final ScrollPane notesPane = scrollingText(notes);

    SweepPage(SweepViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        variable = SearchableListButton.ofTexts(
                "sweep-variable", model::variables, swept -> context.text(swept.label()), model::choose, context);

        chart = withId("sweep-chart", growing(new SweepChart(context)));

        HBox controls = new HBox(
                GAP,
                WhatIfNodes.variableField(context.text("what-if.sweep.variable"), variable),
                field("sweep-from", "what-if.sweep.from", from, model.from()),
                field("sweep-to", "what-if.sweep.to", to, model.to()),
                field("sweep-points", "what-if.sweep.points", new TextField(), model.points()));
        Node cancelled = new CancelledCalculationBanner("sweep-retry", model.job(), context);
        getChildren().addAll(controls, problem, cancelled, chart, notesPane);
        context.watchAll(List.of(model.job().answer(), model.job().outdated()), this::show);
    }

    /** The fields are too narrow for their problems, which go under the row. */
    private Node field(String id, String key, TextField input, TypedEntry<?> entry) {
        withId(id, styled(input, "number-input"));
        context.link(input.textProperty(), entry.text());
        context.watch(entry.problem(), found -> {
            input.pseudoClassStateChanged(Styles.STATE_DANGER, found.isPresent());
            Optional<Message> first = Stream.of(model.from(), model.to(), model.points())
                    .flatMap(any -> any.problem().getValue().stream())
                    .findFirst();
            showText(problem, context.textOrEmpty(first));
        });
        return new LabelledControl(context.text(key), input);
    }

    private void show() {
        Optional<Sweep> sweep = model.job().answer().getValue();
        boolean pending = model.job().outdated().getValue();
        pseudoClassStateChanged(WhatIfNodes.PENDING, pending);
        if (pending && sweep.isPresent() && !variable.getText().isEmpty()) {
            return;
        }

        Optional<Sweep> plotted = sweep.filter(
                found -> found.measure().isPresent() && !found.positions().isEmpty());
        setShown(chart, plotted.isPresent());
        notesPane.pseudoClassStateChanged(WhatIfNodes.CHARTED, plotted.isPresent());
        plotted.ifPresent(chart::show);
        sweep.ifPresent(found -> {
            variable.setText(context.text(found.swept().label()));
            showEnd(from, requireNonNull(found.plan().from()), found.swept());
            showEnd(to, requireNonNull(found.plan().to()), found.swept());
        });

        noteLines.show(model.notes(), (line, note) -> line.setText(context.text(note)));
    }

    private void showEnd(CustomTextField field, BigDecimal inUse, SweepVariable swept) {
        field.setPromptText(model.positionFormat().format(inUse, context.texts()));
        field.setRight(label(context.texts().unit(swept.unit()), Styles.TEXT_MUTED, Styles.TEXT_SMALL, "unit"));
    }
}
