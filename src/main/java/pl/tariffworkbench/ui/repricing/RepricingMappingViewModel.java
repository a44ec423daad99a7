package pl.tariffworkbench.ui.repricing;

import java.math.BigDecimal;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.repricing.RepricingMappingQuestions;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.common.ConversionFactorField;
import pl.tariffworkbench.ui.entry.CheckedNumberEntry;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** The user's answers on withdrawn groups, units and tariff areas. They are part of the open case. */
public final class RepricingMappingViewModel {
    private final ObjectProperty<RepricingMapping> mapping = new SimpleObjectProperty<>(RepricingMapping.NONE);
    private final ObjectProperty<RepricingMappingQuestions> questions =
            new SimpleObjectProperty<>(RepricingMappingQuestions.NONE);
    private final CheckedNumberEntry factor;
    private final OpenCase openCase;

    public RepricingMappingViewModel(Workbench workbench) {
        openCase = workbench.openCase();
        factor = new CheckedNumberEntry(
                workbench.preferences().texts(), ConversionFactorField.KIND::problemWith, this::takeFactor);
        openCase.value().subscribe(document -> follow(document.comparison().mapping()));
    }

    public ObservableValue<RepricingMapping> mapping() {
        return mapping;
    }

    /** The questions of the latest result. They stay while the next is calculated. */
    public ObjectProperty<RepricingMappingQuestions> questions() {
        return questions;
    }

    public int unanswered() {
        return questions.get().unansweredBy(mapping.get());
    }

    public NumberEntry conversionFactor() {
        return factor.entry();
    }

    public void chooseSuccessor(String withdrawn, Optional<String> successor) {
        save("", mapping.get().withSuccessor(withdrawn, successor.orElse(null)));
    }

    public void chooseArea(Optional<String> area) {
        save("", mapping.get().withArea(area.orElse(null)));
    }

    private void takeFactor() {
        save("mapping-factor", mapping.get().withConversionFactor(factor.value().orElse(null)));
    }

    private void save(String topic, RepricingMapping answers) {
        openCase.edit(
                topic, document -> document.withComparison(document.comparison().withMapping(answers)));
    }

    /** A factor that is being typed is left as it is written. */
    private void follow(RepricingMapping saved) {
        Optional<BigDecimal> savedFactor = Optional.ofNullable(saved.conversionFactor());
        if (!savedFactor.equals(factor.value())) {
            factor.show(savedFactor);
        }
        mapping.set(saved);
    }
}
