package pl.tariffworkbench.ui.whatif;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import pl.tariffworkbench.analysis.whatif.Difference;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Nodes;

/** What the screen's views share. */
final class Looks {
    static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    static final PseudoClass PENDING = PseudoClass.getPseudoClass("pending");
    static final PseudoClass CHARTED = PseudoClass.getPseudoClass("charted");

    private Looks() {}

    /** "+1 234.00 zł (+8.00%)". */
    static String difference(Difference difference, Unit unit, Texts texts) {
        String amount = signed(difference.amount(), unit, texts);
        return difference
                .percent()
                .map(percent -> amount + " (" + signed(percent, Unit.PERCENT, texts) + ")")
                .orElse(amount);
    }

    static String signed(BigDecimal number, Unit unit, Texts texts) {
        return (number.signum() > 0 ? "+" : "") + texts.quantity(Quantity.of(number, unit));
    }

    /** A square in the colour that the charts give a variant. */
    static Region swatch(int variant) {
        return Nodes.styled(new Region(), "swatch", "variant-" + variant);
    }

    /** Keeps so many children, reusing those that there are. */
    static void keepChildren(List<Node> children, int count, IntFunction<Node> create) {
        children.subList(Math.min(count, children.size()), children.size()).clear();
        while (children.size() < count) {
            children.add(create.apply(children.size()));
        }
    }
}
