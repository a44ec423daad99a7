package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.FigureChange;
import pl.tariffworkbench.analysis.compare.HeatMapShade;
import pl.tariffworkbench.analysis.compare.TariffRowDiff;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Builds the heat map's cells. Each shade comes with an arrow and a signed number, so colour is never the only cue. */
record TariffHeatMapCellFactory(ViewContext context) {
    static String shade(int heat) {
        return (heat > 0 ? "rise-" : "fall-") + Math.abs(heat);
    }

    static String arrow(int heat) {
        return heat > 0 ? "▲ " : "▼ ";
    }

    /** The lines of a cell that was made here. */
    static List<Label> linesOf(VBox cell) {
        return cell.getChildren().stream().map(Label.class::cast).toList();
    }

    VBox name(TariffRowDiff row) {
        VBox box = styled(new VBox(new Label(context.text(row.title()))), "row-name");
        ComparisonWording.presence(row)
                .ifPresent(presence ->
                        box.getChildren().add(label(context.text(presence), Styles.TEXT_SMALL, Styles.TEXT_BOLD)));
        return box;
    }

    VBox figure(FigureChange figure, boolean withUnit) {
        int byPercent = figure.beforeAfter().map(HeatMapShade::of).orElse(0);
        // A temperature has a direction, but no percentage to shade by.
        int heat = figure.unit() == Unit.CELSIUS ? Integer.signum(byPercent) : byPercent;
        Message values = figure.differs()
                ? ComparisonWording.values(figure, withUnit)
                : ComparisonWording.value(figure.after(), withUnit);
        VBox box = new VBox(new Label(context.text(values)), small(change(figure, heat)));
        ComparisonWording.nominal(figure).ifPresent(nominal -> box.getChildren().add(small(context.text(nominal))));
        return styled(box, "figure", heat == 0 ? figure.status().code() : shade(heat));
    }

    /** "▲ +2.8% (+0.04)". */
    private String change(FigureChange figure, int heat) {
        String headline = context.text(ComparisonWording.headline(figure));
        if (heat == 0) {
            return headline;
        }
        Message difference = ComparisonWording.difference(figure.beforeAfter().orElseThrow());
        return arrow(heat)
                + (figure.percent().isPresent() ? context.text("core.cited", headline, difference) : headline);
    }

    private static Label small(String text) {
        return styled(new Label(text), Styles.TEXT_SMALL);
    }
}
