package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Unit;

/** The VAT of a case: its rate, and where it is rounded. Real invoices do it both ways. */
public record Vat(BigDecimal percent, Basis basis) {

    /** What a case has unless it says otherwise. */
    public static final Vat STANDARD = new Vat(BigDecimal.valueOf(23), Basis.TOTAL);

    /** The rates that make sense. */
    public static final NumberKind RATE =
            NumberKind.nonNegative("VAT", Unit.PERCENT).atMost(100);

    public enum Basis implements Coded {
        TOTAL,
        LINE;

        public Message label() {
            return Message.of("core.vatBasis." + code());
        }
    }

    /** The VAT on a net amount, to the grosz. */
    public BigDecimal on(BigDecimal net) {
        return Money.round(net.multiply(percent).movePointLeft(2));
    }
}
