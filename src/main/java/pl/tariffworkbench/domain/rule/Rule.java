package pl.tariffworkbench.domain.rule;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.OperatorVersions;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;

/** One settlement rule. Its title is the text {@code id.title}, and its one-line summary {@code id.summary}. */
public interface Rule {

    /** Its name in files, such as {@code storage.booking}. */
    String id();

    /** The families whose versions can price it. */
    Set<Family> families();

    /** In the order that a form shows them. A field's condition may look only at earlier ones. */
    List<Field<?>> fields();

    /** The gas days that the item is about, if any. They pick the version in force and are held against its validity. */
    default Optional<DayRange> days(Inputs inputs) {
        return Optional.empty();
    }

    /** The rows of the item's {@code changes}, for a rule that takes them. See {@link RateChanges}. */
    default List<Inputs> changes(Inputs inputs) {
        return List.of();
    }

    /** Writes the lines, findings and notices on the worksheet, or throws a {@code RefusalException}. */
    void settle(Inputs inputs, OutcomeBuilder sheet);

    /** Whether it searches, and so may take too long to run between keystrokes. */
    default boolean isSlow() {
        return false;
    }

    /** Those that can price it. */
    default List<TariffVersion> versionsIn(TariffLibrary library) {
        return library.versions().stream()
                .filter(version -> families().contains(version.family()))
                .toList();
    }

    /** The operators that have published a version that can price it. */
    default List<OperatorVersions> operatorsIn(TariffLibrary library) {
        return families().stream()
                .sorted()
                .flatMap(family -> library.operators(family).stream())
                .toList();
    }

    default Message title() {
        return Message.of(id() + ".title");
    }

    default Message summary() {
        return Message.of(id() + ".summary");
    }
}
