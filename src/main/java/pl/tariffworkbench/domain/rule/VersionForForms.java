package pl.tariffworkbench.domain.rule;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.OperatorVersions;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/** The version from which an item's choices, units and conditions are taken while it is not being priced. */
public final class VersionForForms {
    private VersionForForms() {}

    /**
     * Picks the version that the item names, else the one in force on its first day, else its operator's newest, else
     * any that the rule can read.
     */
    public static Optional<TariffVersion> of(
            VersionRequest request, Rule rule, Value.Entries values, TariffLibrary library) {
        Optional<TariffVersion> any = rule.versionsIn(library).stream().findFirst();
        Optional<TariffVersion> named =
                Optional.ofNullable(request.tariff()).flatMap(library::find).filter(rule::canBePricedBy);
        if (named.isPresent() || any.isEmpty()) {
            return named;
        }

        List<OperatorVersions> operators = rule.operatorsIn(library, request.operator());
        return firstDay(rule, values, any.get())
                .flatMap(day -> operators.stream()
                        .flatMap(operator -> operator.inForce(day).stream())
                        .findFirst())
                .or(() -> operators.stream()
                        .filter(operator -> request.operator() != null)
                        .findFirst()
                        .map(OperatorVersions::newest))
                .or(() -> any);
    }

    /** Empty for a rule that has no dates, or while they are unusable. */
    public static Optional<LocalDate> firstDay(Rule rule, Value.Entries values, TariffVersion version) {
        return days(rule, values, version).map(DayRange::from);
    }

    public static Optional<DayRange> days(Rule rule, Value.Entries values, TariffVersion version) {
        return RefusalException.attempt(() -> rule.days(Inputs.of(values, version)))
                .flatMap(days -> days);
    }
}
