package pl.tariffworkbench.domain.tariff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Lists;

/**
 * The versions that a calculation may use, in a fixed order: the shipped ones first.
 *
 * @param ownIds the versions that are not shipped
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

    /** The version's own operator, else its parent's. A version with neither is an operator by itself. */
    public String operatorOf(TariffVersion version) {
        return lineage(version)
                .map(TariffVersion::operator)
                .filter(operator -> !operator.isEmpty())
                .findFirst()
                .orElseGet(() -> VersionOperatorAndStatus.operatorId(version.id()));
    }

    /** Each operator's published versions of a family, in the order in which the operators first appear. */
    public List<OperatorVersions> operators(Family family) {
        Map<String, List<TariffVersion>> byOperator = new LinkedHashMap<>();
        for (TariffVersion version : versions) {
            if (version.family() == family && !version.isDraft()) {
                byOperator
                        .computeIfAbsent(operatorOf(version), operator -> new ArrayList<>())
                        .add(version);
            }
        }
        return byOperator.entrySet().stream()
                .map(entry -> new OperatorVersions(entry.getKey(), family, entry.getValue()))
                .toList();
    }

    public Optional<OperatorVersions> operator(Family family, String id) {
        String wanted = VersionOperatorAndStatus.operatorId(id);
        return operators(family).stream()
                .filter(operator -> operator.id().equals(wanted))
                .findFirst();
    }

    /**
     * The published version in force on a day.
     *
     * @param operator null for whichever operator has one; if several do, there is no answer
     */
    public Optional<TariffVersion> inForce(Family family, @Nullable String operator, LocalDate day) {
        if (operator != null) {
            return operator(family, operator).flatMap(found -> found.inForce(day));
        }
        return Lists.only(operators(family).stream()
                .flatMap(each -> each.inForce(day).stream())
                .toList());
    }

    /** The published version with the latest first day. One whose dates are unknown comes before all others. */
    public Optional<TariffVersion> newestPublished(Family family) {
        return of(family).stream().filter(version -> !version.isDraft()).max(OperatorVersions.BY_FIRST_DAY);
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

    /** As {@link #withOwn}, but ahead of any own version with the same first day, so that dates choose this one. */
    public TariffLibrary withPreferred(TariffVersion version) {
        TariffLibrary added = withOwn(version);
        List<TariffVersion> ordered = new ArrayList<>(added.versions);
        LocalDate firstDay = version.validity().from();
        for (int place = 0; firstDay != null && place < ordered.size(); place++) {
            TariffVersion other = ordered.get(place);
            if (added.ownIds.contains(other.id())
                    && other.family() == version.family()
                    && firstDay.equals(other.validity().from())) {
                ordered.remove(version);
                ordered.add(place, version);
                break;
            }
        }
        return new TariffLibrary(ordered, added.ownIds);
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

    /** The version, its parent, and so on. The list ends even if hand-edited parents form a cycle. */
    public List<TariffVersion> lineageOf(TariffVersion version) {
        return lineage(version).toList();
    }

    private Stream<TariffVersion> lineage(TariffVersion version) {
        return Stream.iterate(
                        version, Objects::nonNull, child -> parentOf(child).orElse(null))
                .limit(versions.size() + 1L);
    }

    /** The first version of the same family, which shows what tables its built-in rules read; else the version itself. */
    public TariffVersion modelOf(TariffVersion version) {
        return version.family().hasBuiltInRules()
                ? of(version.family()).stream().findFirst().orElse(version)
                : version;
    }
}
