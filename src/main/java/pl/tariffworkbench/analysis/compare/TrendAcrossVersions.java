package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A rate or a bill under each of several versions, in one unit.
 *
 * @param values one for each version; empty where it gives no comparable value
 */
public record TrendAcrossVersions(Phrase name, Unit unit, List<Optional<Rational>> values) {
    private static final Rational HUNDRED = Rational.of(100);
    private static final int INDEX_PLACES = 1;
    private static final int MOST_PLACES = 6;

    /** A way to show the values. An index is 100 under the first version that has a value. */
    public enum Measure implements CodedEnum {
        VALUE,
        INDEX,
        REAL_VALUE,
        REAL_INDEX;

        public Message label() {
            return Message.of("history.measure." + code());
        }

        public boolean isReal() {
            return this == REAL_VALUE || this == REAL_INDEX;
        }

        public boolean isIndex() {
            return this == INDEX || this == REAL_INDEX;
        }
    }

    /** The version that an index starts from. Empty where the first value is zero, or there is none. */
    public Optional<Integer> base() {
        return Lists.indexes(values.size(), version -> values.get(version).isPresent()).stream()
                .findFirst()
                .filter(version -> values.get(version).orElseThrow().signum() != 0);
    }

    public Optional<Rational> exact(Measure measure, int version, InflationIndex prices) {
        if (measure.isReal() && !prices.isGiven()) {
            return Optional.empty();
        }
        Function<Integer, Optional<Rational>> value =
                at -> values.get(at).map(nominal -> measure.isReal() ? prices.deflate(nominal, at) : nominal);
        return measure.isIndex()
                ? base().flatMap(value)
                        .flatMap(first -> value.apply(version)
                                .map(own -> own.times(HUNDRED).dividedBy(first)))
                : value.apply(version);
    }

    /** The value for display: an index to one place, a bill to the grosz, and a rate to at most six places. */
    public Optional<BigDecimal> shown(Measure measure, int version, InflationIndex prices) {
        return exact(measure, version, prices).map(number -> number.round(measure.isIndex() ? INDEX_PLACES : places()));
    }

    /** The decimal places to show. They are the same for every version, so that the digits line up. */
    public int places() {
        return unit == Unit.PLN
                ? Money.PLACES
                : values.stream()
                        .flatMap(Optional::stream)
                        .mapToInt(TrendAcrossVersions::placesOf)
                        .reduce(Money.PLACES, Math::max);
    }

    private static int placesOf(Rational value) {
        return value.fitsIn(MOST_PLACES) ? Math.min(value.approximate().scale(), MOST_PLACES) : MOST_PLACES - 2;
    }
}
