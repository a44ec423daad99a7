package pl.tariffworkbench.domain.tariff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The versions that a calculation may use, in a fixed order: the shipped ones first.
 *
 * @param ownIds the user's own versions. They price only the items that name them, so a draft changes no other amount.
 */
public record TariffLibrary(List<TariffVersion> versions, Set<String> ownIds) {

    public TariffLibrary {
        versions = List.copyOf(versions);
        ownIds = Set.copyOf(ownIds);
    }

    public TariffLibrary(List<TariffVersion> versions) {
        this(versions, Set.of());
    }

    /** Finds a version by id, in any letter case. */
    public Optional<TariffVersion> find(String id) {
        String wanted = id.strip();
        for (TariffVersion version : versions) {
            if (version.id().equalsIgnoreCase(wanted)) {
                return Optional.of(version);
            }
        }
        return Optional.empty();
    }

    public List<TariffVersion> of(Family family) {
        return versions.stream().filter(version -> version.family() == family).toList();
    }

    /** Of the shipped versions that cover the day, the one that came into force last; of equals, the first listed. */
    public Optional<TariffVersion> inForce(Family family, LocalDate day) {
        return versions.stream()
                .filter(version ->
                        version.family() == family && version.validity().covers(day))
                .filter(version -> !ownIds.contains(version.id()))
                .max(Comparator.comparing(
                        version -> requireNonNull(version.validity().from())));
    }

    /** A library with the version added, or put in the place of the one with its id. */
    public TariffLibrary with(TariffVersion version) {
        List<TariffVersion> changed = new ArrayList<>(versions);
        find(version.id())
                .ifPresentOrElse(old -> changed.set(changed.indexOf(old), version), () -> changed.add(version));
        return new TariffLibrary(changed, ownIds);
    }

    /** As {@link #with}, for a version of the user's own. */
    public TariffLibrary withOwn(TariffVersion version) {
        Set<String> ids = new HashSet<>(ownIds);
        ids.add(version.id());
        return new TariffLibrary(with(version).versions(), ids);
    }

    public boolean isShipped(String id) {
        return find(id).filter(version -> !ownIds.contains(version.id())).isPresent();
    }

    /** The version that another was copied from, if it is still here. */
    public Optional<TariffVersion> parentOf(TariffVersion version) {
        return Optional.ofNullable(version.parent())
                .flatMap(this::find)
                .filter(parent -> parent.family() == version.family());
    }

    /** The first version of the same family, which shows what tables the family's rules read. */
    public TariffVersion modelOf(TariffVersion version) {
        return of(version.family()).stream().findFirst().orElse(version);
    }
}
