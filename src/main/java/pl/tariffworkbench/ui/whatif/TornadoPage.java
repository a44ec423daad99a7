package pl.tariffworkbench.ui.whatif;

import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.whatif.Tornado;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.controls.StoppedNotice;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** What moves the selected variant's result most. */
final class TornadoPage extends VBox {
    private final TornadoViewModel model;
    private final ViewContext context;
    private final TornadoChart chart;
    private final Label note = Nodes.withId("tornado-note", Nodes.hint(""));

    TornadoPage(TornadoViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        chart = Nodes.withId("tornado", new TornadoChart(context));

        Picker<Integer> swing =
                Nodes.withId("tornado-swing", new Picker<>(percent -> "±" + percent + "%", model::chooseSwing));
        Label label = Nodes.label(context.text("what-if.tornado.swing"));
        label.setLabelFor(swing);
        swing.setAccessibleText(label.getText());
        context.watch(model.swing(), percent -> swing.show(model.swings(), percent));

        getChildren()
                .addAll(
                        Nodes.row(Nodes.subheading(context.text("study.tornado.title")), Nodes.spacer(), label, swing),
                        new StoppedNotice("tornado-retry", model.stopped(), model::retry, context),
                        Nodes.scrolling(Nodes.column(chart, note)));
        context.watch(model.tornado(), tornado -> show());
        context.watch(model.pending(), pending -> show());
    }

    private void show() {
        boolean pending = model.pending().getValue();
        Optional<Tornado> tornado =
                model.tornado().getValue().filter(found -> !found.bars().isEmpty());
        pseudoClassStateChanged(WhatIfNodes.PENDING, pending);
        Nodes.setShown(chart, tornado.isPresent());
        tornado.ifPresent(chart::show);
        note.setText(tornado.map(
                        found -> found.refusals().stream().map(context::text).collect(Collectors.joining("\n")))
                .orElse(pending ? "" : context.text("what-if.tornado.nothing")));
    }
}
