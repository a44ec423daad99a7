package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.whatif.TornadoAnalysis;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** What moves the selected variant's result most. */
final class TornadoPage extends VBox {
    private final TornadoViewModel model;
    private final ViewContext context;
    private final TornadoChart chart;
    private final Label note = withId("tornado-note", hint(""));

    TornadoPage(TornadoViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        chart = withId("tornado", new TornadoChart(context));

        Picker<Integer> swing =
                withId("tornado-swing", new Picker<>(percent -> "±" + percent + "%", model::chooseSwing));
        Label label = label(context.text("what-if.tornado.swing"));
        label.setLabelFor(swing);
        swing.setAccessibleText(label.getText());
        context.watch(model.swing(), percent -> swing.show(model.swings(), percent));

        getChildren()
                .addAll(
                        row(subheading(context.text("study.tornado.title")), spacer(), label, swing),
                        new CancelledCalculationBanner("tornado-retry", model.stopped(), model::retry, context),
                        scrolling(column(chart, note)));
        context.watch(model.tornado(), tornado -> show());
        context.watch(model.pending(), pending -> show());
    }

    private void show() {
        boolean pending = model.pending().getValue();
        Optional<TornadoAnalysis> tornado =
                model.tornado().getValue().filter(found -> !found.bars().isEmpty());
        pseudoClassStateChanged(WhatIfNodes.PENDING, pending);
        setShown(chart, tornado.isPresent());
        tornado.ifPresent(chart::show);
        note.setText(tornado.map(
                        found -> found.refusals().stream().map(context::text).collect(Collectors.joining("\n")))
                .orElse(pending ? "" : context.text("what-if.tornado.nothing")));
    }
}
