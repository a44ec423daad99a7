package pl.tariffworkbench.domain.rule;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/** Picks the version that prices an item, or refuses with the ones that could. */
record VersionChoice(Rule rule, TariffLibrary library) {

    TariffVersion named(String id) {
        return named(id, Figures.TARIFF_FIELD);
    }

    TariffVersion named(String id, String field) {
        TariffVersion version = library.find(id)
                .orElseThrow(
                        () -> new RefusalException("", field, Message.of("core.version.unknown", id, candidateIds())));
        if (!rule.families().contains(version.family())) {
            throw new RefusalException(
                    "", field, Message.of("core.version.otherFamily", version.name(), rule.title(), candidateIds()));
        }
        return version;
    }

    /** For an item that names no version. Any version of the family will do to read its dates. */
    TariffVersion firstInForce(Value.Entries values) {
        List<TariffVersion> candidates = rule.versionsIn(library);
        if (rule.families().size() == 1 && !candidates.isEmpty()) {
            Inputs inputs = Inputs.of(values, candidates.get(0), notice -> {});
            inputs.checkNames(rule.fields());
            Optional<DayRange> days = rule.days(inputs);
            if (days.isPresent()) {
                return inForce(candidates.get(0).family(), days.get().from());
            }
        }
        throw new RefusalException("", Figures.TARIFF_FIELD, Message.of("core.version.needed", candidateIds()));
    }

    TariffVersion inForce(Family family, LocalDate day) {
        return library.inForce(family, day)
                .orElseThrow(() -> new RefusalException(
                        "", Figures.TARIFF_FIELD, Message.of("core.version.noneInForce", day, candidateIds())));
    }

    /** The days on which one of the family's versions comes into force, or has just ended. */
    Stream<LocalDate> turningDays(Family family) {
        return library.of(family).stream()
                .map(TariffVersion::validity)
                .flatMap(validity -> Stream.concat(
                        Stream.ofNullable(validity.from()),
                        Stream.ofNullable(validity.to()).map(last -> last.plusDays(1))));
    }

    private List<String> candidateIds() {
        return rule.versionsIn(library).stream().map(TariffVersion::id).toList();
    }
}
