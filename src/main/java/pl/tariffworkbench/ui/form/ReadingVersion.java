package pl.tariffworkbench.ui.form;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.RefusalException;

/** The version from which a form takes its choices, units and conditions. */
final class ReadingVersion {

    private ReadingVersion() {}

    static List<TariffVersion> offered(Rule rule, TariffLibrary library) {
        return library.versions().stream()
                .filter(version -> rule.families().contains(version.family()))
                .toList();
    }

    /** The one that the item names, else the one in force on its first day, else any that the rule can read. */
    static Optional<TariffVersion> of(Item item, Rule rule, TariffLibrary library) {
        List<TariffVersion> offered = offered(rule, library);
        Optional<TariffVersion> any = offered.stream().findFirst();
        return Optional.ofNullable(item.tariff())
                .flatMap(library::find)
                .filter(offered::contains)
                .or(() -> any.flatMap(version ->
                        firstDay(item, rule, version).flatMap(day -> library.inForce(version.family(), day))))
                .or(() -> any);
    }

    /** Empty for a rule that has no dates, or while they are unusable. */
    static Optional<LocalDate> firstDay(Item item, Rule rule, TariffVersion version) {
        return RefusalException.attempt(() -> rule.days(Inputs.of(item.inputs(), version, notice -> {})))
                .flatMap(days -> days.map(DayRange::from));
    }

    /** The versions as the choices of a field. */
    static ChoiceKind<String> asChoices(List<TariffVersion> versions) {
        return new ChoiceKind<>(
                inputs -> versions.stream()
                        .map(version -> Choice.of(version.id(), version.id(), LocalText.verbatim(version.name())))
                        .toList(),
                "");
    }
}
