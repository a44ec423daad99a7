package pl.tariffworkbench.ui.whatif.shared;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.shrinkable;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Lays out the what-if screen: the mode switch above the mode's inputs, and its results beside them. */
public final class WhatIfModeFrame extends BorderPane {

    /** A mode's two halves: its inputs on the left, and its results. */
    public record Parts(Region inputs, Node results) {}

    /** Each mode is built when it is first chosen. */
    public WhatIfModeFrame(
            ObjectProperty<ItemCaseOrGoalSeekMode> mode,
            Function<ItemCaseOrGoalSeekMode, Parts> build,
            ViewContext context) {
        getStylesheets().addAll(stylesheet("what-if.css"), stylesheet("whole-case.css"));
        Node modes = SegmentedChoice.of(
                "mode-", List.of(ItemCaseOrGoalSeekMode.values()), ItemCaseOrGoalSeekMode::label, mode, context);
        VBox left = new VBox(styled(new HBox(modes), "modes"));
        setLeft(left);

        Map<ItemCaseOrGoalSeekMode, Parts> built = new EnumMap<>(ItemCaseOrGoalSeekMode.class);
        context.watch(mode, chosen -> {
            Parts parts = built.computeIfAbsent(chosen, build);
            parts.inputs().setMinHeight(0);
            left.getChildren().remove(1, left.getChildren().size());
            left.getChildren().add(growing(parts.inputs()));
            setCenter(parts.results());
        });
    }

    /** Tabs with a button at the right end of their row. */
    public static Node withButton(Region tabs, Button button) {
        StackPane frame = new StackPane(shrinkable(tabs), button);
        StackPane.setAlignment(button, Pos.TOP_RIGHT);
        StackPane.setMargin(button, new Insets(GAP / 3.0, 0, 0, 0));
        return frame;
    }

    /** The whole case's results or, while it has no items, a button to import a portfolio. */
    public static Node caseResults(
            VBox answers, ObservableValue<Boolean> emptyCase, Runnable importPortfolio, ViewContext context) {
        Button load = button(
                "import-portfolio", context.text("compare.import"), Feather.UPLOAD, importPortfolio, Styles.ACCENT);
        Node offer = styled(row(paragraph(context.text("revenue.emptyCase")), spacer(), load), "callout");
        context.watch(emptyCase, empty -> {
            setShown(offer, empty);
            setShown(answers, !empty);
        });
        return shrinkable(styled(new VBox(offer, shrinkable(growing(answers))), "results"));
    }
}
