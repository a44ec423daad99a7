package pl.tariffworkbench.analysis.checks;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding.Check;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;

/** Checks a version's dates for overlaps with its operator's other versions, and for a gap before it begins. */
record ValidityChecks(VersionUnderCheck checked) {

    void run() {
        TariffVersion version = checked.version();
        TariffLibrary library = checked.library();
        LocalDate first = version.validity().from();
        if (first == null) {
            return;
        }
        // Only the operator's published versions count. A shipped version is compared with shipped ones only.
        List<TariffVersion> others = library.of(version.family()).stream()
                .filter(other -> !other.id().equalsIgnoreCase(version.id()))
                .filter(other -> other.validity().from() != null)
                .filter(other -> !other.isDraft() && library.operatorOf(other).equals(library.operatorOf(version)))
                .filter(other -> library.isShipped(other.id()) || !library.isShipped(version.id()))
                .toList();
        for (TariffVersion other : others) {
            Validity days = other.validity();
            if (overlap(version.validity(), days)) {
                checked.report(Check.VALIDITY_OVERLAP, null, "check.validity.overlap", other.name(), days.describe());
            }
        }
        if (others.stream().noneMatch(other -> other.validity().covers(first.minusDays(1)))) {
            others.stream()
                    .flatMap(other -> Stream.ofNullable(other.validity().to()))
                    .filter(first::isAfter)
                    // The shipped tariffs expired long ago, which is no gap in the user's own series.
                    .filter(last ->
                            library.isShipped(version.id()) || last.plusYears(1).isAfter(first))
                    .max(Comparator.naturalOrder())
                    .ifPresent(last -> checked.report(
                            Check.VALIDITY_GAP, null, "check.validity.gap", last.plusDays(1), first.minusDays(1)));
        }
    }

    /** A version with no last day simply ends where the next begins. */
    private static boolean overlap(Validity one, Validity other) {
        LocalDate oneStart = requireNonNull(one.from());
        LocalDate otherStart = requireNonNull(other.from());
        return oneStart.equals(otherStart)
                || (one.to() != null && one.covers(otherStart))
                || (other.to() != null && other.covers(oneStart));
    }
}
