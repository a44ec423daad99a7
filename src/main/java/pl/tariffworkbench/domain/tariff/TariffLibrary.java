package pl.tariffworkbench.domain.tariff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The versions that a calculation may use, in a fixed order: the shipped ones first. */
public record TariffLibrary(List<TariffVersion> versions) {

    public TariffLibrary {
        versions = List.copyOf(versions);
    }

    /** Finds a version by id, in any letter case. */
    public Optional<TariffVersion> find(String id) {
        String wanted = id.strip();
        return versions.stream()
                .filter(version -> version.id().equalsIgnoreCase(wanted))
                .findFirst();
    }

    public List<TariffVersion> of(Family family) {
        return versions.stream().filter(version -> version.family() == family).toList();
    }

    /** Of the versions that cover the day, the one that came into force last; of equals, the first listed. */
    public Optional<TariffVersion> inForce(Family family, LocalDate day) {
        return versions.stream()
                .filter(version ->
                        version.family() == family && version.validity().covers(day))
                .max(Comparator.comparing(
                        version -> requireNonNull(version.validity().from())));
    }

    /** A library with the version added, or put in the place of the one with its id. */
    public TariffLibrary with(TariffVersion version) {
        List<TariffVersion> changed = new ArrayList<>(versions);
        find(version.id())
                .ifPresentOrElse(old -> changed.set(changed.indexOf(old), version), () -> changed.add(version));
        return new TariffLibrary(changed);
    }
}
