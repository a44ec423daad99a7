package pl.tariffworkbench.analysis.checks;

import static pl.tariffworkbench.domain.storage.StorageTariff.GROUPS;
import static pl.tariffworkbench.domain.storage.StorageTariff.PACKAGES;
import static pl.tariffworkbench.domain.storage.StorageTariff.RATES;

import java.math.BigDecimal;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding.Check;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;

/**
 * Checks that a storage version has the rates that its groups need, and that package and unbundled rates agree with the
 * flexible rates that they are derived from.
 */
record StorageChecks(VersionUnderCheck checked) {

    void run() {
        checked.requireGroupsOfRates(GROUPS, RATES);
        for (TariffRow group : checked.rows(GROUPS)) {
            CodedEnum.find(CapacityBundling.class, group.text("form")).ifPresent(form -> requireCells(group, form));
            RateRelation.ofStorage(checked.version(), group).stream()
                    .filter(relation -> relation.isKnownIn(checked.version()))
                    .forEach(this::check);
        }
    }

    private void requireCells(TariffRow group, CapacityBundling form) {
        if (form == CapacityBundling.PACKAGE) {
            checked.require(RATES, group.id(), StorageFeeComponent.PACKAGES.code());
            RateRelation.PARTS.forEach(part -> checked.require(PACKAGES, group.id(), part.code()));
        } else {
            RateRelation.PARTS.forEach(part -> checked.require(RATES, group.id(), part.code()));
        }
    }

    private void check(RateRelation relation) {
        TariffCellAddress address = relation.rate();
        BigDecimal rate = number(address);
        BigDecimal sum = relation.sum(this::number);
        if (relation.allows(rate, sum)) {
            return;
        }
        String flexibleGroup = relation.weights().keySet().iterator().next().row();
        if (relation.check() == Check.UNBUNDLED_RATIO) {
            checked.reportRelation(Check.UNBUNDLED_RATIO, address, sum, "check.unbundled", rate, flexibleGroup, sum);
            return;
        }
        checked.reportRelation(
                Check.PACKAGE_SUM,
                address,
                Rational.of(sum).round(Math.max(0, rate.scale())),
                "check.packageSum",
                checked.inUnitOf(address, rate),
                checked.inUnitOf(address, Rational.of(sum).round(Money.PLACES)),
                flexibleGroup,
                RateRelation.HOURS_IN_MONTH);
    }

    private BigDecimal number(TariffCellAddress address) {
        return checked.version().number(address).orElseThrow();
    }
}
