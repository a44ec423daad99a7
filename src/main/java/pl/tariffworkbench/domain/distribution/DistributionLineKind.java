package pl.tariffworkbench.domain.distribution;

import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** The kinds of line on a distribution bill, each with its symbol and label. */
enum DistributionLineKind implements CodedEnum {
    VARIABLE("Oz"),
    FIXED("Os"),
    SUBSCRIPTION("Oa"),
    REBATE("B"),
    OVERRUN("Op"),
    IGNORED_CURTAILMENT("Op"),
    TRUE_UP("K"),
    ILLEGAL_USE("Onpg"),
    CONNECTION("Op"),
    CONNECTION_LUMP("OR"),
    CONNECTION_LENGTH("OL"),
    CONNECTION_METER("Ou"),
    CONNECTION_EXTRAS("Oe");

    private final String symbol;

    DistributionLineKind(String symbol) {
        this.symbol = symbol;
    }

    Line line(@Nullable DayRange period, String clause, Term amount) {
        Message component = Message.of("distribution.line." + code());
        return Line.of(component, period, clause, symbol, amount);
    }
}
