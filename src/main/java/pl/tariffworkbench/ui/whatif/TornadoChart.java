package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.whatif.TornadoAnalysis;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Charts;
import pl.tariffworkbench.ui.controls.ReusedNodes;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** The tornado chart: for each variable, a bar to either side of the current result, with the changes beside them. */
final class TornadoChart extends VBox {
    private static final int MOST_BARS = 15;

    private final Texts texts;
    private final Label caption = hint("");
    private final VBox rowBox = new VBox();
    private final ReusedNodes<Row> rows = new ReusedNodes<>(rowBox, index -> new Row());

    TornadoChart(ViewContext context) {
        texts = context.texts();
        getStyleClass().add("tornado");
        HBox legend = row(key("study.tornado.lowered", "lowered"), key("study.tornado.raised", "raised"));
        legend.setAlignment(Pos.CENTER);
        getChildren().addAll(caption, rowBox, legend);
        Charts.offerAsPicture(this, texts.get("study.tornado.title"), context);
    }

    void show(TornadoAnalysis tornado) {
        caption.setText(texts.of(tornado.caption()));
        List<TornadoAnalysis.Bar> bars =
                tornado.bars().stream().limit(MOST_BARS).toList();
        double reach = bars.stream()
                .flatMap(bar -> Stream.of(bar.lowered(), bar.raised()))
                .mapToDouble(end -> Math.abs(changeOf(end)))
                .max()
                .orElse(0);
        rows.show(bars, (row, bar) -> row.show(bar, reach, tornado.measure().unit()));
    }

    private Label key(String text, String colour) {
        Label label = label(texts.get(text), Styles.TEXT_SMALL);
        label.setGraphic(WhatIfNodes.swatch(colour));
        return label;
    }

    private static double changeOf(TornadoAnalysis.End end) {
        return end.change().map(BigDecimal::doubleValue).orElse(0.0);
    }

    private final class Row extends HBox {
        private final Label name = paragraph("", Styles.TEXT_SMALL, "variable");
        private final Label left = styled(new Label(), Styles.TEXT_SMALL, "end", "left-end");
        private final Label right = styled(new Label(), Styles.TEXT_SMALL, "end");
        private final Bars bars = growing(new Bars());

        Row() {
            getStyleClass().add("ranked");
            getChildren().addAll(name, left, bars, right);
        }

        void show(TornadoAnalysis.Bar bar, double reach, Unit unit) {
            boolean rising = changeOf(bar.lowered()) <= changeOf(bar.raised());
            name.setText(texts.of(bar.label()));
            left.setText(describe(rising ? bar.lowered() : bar.raised(), unit));
            right.setText(describe(rising ? bar.raised() : bar.lowered(), unit));
            bars.show(
                    reach == 0 ? 0 : changeOf(bar.lowered()) / reach, reach == 0 ? 0 : changeOf(bar.raised()) / reach);
        }

        private String describe(TornadoAnalysis.End end, Unit unit) {
            return end.change().map(change -> texts.signed(change, unit)).orElse(texts.get("study.refusedShort")) + "\n"
                    + texts.get("what-if.tornado.at", end.setting());
        }
    }

    /** Two bars from the middle. Where both go one way, each takes half the height. */
    private static final class Bars extends Region {
        private static final double THICKNESS = 20;

        private final Region lowered = styled(new Region(), "bar", "lowered");
        private final Region raised = styled(new Region(), "bar", "raised");
        private final Region middle = styled(new Region(), "middle");
        private double loweredShare;
        private double raisedShare;

        Bars() {
            getChildren().addAll(lowered, raised, middle);
            setPrefSize(0, THICKNESS);
        }

        /** Each length is a share of the longest bar, from −1 to 1. */
        void show(double newLowered, double newRaised) {
            loweredShare = newLowered;
            raisedShare = newRaised;
            requestLayout();
        }

        @Override
        protected void layoutChildren() {
            double thickness = loweredShare * raisedShare > 0 ? THICKNESS / 2 : THICKNESS;
            double top = (getHeight() - THICKNESS) / 2;
            place(lowered, loweredShare, top, thickness);
            place(raised, raisedShare, top + THICKNESS - thickness, thickness);
            middle.resizeRelocate(snapPositionX(getWidth() / 2), 0, 1, getHeight());
        }

        private void place(Region bar, double share, double top, double thickness) {
            double half = getWidth() / 2;
            bar.resizeRelocate(half + Math.min(0, share) * half, top, Math.abs(share) * half, thickness);
        }
    }
}
