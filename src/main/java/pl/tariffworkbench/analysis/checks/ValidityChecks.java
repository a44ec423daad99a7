package pl.tariffworkbench.analysis.checks;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.checks.TariffFinding.Check;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/** Days that two versions of a family both claim, and days that none covers before this one begins. */
final class ValidityChecks {

    private ValidityChecks() {}

    static void run(CheckedVersion inspection) {
        TariffVersion version = inspection.version();
        TariffLibrary library = inspection.library();
        LocalDate first = version.validity().from();
        if (first == null) {
            return;
        }
        // A user's draft is no fault of a shipped version.
        List<TariffVersion> others = library.of(version.family()).stream()
                .filter(other -> !other.id().equalsIgnoreCase(version.id()))
                .filter(other -> other.validity().from() != null)
                .filter(other -> library.isShipped(other.id()) || !library.isShipped(version.id()))
                .toList();
        for (TariffVersion other : others) {
            if (other.validity().covers(first)
                    || version.validity().covers(requireNonNull(other.validity().from()))) {
                inspection.report(
                        Check.VALIDITY_OVERLAP,
                        null,
                        "check.validity.overlap",
                        other.name(),
                        other.validity().describe());
            }
        }
        if (others.stream().noneMatch(other -> other.validity().covers(first.minusDays(1)))) {
            others.stream()
                    .flatMap(other -> Stream.ofNullable(other.validity().to()))
                    .filter(first::isAfter)
                    .max(Comparator.naturalOrder())
                    .ifPresent(last -> inspection.report(
                            Check.VALIDITY_GAP, null, "check.validity.gap", last.plusDays(1), first.minusDays(1)));
        }
    }
}
