package pl.tariffworkbench.analysis.checks;

import static pl.tariffworkbench.domain.storage.StorageTariff.GROUPS;
import static pl.tariffworkbench.domain.storage.StorageTariff.PACKAGES;
import static pl.tariffworkbench.domain.storage.StorageTariff.RATES;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.checks.TariffFinding.Check;
import pl.tariffworkbench.domain.storage.BookingForm;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.storage.StorageService;
import pl.tariffworkbench.domain.tariff.CellAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;

/** A facility's package and unbundled rates both follow from its flexible ones, so each shows a slip in the others. */
record StorageChecks(CheckedVersion inspection) {

    /** A twelfth of a year. */
    private static final BigDecimal HOURS_IN_MONTH = BigDecimal.valueOf(730);

    private static final BigDecimal TOLERANCE = new BigDecimal("0.01");
    private static final BigDecimal UNBUNDLED_RATIO = BigDecimal.valueOf(2);
    private static final List<Component> PARTS = List.of(Component.VOLUME, Component.INJECTION, Component.WITHDRAWAL);

    void run() {
        inspection.requireGroupsOfRates(GROUPS, RATES);
        for (TariffRow group : inspection.version().rows(GROUPS)) {
            Coded.find(BookingForm.class, CheckedVersion.text(group, "form")).ifPresent(form -> check(group, form));
        }
    }

    private void check(TariffRow group, BookingForm form) {
        if (form == BookingForm.PACKAGE) {
            inspection.require(RATES, group.id(), Component.PACKAGES.code());
            PARTS.forEach(part -> inspection.require(PACKAGES, group.id(), part.code()));
            flexibleTwin(group).ifPresent(flexible -> checkSum(group.id(), flexible));
            return;
        }
        PARTS.forEach(part -> inspection.require(RATES, group.id(), part.code()));
        if (form == BookingForm.UNBUNDLED) {
            flexibleTwin(group).ifPresent(flexible -> PARTS.forEach(part -> checkRatio(group.id(), flexible, part)));
        }
    }

    /** 90/40 has no flexible form, and is priced from the standard one. */
    private Optional<String> flexibleTwin(TariffRow group) {
        return inspection.version().rows(GROUPS).stream()
                .filter(other -> CheckedVersion.text(other, "form").equals(BookingForm.FLEXIBLE.code()))
                .filter(other -> Stream.of("facility", "firmness")
                        .allMatch(column ->
                                CheckedVersion.text(other, column).equals(CheckedVersion.text(group, column))))
                .filter(other -> isReverse(other) == isReverse(group))
                .map(TariffRow::id)
                .findFirst();
    }

    private static boolean isReverse(TariffRow group) {
        return CheckedVersion.text(group, "service").equals(StorageService.REVERSE.code());
    }

    private void checkSum(String group, String flexible) {
        CellAddress address = new CellAddress(RATES, group, Component.PACKAGES.code());
        List<BigDecimal> parts = PARTS.stream()
                .flatMap(part -> priceOf(part, group, flexible).stream())
                .toList();
        if (parts.size() < PARTS.size()) {
            return;
        }
        BigDecimal sum = parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        inspection
                .number(address)
                .filter(rate -> rate.subtract(sum).abs().compareTo(sum.multiply(TOLERANCE)) > 0)
                .ifPresent(rate -> inspection.reportRelation(
                        Check.PACKAGE_SUM,
                        address,
                        Rational.of(sum).round(Math.max(0, rate.scale())),
                        "check.packageSum",
                        inspection.inUnitOf(address, rate),
                        inspection.inUnitOf(address, Rational.of(sum).round(Money.PLACES)),
                        flexible,
                        HOURS_IN_MONTH));
    }

    private Optional<BigDecimal> priceOf(Component part, String group, String flexible) {
        return inspection
                .number(PACKAGES, group, part.code())
                .flatMap(content ->
                        inspection.number(RATES, flexible, part.code()).map(content::multiply))
                .map(price -> part.isHourly() ? price.multiply(HOURS_IN_MONTH) : price);
    }

    private void checkRatio(String group, String flexible, Component part) {
        CellAddress address = new CellAddress(RATES, group, part.code());
        inspection
                .number(RATES, flexible, part.code())
                .map(UNBUNDLED_RATIO::multiply)
                .ifPresent(twice -> inspection
                        .number(address)
                        .filter(rate -> rate.compareTo(twice) != 0)
                        .ifPresent(rate -> inspection.reportRelation(
                                Check.UNBUNDLED_RATIO, address, twice, "check.unbundled", rate, flexible, twice)));
    }
}
