package pl.tariffworkbench.ui.repricing;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.repricing.ItemMapping;
import pl.tariffworkbench.analysis.repricing.MappingQuestions;
import pl.tariffworkbench.domain.common.ConversionFactor;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.entry.CheckedNumber;
import pl.tariffworkbench.ui.entry.NumberEntry;

/** The user's answers on withdrawn groups, units and tariff areas. */
public final class MappingViewModel {
    private final ObjectProperty<ItemMapping> mapping = new SimpleObjectProperty<>(ItemMapping.NONE);
    private final ObjectProperty<MappingQuestions> questions = new SimpleObjectProperty<>(MappingQuestions.NONE);
    private final CheckedNumber factor;

    public MappingViewModel(ObservableValue<Texts> texts) {
        factor = new CheckedNumber(texts, ConversionFactor.KIND::problemWith, this::takeFactor);
    }

    public ObservableValue<ItemMapping> mapping() {
        return mapping;
    }

    /** Those of the latest result. They stay while the next is worked out. */
    public ObjectProperty<MappingQuestions> questions() {
        return questions;
    }

    public int unanswered() {
        return questions.get().unansweredBy(mapping.get());
    }

    public NumberEntry conversionFactor() {
        return factor.entry();
    }

    public void chooseSuccessor(String withdrawn, Optional<String> successor) {
        mapping.set(mapping.get().withSuccessor(withdrawn, successor.orElse(null)));
    }

    public void chooseArea(Optional<String> area) {
        mapping.set(mapping.get().withArea(area.orElse(null)));
    }

    private void takeFactor() {
        mapping.set(mapping.get().withConversionFactor(factor.value().orElse(null)));
    }
}
