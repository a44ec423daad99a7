package pl.tariffworkbench.ui.state;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.tariff.TariffLibrary;

/** The tariff versions that the window prices with. */
public final class Versions {

    private final ObjectProperty<Calculator> calculator;

    public Versions(TariffLibrary library) {
        calculator = new SimpleObjectProperty<>(new Calculator(AllRules.book(), library));
    }

    /** Changes whenever a version does. */
    public ObservableValue<Calculator> calculator() {
        return calculator;
    }
}
