package pl.tariffworkbench.domain.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RationalTest {

    @Test
    void roundsHalvesAwayFromZeroEvenAfterDividing() {
        Rational third = Rational.of(new BigDecimal("2.345")).dividedBy(Rational.of(3));

        assertThat(third.times(Rational.of(3)).round(2)).isEqualTo("2.35");
        assertThat(third.times(Rational.of(-3)).round(2)).isEqualTo("-2.35");
    }

    @Property(seed = "8")
    void dividingLosesNothing(@ForAll int first, @ForAll int second, @ForAll int divisor) {
        Assume.that(divisor != 0);
        Rational by = Rational.of(divisor);

        Rational sum = Rational.of(first)
                .dividedBy(by)
                .plus(Rational.of(second).dividedBy(by.times(by)).times(by));

        assertThat(sum.times(by))
                .isEqualTo(Rational.of((long) first + second))
                .hasSameHashCodeAs(Rational.of((long) first + second));
        assertThat(Rational.ONE.dividedBy(by).compareTo(Rational.ZERO)).isEqualTo(Integer.signum(divisor));
    }
}
