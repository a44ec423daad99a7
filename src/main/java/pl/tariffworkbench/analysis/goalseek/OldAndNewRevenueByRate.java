package pl.tariffworkbench.analysis.goalseek;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The revenue from each rate, old and new, on the same quantities, as § 9(3) of the tariff regulation requires. The
 * amounts are rate × quantity, before each bill's lines are rounded.
 */
public record OldAndNewRevenueByRate(List<Row> rows) {
    /** One rate, with what the portfolio pays at its old and its new value. */
    public record Row(
            TariffCellAddress address,
            Phrase name,
            Unit unit,
            boolean variable,
            BigDecimal oldRate,
            BigDecimal newRate,
            Money oldRevenue,
            Money newRevenue) {
        public boolean isPaid() {
            return oldRevenue.signum() != 0;
        }

        public Optional<BigDecimal> percent() {
            return BeforeAfter.of(oldRate, newRate).roundedPercent();
        }
    }

    /** The rates that the portfolio pays, the largest first, then the other ones that change. */
    static OldAndNewRevenueByRate of(
            GoalSeekBaseVersionRates baseRates,
            TariffVersion base,
            LinearRevenueEstimator estimator,
            BigDecimal[] rates) {
        List<Row> rows = new ArrayList<>();
        BigDecimal[] original = baseRates.original();
        for (int rate = 0; rate < baseRates.size(); rate++) {
            TariffCellAddress address = baseRates.address(rate);
            BigDecimal quantity = BigDecimal.valueOf(estimator.slope(rate));
            if (quantity.signum() != 0 || rates[rate].compareTo(original[rate]) != 0) {
                rows.add(new Row(
                        address,
                        RateFigureClassifier.nameOf(base, address),
                        base.cell(address).orElseThrow().unit(),
                        baseRates.isVariable(rate),
                        original[rate],
                        rates[rate],
                        Money.rounded(quantity.multiply(original[rate])),
                        Money.rounded(quantity.multiply(rates[rate]))));
            }
        }
        rows.sort(Comparator.comparing(Row::oldRevenue).reversed());
        return new OldAndNewRevenueByRate(List.copyOf(rows));
    }

    /** The percentage of the revenue from rates that fixed fees earn. Empty unless both kinds of fee are paid. */
    public Optional<BeforeAfter> fixedShares() {
        if (rows.stream().filter(Row::isPaid).map(Row::variable).distinct().count() < 2) {
            return Optional.empty();
        }
        return Optional.of(new BeforeAfter(fixedShare(Row::oldRevenue), fixedShare(Row::newRevenue)));
    }

    private Rational fixedShare(Function<Row, Money> revenue) {
        Money fixed = Money.sum(Lists.without(rows, Row::variable), revenue);
        Money all = Money.sum(rows, revenue);
        return all.signum() == 0
                ? Rational.ZERO
                : fixed.exact().times(Rational.of(100)).dividedBy(all.exact());
    }
}
