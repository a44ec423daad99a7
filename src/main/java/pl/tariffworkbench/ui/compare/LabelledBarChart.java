package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.controls.Charts;
import pl.tariffworkbench.ui.controls.ContextMenuKey;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A chart of horizontal bars, each labelled with its name and value, so that it needs neither axis nor colour. */
final class LabelledBarChart extends GridPane {

    private static final double BAR_HEIGHT = 14;
    private static final double THINNEST_BAR = 2;
    private static final double MOST_SHARE_OF_NAMES = 0.55;

    /**
     * A bar between two numbers.
     *
     * @param detail a second line under the name; may be empty
     */
    record Bar(String name, String detail, BigDecimal from, BigDecimal to, String valueText, boolean total) {}

    private final Label title = paragraph("", Styles.TITLE_4);
    private final ViewContext context;

    LabelledBarChart(String id, String pictureName, ViewContext context) {
        this.context = context;
        setId(id);
        getStyleClass().add("bar-list");
        ColumnConstraints names = new ColumnConstraints();
        names.maxWidthProperty().bind(widthProperty().multiply(MOST_SHARE_OF_NAMES));
        ColumnConstraints bars = new ColumnConstraints();
        bars.setHgrow(Priority.ALWAYS);
        ColumnConstraints figures = new ColumnConstraints();
        figures.setHalignment(HPos.RIGHT);
        getColumnConstraints().addAll(names, bars, figures);
        Charts.offerAsPicture(this, pictureName, context);
    }

    /** The pane takes the focus and the picture menu over, so that the arrows scroll a long chart from its top. */
    ScrollPane inScrollPane() {
        ScrollPane pane = scrolling(this);
        pane.setAccessibleText(getAccessibleText());
        pane.setFocusTraversable(true);
        pane.setOnContextMenuRequested(getOnContextMenuRequested());
        ContextMenuKey.enable(pane);
        setFocusTraversable(false);
        setOnContextMenuRequested(null);
        return pane;
    }

    void show(String heading, List<Bar> bars) {
        title.setText(heading);
        getChildren().clear();
        add(title, 0, 0, REMAINING, 1);
        if (bars.isEmpty()) {
            add(hint(context.text("compare.chart.empty")), 0, 1, REMAINING, 1);
        }
        DoubleSummaryStatistics span = bars.stream()
                .flatMap(bar -> Stream.of(BigDecimal.ZERO, bar.from(), bar.to()))
                .collect(Collectors.summarizingDouble(BigDecimal::doubleValue));
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            String weight = bar.total() ? Styles.TEXT_BOLD : Styles.TEXT_NORMAL;
            VBox name = new VBox(paragraph(bar.name(), weight));
            if (!bar.detail().isEmpty()) {
                name.getChildren().add(hint(bar.detail()));
            }
            addRow(i + 1, name, new Track(bar, span), label(bar.valueText(), weight));
        }
    }

    /** One bar on the scale that all share, with the line of zero. */
    private static final class Track extends Pane {

        private final Region body = new Region();
        private final Region zero = styled(new Region(), "zero-line");
        private final Bar bar;
        private final DoubleSummaryStatistics span;

        Track(Bar bar, DoubleSummaryStatistics span) {
            this.bar = bar;
            this.span = span;
            String direction = bar.to().compareTo(bar.from()) > 0 ? "rise" : "fall";
            body.getStyleClass().addAll("change-bar", bar.total() ? "total" : direction);
            getChildren().addAll(zero, body);
            setMinSize(0, BAR_HEIGHT);
            setPrefSize(0, BAR_HEIGHT);
        }

        @Override
        protected void layoutChildren() {
            double left = position(bar.from().min(bar.to()).doubleValue());
            double right = position(bar.from().max(bar.to()).doubleValue());
            body.resizeRelocate(left, (getHeight() - BAR_HEIGHT) / 2, Math.max(THINNEST_BAR, right - left), BAR_HEIGHT);
            zero.resizeRelocate(position(0), 0, 1, getHeight());
        }

        private double position(double value) {
            double length = span.getMax() - span.getMin();
            return length == 0 ? 0 : snapPositionX((value - span.getMin()) / length * getWidth());
        }
    }
}
