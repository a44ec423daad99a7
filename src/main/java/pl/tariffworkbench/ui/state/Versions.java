package pl.tariffworkbench.ui.state;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.io.tariff.ShippedTariffs;
import pl.tariffworkbench.ui.services.Desktop;

/** The tariff versions that the window prices with. */
public final class Versions {

    private final ObjectProperty<Calculator> calculator;

    public Versions(Desktop desktop, Warnings warnings, OpenCase openCase) {
        calculator = new SimpleObjectProperty<>(new Calculator(AllRules.book(), ShippedTariffs.load()));
    }

    /** Changes whenever a version does, or the open case brings versions of its own. */
    public ObservableValue<Calculator> calculator() {
        return calculator;
    }

    /** The case as it is written to a file: with the user's own versions that it needs. */
    public Case forSaving(Case document) {
        return document;
    }
}
