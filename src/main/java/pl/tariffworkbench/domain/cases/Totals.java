package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The net, VAT and gross of some settled items. They can be added in any order, so a large case need not keep its
 * workings.
 *
 * @param sums one for each rate of VAT that some line has, the highest first
 */
public record Totals(Vat terms, List<Sum> sums) {

    /**
     * The lines at one rate of VAT.
     *
     * @param lineVat the sum of each line's own rounded VAT; kept only where the case rounds that way
     */
    public record Sum(BigDecimal percent, Money net, Money lineVat) {
        private boolean hasRateOf(Sum other) {
            return percent.compareTo(other.percent) == 0;
        }

        private Sum plus(Sum other) {
            return new Sum(percent, net.plus(other.net), lineVat.plus(other.lineVat));
        }
    }

    /** The net and the VAT at one rate, as an invoice states them. */
    public record AtRate(BigDecimal percent, Money net, Money vat) {}

    public Totals {
        sums = List.copyOf(sums);
    }

    public static Totals none(Vat terms) {
        return new Totals(terms, List.of());
    }

    public static Totals of(Vat terms, Settlement settlement) {
        Totals totals = none(terms);
        for (Line line : settlement.outcome().lines()) {
            totals = totals.plus(terms.percentFor(settlement.item(), line), line.amount());
        }
        return totals;
    }

    /** Adds one line's net amount at a rate of VAT. */
    public Totals plus(BigDecimal percent, Money amount) {
        return plus(new Sum(percent, amount, terms.basis() == Vat.Basis.LINE ? amount.percent(percent) : Money.ZERO));
    }

    public Totals plus(Totals other) {
        Totals result = this;
        for (Sum sum : other.sums) {
            result = result.plus(sum);
        }
        return result;
    }

    /** The net and the VAT at each rate, the highest first. With no lines, one zero entry at the case's own rate. */
    public List<AtRate> byRate() {
        if (sums.isEmpty()) {
            return List.of(new AtRate(terms.percent(), Money.ZERO, Money.ZERO));
        }
        return sums.stream()
                .map(sum -> new AtRate(sum.percent(), sum.net(), vatOf(sum)))
                .toList();
    }

    public Money net() {
        return Money.sum(sums, Sum::net);
    }

    public Money vat() {
        return Money.sum(sums, this::vatOf);
    }

    public Money gross() {
        return net().plus(vat());
    }

    /** "VAT 23%", or "VAT 23%, 8%" over the sum of several rates. */
    public Message vatLabel() {
        List<AtRate> rates = byRate();
        if (rates.size() == 1) {
            return Message.of("core.total.vatAt", rates.get(0).percent());
        }
        List<Quantity> percents = rates.stream()
                .map(rate -> Quantity.of(rate.percent(), Unit.PERCENT))
                .toList();
        return Message.of("version.vat.atRates", percents);
    }

    /** The label of one rate's row. Beside other rates, it says which part of the net it taxes. */
    public Message labelOf(AtRate rate) {
        return sums.size() > 1
                ? Message.of("version.vat.onNet", rate.percent(), rate.net())
                : Message.of("core.total.vatAt", rate.percent());
    }

    private Money vatOf(Sum sum) {
        return terms.basis() == Vat.Basis.LINE ? sum.lineVat() : sum.net().percent(sum.percent());
    }

    private Totals plus(Sum added) {
        List<Sum> merged = new ArrayList<>(sums);
        int place = 0;
        while (place < merged.size() && merged.get(place).percent().compareTo(added.percent()) > 0) {
            place++;
        }
        if (place < merged.size() && merged.get(place).hasRateOf(added)) {
            merged.set(place, merged.get(place).plus(added));
        } else {
            merged.add(place, added);
        }
        return new Totals(terms, merged);
    }
}
