package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Money;

/**
 * The sums of some outcomes. They can be built in any order, so a large case need not keep its workings.
 *
 * @param lineVat the sum of each line's own rounded VAT; kept only where the case rounds that way
 */
public record Totals(Vat terms, BigDecimal net, BigDecimal lineVat) {

    public static Totals none(Vat terms) {
        return new Totals(terms, Money.ZERO, Money.ZERO);
    }

    public static Totals of(Vat terms, Outcome outcome) {
        BigDecimal lineVat = terms.basis() == Vat.Basis.LINE
                ? outcome.lines().stream().map(line -> terms.on(line.amount())).reduce(Money.ZERO, BigDecimal::add)
                : Money.ZERO;
        return new Totals(terms, outcome.net(), lineVat);
    }

    public Totals plus(Totals other) {
        return new Totals(terms, net.add(other.net), lineVat.add(other.lineVat));
    }

    public BigDecimal vat() {
        return terms.basis() == Vat.Basis.LINE ? lineVat : terms.on(net);
    }

    public BigDecimal gross() {
        return net.add(vat());
    }
}
