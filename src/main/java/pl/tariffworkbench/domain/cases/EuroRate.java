package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The rate at which amounts are also shown in euro. They are still billed in złoty.
 *
 * @param rate złoty for one euro
 */
public record EuroRate(BigDecimal rate, LocalDate date) {
    public static final NumberFieldKind RATE =
            NumberFieldKind.positive("", Unit.PLN).atMost(100);

    public EuroRate {
        RATE.problemWith(rate).ifPresent(problem -> {
            throw new RefusalException("", "rate", problem);
        });
    }

    /** The amount in euro, rounded to the cent. */
    public BigDecimal inEuro(Money amount) {
        return inEuro(amount.zloty());
    }

    public BigDecimal inEuro(BigDecimal zloty) {
        return zloty.divide(rate, Money.PLACES, RoundingMode.HALF_UP);
    }
}
