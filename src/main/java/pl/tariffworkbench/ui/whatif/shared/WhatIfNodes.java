package pl.tariffworkbench.ui.whatif.shared;

import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The small nodes and the style states that the What-if screen's views share. */
public final class WhatIfNodes {
    public static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    public static final PseudoClass PENDING = PseudoClass.getPseudoClass("pending");
    public static final PseudoClass CHARTED = PseudoClass.getPseudoClass("charted");

    private WhatIfNodes() {}

    /** A square of colour for a legend. The style class says which. */
    public static Region swatch(String colour) {
        return styled(new Region(), "swatch", colour);
    }

    /** A scenario's name, beside the button that removes the scenario. The prefix goes into their ids. */
    public static Node scenarioName(
            String idPrefix,
            StringProperty name,
            ObservableValue<Number> number,
            Runnable remove,
            ViewContext context) {
        TextField input = withId(idPrefix + "scenario-name", growing(new TextField()));
        context.link(input.textProperty(), name);
        context.watch(number, shown -> input.setPromptText(context.text(WhatIfVariant.defaultName(shown.intValue()))));
        Button button = iconButton(
                "remove-" + idPrefix + "scenario", context.text("what-if.scenario.remove"), Feather.TRASH_2, remove);
        return new LabelledControl(context.text("what-if.scenario.name"), input, row(input, button));
    }

    /** A field that takes the rest of its row, with the button that chooses a variable. */
    public static LabelledControl variableField(String label, Button chooser) {
        LabelledControl field = growing(new LabelledControl(label, fullWidth(chooser)));
        field.setPrefWidth(0);
        return field;
    }
}
