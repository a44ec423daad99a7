package pl.tariffworkbench.analysis.checks;

import static pl.tariffworkbench.domain.storage.StorageTariff.GROUPS;
import static pl.tariffworkbench.domain.storage.StorageTariff.PACKAGES;
import static pl.tariffworkbench.domain.storage.StorageTariff.RATES;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding.Check;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;

/** A facility's package and unbundled rates both follow from its flexible ones, so each shows a slip in the others. */
record StorageChecks(VersionCheckContext inspection) {

    void run() {
        inspection.requireGroupsOfRates(GROUPS, RATES);
        for (TariffRow group : inspection.version().rows(GROUPS)) {
            CodedEnum.find(CapacityBundling.class, VersionCheckContext.text(group, "form"))
                    .ifPresent(form -> check(group, form));
        }
    }

    private void check(TariffRow group, CapacityBundling form) {
        if (form == CapacityBundling.PACKAGE) {
            inspection.require(RATES, group.id(), StorageFeeComponent.PACKAGES.code());
            RateRelation.PARTS.forEach(part -> inspection.require(PACKAGES, group.id(), part.code()));
            flexibleTwin(group).ifPresent(flexible -> checkSum(group.id(), flexible));
            return;
        }
        RateRelation.PARTS.forEach(part -> inspection.require(RATES, group.id(), part.code()));
        if (form == CapacityBundling.UNBUNDLED) {
            flexibleTwin(group)
                    .ifPresent(flexible -> RateRelation.PARTS.forEach(part -> checkRatio(group.id(), flexible, part)));
        }
    }

    private Optional<String> flexibleTwin(TariffRow group) {
        return RateRelation.flexibleTwin(inspection.version(), group);
    }

    private void checkSum(String group, String flexible) {
        TariffCellAddress address = new TariffCellAddress(RATES, group, StorageFeeComponent.PACKAGES.code());
        List<BigDecimal> parts = RateRelation.PARTS.stream()
                .flatMap(part -> priceOf(part, group, flexible).stream())
                .toList();
        if (parts.size() < RateRelation.PARTS.size()) {
            return;
        }
        BigDecimal sum = parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        inspection
                .number(address)
                .filter(rate -> rate.subtract(sum).abs().compareTo(sum.multiply(RateRelation.PACKAGE_TOLERANCE)) > 0)
                .ifPresent(rate -> inspection.reportRelation(
                        Check.PACKAGE_SUM,
                        address,
                        Rational.of(sum).round(Math.max(0, rate.scale())),
                        "check.packageSum",
                        inspection.inUnitOf(address, rate),
                        inspection.inUnitOf(address, Rational.of(sum).round(Money.PLACES)),
                        flexible,
                        RateRelation.HOURS_IN_MONTH));
    }

    private Optional<BigDecimal> priceOf(StorageFeeComponent part, String group, String flexible) {
        return inspection
                .number(PACKAGES, group, part.code())
                .flatMap(content ->
                        inspection.number(RATES, flexible, part.code()).map(content::multiply))
                .map(price -> part.isHourly() ? price.multiply(RateRelation.HOURS_IN_MONTH) : price);
    }

    private void checkRatio(String group, String flexible, StorageFeeComponent part) {
        TariffCellAddress address = new TariffCellAddress(RATES, group, part.code());
        inspection
                .number(RATES, flexible, part.code())
                .map(RateRelation.UNBUNDLED_RATIO::multiply)
                .ifPresent(twice -> inspection
                        .number(address)
                        .filter(rate -> rate.compareTo(twice) != 0)
                        .ifPresent(rate -> inspection.reportRelation(
                                Check.UNBUNDLED_RATIO, address, twice, "check.unbundled", rate, flexible, twice)));
    }
}
