package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MonthFieldKind;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The gas price CG, which the network code's charges use, is the weighted mean price of what the operator bought some
 * months earlier. If it bought nothing then, the price before stays (6.6).
 *
 * <pre>
 * CG = Σ quantity × price ÷ Σ energy
 * </pre>
 */
public final class MeanGasPurchasePriceRule extends BuiltInRule {

    public static final String ID = "network.gas-price";

    private static final String CLAUSE = "6.6.1";
    private static final int PLACES = 5;

    public static final Field<YearMonth> MONTH = required("network.gas-price.month", new MonthFieldKind());
    public static final Field<YearMonth> BOUGHT = required("network.gas-price.purchase.month", new MonthFieldKind());
    public static final Field<Input> CALORIFIC = optional("network.gas-price.calorific", EnergyConversion.PER_M3);
    public static final Field<Input> QUANTITY = required(
            "network.gas-price.quantity",
            nonNegative("Q", Unit.KWH).unitFrom(row -> byVolume(row) ? Unit.M3 : Unit.KWH));
    public static final Field<Input> PRICE = required(
            "network.gas-price.price",
            nonNegative("C", Unit.PLN_PER_KWH).unitFrom(row -> byVolume(row) ? Unit.PLN_PER_M3 : Unit.PLN_PER_KWH));
    public static final Field<List<Inputs>> PURCHASES = required(
            "network.gas-price.purchases",
            table(BOUGHT, CALORIFIC, QUANTITY, PRICE).nonEmpty());

    /** CG, in zł/kWh. */
    public static final Result<BigDecimal> GAS_PRICE = Result.number("price");

    public MeanGasPurchasePriceRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(MONTH, PURCHASES)
                .results(GAS_PRICE)
                .month(MONTH));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        YearMonth regular = inputs.get(MONTH).minusMonths(new NetworkCode(outcome.tariff()).priceLagMonths());
        YearMonth basis = lastMonthWithPurchases(regular, inputs);
        List<Inputs> purchases = inputs.get(PURCHASES).stream()
                .filter(purchase -> purchase.get(BOUGHT).equals(basis))
                .toList();
        Step price = meanPrice(purchases, basis);

        Message reason = basis.equals(regular)
                ? Message.of("network.gas-price.regular", basis)
                : Message.of("network.gas-price.carriedOver", regular, basis);
        GAS_PRICE.set(outcome, price.value().round(PLACES), Finding.computed(CLAUSE, price, reason));
        purchases.forEach(purchase ->
                purchase.find(CALORIFIC).ifPresent(calorific -> EnergyConversion.checkUnit(calorific, outcome)));
        outcome.noteReading(CLAUSE, "network.reading.pricePlaces", PLACES);
    }

    private static YearMonth lastMonthWithPurchases(YearMonth latest, Inputs inputs) {
        return inputs.get(PURCHASES).stream()
                .filter(purchase -> purchase.get(QUANTITY).isPositive())
                .map(purchase -> purchase.get(BOUGHT))
                .filter(month -> !month.isAfter(latest))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> inputs.refusal(PURCHASES, CLAUSE, "network.gas-price.noPurchase", latest));
    }

    private static Step meanPrice(List<Inputs> purchases, YearMonth month) {
        List<Term> costs = new ArrayList<>();
        List<Term> energies = new ArrayList<>();
        for (Inputs purchase : purchases) {
            Input quantity = purchase.get(QUANTITY);
            costs.add(quantity.times(purchase.get(PRICE)));
            energies.add(purchase.find(CALORIFIC).map(quantity::times).orElse(quantity));
        }

        Step cost = Term.sum(costs).named("K", Unit.PLN, "network.gas-price.cost", month);
        Step energy = Term.sum(energies).named("E", Unit.KWH, "network.gas-price.energy", month);
        return cost.dividedBy(energy).rounded(PLACES).named("CG", Unit.PLN_PER_KWH, "network.field.price");
    }

    /** A purchase with a calorific value is given in m³. */
    private static boolean byVolume(Inputs purchase) {
        return purchase.has(CALORIFIC);
    }
}
