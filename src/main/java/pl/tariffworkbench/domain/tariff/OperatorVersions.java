package pl.tariffworkbench.domain.tariff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;

/** The published versions of one operator in one family, which succeed each other. */
public record OperatorVersions(String id, Family family, List<TariffVersion> versions) {

    public static final Comparator<TariffVersion> BY_FIRST_DAY = Comparator.comparing(
            version -> version.validity().from(), Comparator.nullsFirst(Comparator.naturalOrder()));

    public OperatorVersions {
        versions = List.copyOf(versions);
    }

    public String name() {
        return VersionOperatorAndStatus.operatorName(id);
    }

    /** Of the versions that cover the day, the one that came into force last; of equals, the first listed. */
    public Optional<TariffVersion> inForce(LocalDate day) {
        return versions.stream()
                .filter(version -> version.validity().covers(day) && !isSuperseded(version, day))
                .max(BY_FIRST_DAY);
    }

    /**
     * The other versions that begin on the same day as this one and are in force on a day. A choice by date between
     * them is ambiguous.
     */
    public List<TariffVersion> beginningWith(TariffVersion version, LocalDate day) {
        return versions.stream()
                .filter(other -> !other.id().equals(version.id())
                        && BY_FIRST_DAY.compare(other, version) == 0
                        && other.validity().covers(day))
                .toList();
    }

    /** The versions in force on some of the days, in the order of time. */
    public List<TariffVersion> inForceDuring(DayRange days) {
        Map<String, TariffVersion> byId = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(days.from()),
                        turningDays().filter(days::contains).sorted())
                .flatMap(day -> inForce(day).stream())
                .forEach(version -> byId.putIfAbsent(version.id(), version));
        return List.copyOf(byId.values());
    }

    /** The days on which one of the versions comes into force, or has just ended. */
    public Stream<LocalDate> turningDays() {
        return versions.stream()
                .map(TariffVersion::validity)
                .flatMap(validity -> Stream.concat(
                        Stream.ofNullable(validity.from()),
                        Stream.ofNullable(validity.to()).map(last -> last.plusDays(1))));
    }

    /** For a version with no last day: the one that ends it by coming into force. */
    public Optional<TariffVersion> successorOf(TariffVersion version) {
        if (version.validity().from() == null || version.validity().to() != null) {
            return Optional.empty();
        }
        return versions.stream()
                .filter(later -> BY_FIRST_DAY.compare(later, version) > 0)
                .min(BY_FIRST_DAY);
    }

    public TariffVersion newest() {
        return Collections.max(versions, BY_FIRST_DAY);
    }

    /** A version with no last day ends when a later one begins, and does not come back when that one expires. */
    private boolean isSuperseded(TariffVersion version, LocalDate day) {
        return successorOf(version)
                .filter(next -> !day.isBefore(requireNonNull(next.validity().from())))
                .isPresent();
    }
}
