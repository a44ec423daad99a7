package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;

/** A number before and after, in one unit. */
public record BeforeAfter(Rational before, Rational after) {

    private static final Rational HUNDRED = Rational.of(100);
    private static final int USUAL_PLACES = 1;
    private static final int MOST_PLACES = 6;

    public static BeforeAfter of(BigDecimal before, BigDecimal after) {
        return new BeforeAfter(Rational.of(before), Rational.of(after));
    }

    public static BeforeAfter of(Money before, Money after) {
        return new BeforeAfter(before.exact(), after.exact());
    }

    public Rational difference() {
        return after.minus(before);
    }

    /** 1 for a rise, −1 for a fall, 0 for neither. */
    int direction() {
        return difference().signum();
    }

    /** The change as a percentage of the old absolute value, so it has the difference's sign. Empty if that is zero. */
    public Optional<Rational> percent() {
        return before.signum() == 0
                ? Optional.empty()
                : Optional.of(difference().times(HUNDRED).dividedBy(before.abs()));
    }

    /** The percentage to one decimal place, or to more if a real change would otherwise show as zero. */
    public Optional<BigDecimal> roundedPercent() {
        return percent().map(percent -> {
            int places = USUAL_PLACES;
            while (percent.signum() != 0 && percent.round(places).signum() == 0 && places < MOST_PLACES) {
                places++;
            }
            return percent.round(places);
        });
    }
}
