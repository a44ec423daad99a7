package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The fee for a connection to the distribution network (10). Group B pays a lump sum by its capacity and a rate for
 * each metre past those that the lump sum covers, plus a share of a large meter and of any extras. The others pay a
 * share of the actual outlay.
 *
 * <pre>
 * group B     Op = OR + Sp × Lp
 * the others  Op = N × share
 * </pre>
 */
public final class DistributionConnectionRule extends BuiltInRule {

    public static final String ID = "distribution.connection";

    public enum ConnectionClass {
        A("A"),
        B("B"),
        C("C"),
        REBUILD("rebuild");

        private final String spelling;

        ConnectionClass(String spelling) {
            this.spelling = spelling;
        }

        String key() {
            return spelling.toLowerCase(Locale.ROOT);
        }

        Choice<ConnectionClass> choice() {
            return Choice.of(this, spelling, Message.of("distribution.connectionClass." + key()));
        }
    }

    public static final Field<ConnectionClass> CLASS = required(
            "distribution.connection.class",
            ChoiceFieldKind.of(List.of(ConnectionClass.values()), ConnectionClass::choice)
                    .listedIn("10.1"));
    public static final Field<Input> OUTLAY = required("distribution.connection.outlay", nonNegative("N", Unit.PLN))
            .ignoredUnless(inputs -> !byRates(inputs));
    public static final Field<GasSubtype> GAS =
            SharedDistributionFields.GAS.ignoredUnless(DistributionConnectionRule::byRates);
    public static final Field<Input> CAPACITY = required(
                    "distribution.connection.capacity",
                    positive("b", Unit.NONE)
                            .unitFrom(inputs -> SharedDistributionFields.tariff(inputs)
                                    .connectionMeasure()
                                    .capacity()))
            .ignoredUnless(DistributionConnectionRule::byRates);
    public static final Field<Input> LENGTH = required("distribution.connection.length", nonNegative("L", Unit.METRE))
            .ignoredUnless(DistributionConnectionRule::byRates);
    public static final Field<Input> METER_COST = optional(
                    "distribution.connection.meterCost", nonNegative("Nu", Unit.PLN))
            .ignoredUnless(DistributionConnectionRule::byRates)
            .rare();
    public static final Field<Input> EXTRAS = optional("distribution.connection.extras", nonNegative("Ne", Unit.PLN))
            .ignoredUnless(DistributionConnectionRule::byRates)
            .rare();

    public DistributionConnectionRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION)
                .fields(CLASS, OUTLAY, GAS, CAPACITY, LENGTH, METER_COST, EXTRAS));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        if (!byRates(inputs)) {
            String shareOf = inputs.get(CLASS).key();
            addShare(DistributionLineKind.CONNECTION, inputs.get(OUTLAY), shareOf, outcome);
            return;
        }

        DistributionTariff tariff = new DistributionTariff(outcome.tariff());
        Term.Symbolic capacity = BilledQuantityConverter.whole(inputs.get(CAPACITY));
        ConnectionFeeBand band = bandOf(capacity, inputs, tariff);
        addFeeByRates(band, capacity, inputs.get(LENGTH), outcome);
        addMeter(capacity, inputs, tariff, outcome);
        inputs.find(EXTRAS)
                .ifPresent(cost -> addShare(DistributionLineKind.CONNECTION_EXTRAS, cost, "extras", outcome));

        Message limits = band.capacity().describe();
        outcome.add(Finding.stated(Message.of("distribution.finding.connectionBand"), "10.13", limits));
        outcome.noteInformation("10.6", "distribution.notice.cabinet");
    }

    /** OR + Sp × Lp, as a line each (10.4, 10.13). */
    private static void addFeeByRates(
            ConnectionFeeBand band, Term.Symbolic capacity, Input length, OutcomeBuilder outcome) {
        Step furtherMetres = length.minus(new DistributionTariff(outcome.tariff()).connectionLength())
                .rounded(0)
                .named("Lp", Unit.METRE, "distribution.symbol.furtherMetres");

        outcome.add(DistributionLineKind.CONNECTION_LUMP.line(null, "10.4, 10.13", band.lumpSum(capacity)));
        if (furtherMetres.isPositive()) {
            outcome.add(DistributionLineKind.CONNECTION_LENGTH.line(
                    null, "10.4, 10.13", band.perMetre().times(furtherMetres)));
        }
    }

    /** A small customer's meter is free (10.9). The others pay a share of its cost (10.10). */
    private static void addMeter(Term capacity, Inputs inputs, DistributionTariff tariff, OutcomeBuilder outcome) {
        Figure smallLimit = tariff.smallConnectionLimit(inputs.get(GAS).type());
        Optional<Input> cost = inputs.find(METER_COST);
        if (!capacity.exceeds(smallLimit)) {
            outcome.noteInformation("10.9", "distribution.notice.meterFree", smallLimit.quantity());
        } else if (cost.isPresent()) {
            addShare(DistributionLineKind.CONNECTION_METER, cost.get(), "meter", outcome);
        } else {
            outcome.noteNotDue("10.10", "distribution.notice.meterNotGiven");
        }
    }

    private static ConnectionFeeBand bandOf(Term.Symbolic capacity, Inputs inputs, DistributionTariff tariff) {
        List<ConnectionFeeBand> fitting = tariff.connectionBands().stream()
                .filter(band -> band.capacity().contains(capacity))
                .toList();
        if (fitting.size() != 1) {
            throw inputs.refusal(
                    CAPACITY,
                    "10.13",
                    "distribution.refusal.connectionBands",
                    tariff.name(),
                    capacity.quantity(),
                    fitting.size());
        }
        return fitting.get(0);
    }

    private static void addShare(DistributionLineKind lineKind, Input cost, String shareOf, OutcomeBuilder outcome) {
        Figure share = new DistributionTariff(outcome.tariff()).connectionShare(shareOf);
        outcome.add(lineKind.line(null, share.clause(), cost.times(share.percent())));
    }

    private static boolean byRates(Inputs inputs) {
        return inputs.get(CLASS) == ConnectionClass.B;
    }
}
