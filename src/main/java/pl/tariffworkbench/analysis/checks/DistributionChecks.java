package pl.tariffworkbench.analysis.checks;

import static pl.tariffworkbench.domain.distribution.DistributionTariff.CONNECTION_FEES;
import static pl.tariffworkbench.domain.distribution.DistributionTariff.GROUPS;
import static pl.tariffworkbench.domain.distribution.DistributionTariff.SHORT_TERMS;
import static pl.tariffworkbench.domain.distribution.DistributionTariff.SMALL_LIMITS;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding.Check;
import pl.tariffworkbench.domain.distribution.BandLimits;
import pl.tariffworkbench.domain.distribution.DistributionGroup;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.GasType;
import pl.tariffworkbench.domain.distribution.GroupCriterion;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.distribution.VolumeOrEnergyBasis;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;

/**
 * Checks a distribution version: every delivery point must fall into exactly one group and one band of connection fees,
 * each group needs its rates, and units must be consistent.
 */
record DistributionChecks(VersionUnderCheck checked) {

    private static final String CAPACITY = GroupCriterion.CAPACITY.code();

    void run() {
        for (TariffTable rates : rateTables()) {
            checked.requireGroupsOfRates(GROUPS, rates.id());
            checked.rows(GROUPS).forEach(group -> checkRates(group, rates));
        }
        for (GasType gas : GasType.values()) {
            List<TariffRow> groups = checked.rows(GROUPS).stream()
                    .filter(group -> group.text("gas").equals(gas.code()))
                    .filter(group -> !isOfKind(group, DistributionGroup.Category.REGASIFICATION))
                    .filter(group -> !isOfKind(group, DistributionGroup.Category.PREPAID))
                    .toList();
            new BandCoverageCheck(checked, GROUPS, List.of(GroupCriterion.values()))
                    .check(groups, List.of(TariffColumn.choiceLabel(gas.code())));
        }
        new BandCoverageCheck(checked, CONNECTION_FEES, List.of(GroupCriterion.CAPACITY))
                .check(checked.rows(CONNECTION_FEES), List.of());
        checked.rows(CONNECTION_FEES).forEach(this::checkLumpSum);
        checkShortTerms();
        checkUnits();
    }

    private List<TariffTable> rateTables() {
        return new TariffAreas(checked.version()).rateTables();
    }

    private void checkRates(TariffRow group, TariffTable rates) {
        checked.require(rates.id(), group.id(), "variable");
        if (isOfKind(group, DistributionGroup.Category.PREPAID)) {
            return;
        }
        String fixed = isOfKind(group, DistributionGroup.Category.SMALL) ? "fixed-monthly" : "fixed-hourly";
        checked.require(rates.id(), group.id(), fixed);
        if (!rates.cellsOf("subscription").isEmpty()) {
            checked.require(rates.id(), group.id(), "subscription");
        }
    }

    private static boolean isOfKind(TariffRow group, DistributionGroup.Category kind) {
        return group.text("kind").equals(kind.code());
    }

    /** A band's lump sum must equal the fee at the top of the band below it (10.13). */
    private void checkLumpSum(TariffRow band) {
        TariffCellAddress address = new TariffCellAddress(CONNECTION_FEES, band.id(), "base");
        Optional<BigDecimal> start = band.number(CAPACITY + BandLimits.ABOVE);
        Optional<BigDecimal> base = band.number("base");
        if (start.isEmpty() || base.isEmpty()) {
            return;
        }
        checked.rows(CONNECTION_FEES).stream()
                .filter(below -> below.number(CAPACITY + BandLimits.UP_TO)
                        .filter(end -> end.compareTo(start.get()) == 0)
                        .isPresent())
                .flatMap(below -> lumpSum(below, start.get()).stream())
                .filter(reached -> reached.compareTo(base.get()) != 0)
                .forEach(reached -> checked.reportRelation(
                        Check.CONNECTION_STEP,
                        address,
                        reached,
                        "check.connectionStep",
                        checked.inUnitOf(
                                new TariffCellAddress(CONNECTION_FEES, band.id(), CAPACITY + BandLimits.ABOVE),
                                start.get()),
                        Quantity.ofZloty(reached),
                        Quantity.ofZloty(base.get())));
    }

    private Optional<BigDecimal> lumpSum(TariffRow band, BigDecimal capacity) {
        BigDecimal past =
                capacity.subtract(band.number(CAPACITY + BandLimits.ABOVE).orElse(BigDecimal.ZERO));
        BigDecimal added = past.multiply(band.number("per-capacity").orElse(BigDecimal.ZERO));
        return band.number("base").map(base -> Rational.of(base.add(added)).round(Money.PLACES));
    }

    private void checkShortTerms() {
        BigDecimal shorter = BigDecimal.ZERO;
        for (TariffRow term : checked.rows(SHORT_TERMS)) {
            TariffCellAddress address = new TariffCellAddress(SHORT_TERMS, term.id(), "months");
            Optional<BigDecimal> months = term.number("months");
            if (months.isPresent() && months.get().compareTo(shorter) <= 0) {
                checked.report(Check.BAND_ORDER, address, "check.backwards", shorter, months.get());
            }
            shorter = months.orElse(shorter);
        }
    }

    /** One column decides whether each part of the version is in volume or in energy. The others must match it. */
    private void checkUnits() {
        DistributionTariff tariff = DistributionTariff.of(checked.version());
        rateTables().forEach(rates -> checkUnits(tariff.measure(), rates.id(), "variable", "fixed-hourly"));
        checkUnits(tariff.measure(), GROUPS, CAPACITY + BandLimits.ABOVE, CAPACITY + BandLimits.UP_TO);
        checkUnits(tariff.measure(), SMALL_LIMITS, CAPACITY, "regrouped");
        checkUnits(tariff.annualMeasure(), GROUPS, GroupCriterion.ANNUAL.code() + BandLimits.ABOVE);
        checkUnits(tariff.connectionMeasure(), SMALL_LIMITS, "connection");
        checkUnits(tariff.connectionMeasure(), CONNECTION_FEES, CAPACITY + BandLimits.ABOVE, "per-capacity");
    }

    private void checkUnits(VolumeOrEnergyBasis measure, String table, String... columns) {
        String base = measure.quantity().code();
        for (String column : columns) {
            checked.rows(table).stream()
                    .filter(row -> row.cell(column)
                            .filter(cell -> !cell.unit().code().contains(base))
                            .isPresent())
                    .findFirst()
                    .ifPresent(row -> checked.report(
                            Check.UNIT, new TariffCellAddress(table, row.id(), column), "check.mixedUnits", base));
        }
    }
}
