package pl.tariffworkbench.ui.whatif;

import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.whatif.TornadoAnalysis;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** What moves the selected variant's result most. */
final class TornadoPage extends VBox {
    private final TornadoViewModel model;
    private final ViewContext context;
    private final TornadoChart chart;
    private final Label note = NodeFactory.withId("tornado-note", NodeFactory.hint(""));

    TornadoPage(TornadoViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        chart = NodeFactory.withId("tornado", new TornadoChart(context));

        Picker<Integer> swing =
                NodeFactory.withId("tornado-swing", new Picker<>(percent -> "±" + percent + "%", model::chooseSwing));
        Label label = NodeFactory.label(context.text("what-if.tornado.swing"));
        label.setLabelFor(swing);
        swing.setAccessibleText(label.getText());
        context.watch(model.swing(), percent -> swing.show(model.swings(), percent));

        getChildren()
                .addAll(
                        NodeFactory.row(
                                NodeFactory.subheading(context.text("study.tornado.title")),
                                NodeFactory.spacer(),
                                label,
                                swing),
                        new CancelledCalculationBanner("tornado-retry", model.stopped(), model::retry, context),
                        NodeFactory.scrolling(NodeFactory.column(chart, note)));
        context.watch(model.tornado(), tornado -> show());
        context.watch(model.pending(), pending -> show());
    }

    private void show() {
        boolean pending = model.pending().getValue();
        Optional<TornadoAnalysis> tornado =
                model.tornado().getValue().filter(found -> !found.bars().isEmpty());
        pseudoClassStateChanged(WhatIfNodes.PENDING, pending);
        NodeFactory.setShown(chart, tornado.isPresent());
        tornado.ifPresent(chart::show);
        note.setText(tornado.map(
                        found -> found.refusals().stream().map(context::text).collect(Collectors.joining("\n")))
                .orElse(pending ? "" : context.text("what-if.tornado.nothing")));
    }
}
