package pl.tariffworkbench.ui.whatif.shared;

import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.List;
import java.util.function.IntFunction;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import pl.tariffworkbench.analysis.whatif.BaselineDifference;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;

/** What the screen's views share. */
public final class WhatIfNodes {
    public static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    public static final PseudoClass PENDING = PseudoClass.getPseudoClass("pending");
    public static final PseudoClass CHARTED = PseudoClass.getPseudoClass("charted");

    private WhatIfNodes() {}

    /** "+1 234.00 zł (+8.00%)". */
    public static String difference(BaselineDifference difference, Unit unit, Texts texts) {
        String amount = texts.signed(difference.amount(), unit);
        return difference
                .percent()
                .map(percent -> amount + " (" + texts.signed(percent, Unit.PERCENT) + ")")
                .orElse(amount);
    }

    /** A square of colour for a legend. The style class says which. */
    public static Region swatch(String colour) {
        return styled(new Region(), "swatch", colour);
    }

    /** Keeps so many children, reusing those that there are. */
    public static void keepChildren(List<Node> children, int count, IntFunction<Node> create) {
        children.subList(Math.min(count, children.size()), children.size()).clear();
        while (children.size() < count) {
            children.add(create.apply(children.size()));
        }
    }
}
