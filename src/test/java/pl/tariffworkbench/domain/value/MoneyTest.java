package pl.tariffworkbench.domain.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.testing.Fixtures;

class MoneyTest {

    @ParameterizedTest
    @CsvSource({"2.345, 2.35", "-2.345, -2.35", "2.3449, 2.34", "-0.004, 0.00", "1E+3, 1000.00"})
    void roundsHalfAwayFromZero(BigDecimal exact, String rounded) {
        assertThat(Money.rounded(exact)).hasToString(rounded);
    }

    @Test
    void anAmountIsTheSameHoweverItWasWritten() {
        assertThat(money("5")).isEqualTo(money("5.000")).hasSameHashCodeAs(money("5.000"));
    }

    @Test
    void aFractionOfAGroszIsNeverRoundedUnasked() {
        assertThatThrownBy(() -> money("5.001")).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void sharesAreRoundedOnce() {
        assertThat(money("10.50").percent(new BigDecimal("23"))).isEqualTo(money("2.42"));
        assertThat(money("-10.50").percent(new BigDecimal("23"))).isEqualTo(money("-2.42"));
        assertThat(money("100").per(new BigDecimal("6"))).isEqualTo(new BigDecimal("16.67"));
    }

    @Test
    void theSumOfNothingHasTwoPlaces() {
        assertThat(Money.sum(List.of())).hasToString("0.00");
        assertThat(Money.sum(List.of(money("0.10"), money("0.20"), money("-1"))))
                .hasToString("-0.70");
    }

    @Test
    void aMessageWritesItWithItsCurrency() {
        assertThat(Fixtures.plain(Fixtures.ENGLISH.get("core.itself", money("64500"))))
                .isEqualTo("64 500.00 zł");
    }

    private static Money money(String zloty) {
        return new Money(new BigDecimal(zloty));
    }
}
