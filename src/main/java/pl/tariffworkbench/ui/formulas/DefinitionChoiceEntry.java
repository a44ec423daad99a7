package pl.tariffworkbench.ui.formulas;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;

/** The state of a control that picks one value from a list. */
final class DefinitionChoiceEntry<T> extends DefinitionEntry {

    /** The list's choices, and the chosen one. */
    record State<T>(List<T> choices, T chosen) {}

    private final Supplier<List<T>> choices;
    private final Function<T, Phrase> label;
    private final Supplier<T> value;
    private final Consumer<T> whenChosen;
    private final ObjectProperty<Optional<State<T>>> state = new SimpleObjectProperty<>(Optional.empty());

    DefinitionChoiceEntry(
            String id,
            Supplier<List<T>> choices,
            Function<T, Phrase> label,
            Supplier<T> value,
            Consumer<T> whenChosen) {
        super(id);
        this.choices = choices;
        this.label = label;
        this.value = value;
        this.whenChosen = whenChosen;
    }

    static DefinitionChoiceEntry<Unit> ofUnit(Supplier<Texts> texts, Supplier<Unit> value, Consumer<Unit> whenChosen) {
        return new DefinitionChoiceEntry<>(
                "unit",
                () -> List.of(Unit.values()),
                unit -> unit == Unit.NONE
                        ? Message.of("formula.form.noUnit")
                        : BilingualText.verbatim(texts.get().unit(unit)),
                value,
                whenChosen);
    }

    /** Empty until the value has been read. */
    ObservableValue<Optional<State<T>>> state() {
        return state;
    }

    Phrase labelOf(T choice) {
        return label.apply(choice);
    }

    void choose(T choice) {
        attempt(() -> whenChosen.accept(choice));
        if (problem().getValue().isPresent()) {
            // The control still shows the refused choice, so force a change that puts the old one back.
            state.set(Optional.empty());
            read();
        }
    }

    @Override
    void read() {
        state.set(Optional.of(new State<>(choices.get(), value.get())));
    }
}
