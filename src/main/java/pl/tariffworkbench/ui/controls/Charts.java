package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.displaying;

import java.math.BigDecimal;
import java.math.RoundingMode;
import javafx.scene.chart.NumberAxis;
import javafx.scene.control.ContextMenu;
import javafx.scene.layout.Region;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Helpers for charts: axes in our number format, the gaps between bars, and a menu to copy or save the image. */
public final class Charts {

    private static final int AXIS_PLACES = 4;
    private static final double WIDEST_BAR = 44;
    private static final double GAP_SHARE = 0.25;

    private Charts() {}

    public static NumberAxis numberAxis(Texts texts) {
        NumberAxis axis = new NumberAxis();
        axis.setAnimated(false);
        axis.setMinorTickVisible(false);
        axis.setTickLabelFormatter(displaying(tick -> texts.numbers()
                .of(BigDecimal.valueOf(tick.doubleValue())
                        .setScale(AXIS_PLACES, RoundingMode.HALF_UP)
                        .stripTrailingZeros())));
        return axis;
    }

    /** The gap that keeps bars at a readable width, however many there are. Each group has a slot this wide. */
    public static double gapBetweenBars(double slot, int barsInGroup) {
        return Math.max(slot * GAP_SHARE, slot - WIDEST_BAR * barsInGroup);
    }

    /** Names a chart for screen readers, and gives it the picture menu: by right click or the keyboard's menu key. */
    public static void offerAsPicture(Region chart, String title, ViewContext context) {
        ContextMenu menu = ChartImageExport.menuFor(chart, title, context);
        chart.getStyleClass().add("picture");
        chart.setAccessibleText(title);
        chart.setFocusTraversable(true);
        ContextMenuKey.enable(chart);
        chart.setOnContextMenuRequested(
                event -> menu.show(chart.getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    }
}
