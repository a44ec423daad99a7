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

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.whatif.TornadoAnalysis;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.CachedBackgroundResult;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** The tornado tab, which shows the variables that change the selected variant's result most. */
final class TornadoPage extends VBox {

    TornadoPage(TornadoViewModel model, ViewContext context) {
        DropDown<Integer> swing =
                withId("tornado-swing", new DropDown<>(percent -> "±" + percent + "%", model::chooseSwing));
        Label label = label(context.text("what-if.tornado.swing"));
        label.setLabelFor(swing);
        swing.setAccessibleText(label.getText());
        context.watch(model.swing(), percent -> swing.show(model.swings(), percent));

        CachedBackgroundResult<?, TornadoAnalysis> job = model.job();
        TornadoChart chart = withId("tornado", new TornadoChart(context));
        Label note = withId("tornado-note", hint(""));
        context.watchAll(List.of(job.answer(), job.outdated()), () -> {
            boolean pending = job.outdated().getValue();
            Optional<TornadoAnalysis> tornado =
                    job.answer().getValue().filter(found -> !found.bars().isEmpty());
            pseudoClassStateChanged(WhatIfNodes.PENDING, pending);
            setShown(chart, tornado.isPresent());
            tornado.ifPresent(chart::show);
            note.setText(tornado.map(found -> context.texts().join("\n", found.refusals()))
                    .orElse(pending ? "" : context.text("what-if.tornado.nothing")));
        });

        Node heading = row(subheading(context.text("study.tornado.title")), spacer(), label, swing);
        Node cancelled = new CancelledCalculationBanner("tornado-retry", job, context);
        getChildren().addAll(heading, cancelled, scrolling(column(chart, note)));
    }
}
