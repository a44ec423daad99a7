package pl.tariffworkbench.ui.whatif;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.entry.TypedEntry;

/** One end of a sweep's range being typed: a number or a day, or a blank for the usual one. */
final class SweepRangeEndEntry {

    private static final EntryFormat<BigDecimal> DAY_AS_POSITION = EntryFormat.of(
            (typed, texts) -> EntryFormat.DAY.parse(typed, texts).map(SweepPlan::positionOf),
            (position, texts) -> EntryFormat.DAY.format(SweepPlan.dayAt(position), texts));

    private final ObservableValue<Texts> texts;
    private final TypedEntry<BigDecimal> entry;
    private @Nullable WhatIfVariable variable;

    SweepRangeEndEntry(ObservableValue<Texts> texts, Consumer<Optional<BigDecimal>> whenRead) {
        this.texts = texts;
        entry = new TypedEntry<>(
                texts,
                EntryFormat.of(
                        (typed, language) -> format().parse(typed, language),
                        (position, language) -> format().format(position, language)),
                whenRead);
    }

    StringProperty text() {
        return entry.text();
    }

    ObservableValue<Optional<Message>> problem() {
        return entry.problem();
    }

    /** If the position is what the user typed, their spelling stays. */
    void show(WhatIfVariable newVariable, Optional<BigDecimal> position) {
        boolean another = !newVariable.equals(variable);
        variable = newVariable;
        entry.show(position);
        if (another) {
            entry.rewrite();
        }
    }

    String spell(BigDecimal position) {
        return format().format(position, texts.getValue());
    }

    private EntryFormat<BigDecimal> format() {
        return variable == WhatIfVariable.Timing.START ? DAY_AS_POSITION : EntryFormat.NUMBER;
    }
}
