package pl.tariffworkbench.domain.rule;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/** The version from which an item's choices, units and conditions are taken while it is not being priced. */
public final class FormVersion {
    private FormVersion() {}

    /** The one that the item names, else the one in force on its first day, else any that the rule can read. */
    public static Optional<TariffVersion> of(
            Rule rule, @Nullable String named, Value.Entries values, TariffLibrary library) {
        List<TariffVersion> offered = rule.versionsIn(library);
        Optional<TariffVersion> any = offered.stream().findFirst();

        return Optional.ofNullable(named)
                .flatMap(library::find)
                .filter(version -> rule.families().contains(version.family()))
                .or(() -> any.flatMap(version ->
                        firstDay(rule, values, version).flatMap(day -> library.inForce(version.family(), day))))
                .or(() -> any);
    }

    /** Empty for a rule that has no dates, or while they are unusable. */
    public static Optional<LocalDate> firstDay(Rule rule, Value.Entries values, TariffVersion version) {
        return RefusalException.attempt(() -> rule.days(Inputs.of(values, version, notice -> {})))
                .flatMap(days -> days.map(DayRange::from));
    }
}
