package pl.tariffworkbench.domain.storage;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.math.BigDecimal;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Capacities are stated for gas of a reference calorific value (2). A higher value raises them and a lower one reduces
 * them, while the fee stays the same (5.1.12, 7.1.6).
 *
 * <pre>
 * actual = booked × Hs ÷ reference
 * </pre>
 */
public final class CalorificCapacityScalingRule extends BuiltInRule {

    public static final String ID = "storage.calorific";

    private static final int PLACES = 3;

    public static final Field<Input> CALORIFIC =
            required("storage.calorific.calorific", positive("Hs", Unit.MJ_PER_M3));

    public static final Field<Input> VOLUME = optional("storage.calorific.volume", nonNegative("Vc", Unit.MWH));
    public static final Field<Input> INJECTION =
            optional("storage.calorific.injection", nonNegative("Mz", Unit.MWH_PER_HOUR));
    public static final Field<Input> WITHDRAWAL =
            optional("storage.calorific.withdrawal", nonNegative("Mo", Unit.MWH_PER_HOUR));

    public static final Result<BigDecimal> ACTUAL_VOLUME = Result.number("volume");
    public static final Result<BigDecimal> ACTUAL_INJECTION = Result.number("injection");
    public static final Result<BigDecimal> ACTUAL_WITHDRAWAL = Result.number("withdrawal");

    public CalorificCapacityScalingRule() {
        super(new RuleDescription(ID, Family.STORAGE)
                .fields(CALORIFIC, VOLUME, INJECTION, WITHDRAWAL)
                .results(ACTUAL_VOLUME, ACTUAL_INJECTION, ACTUAL_WITHDRAWAL));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        if (Stream.of(VOLUME, INJECTION, WITHDRAWAL).noneMatch(inputs::has)) {
            throw inputs.refusal(VOLUME, "", "storage.calorific.nothingGiven");
        }

        Figure reference = new StorageTariff(outcome.tariff()).referenceCalorific();
        report(VOLUME, ACTUAL_VOLUME, reference, inputs, outcome);
        report(INJECTION, ACTUAL_INJECTION, reference, inputs, outcome);
        report(WITHDRAWAL, ACTUAL_WITHDRAWAL, reference, inputs, outcome);

        outcome.noteReading(reference.clause(), "storage.reading.calorific");
        outcome.noteInformation(
                reference.exceeds(inputs.get(CALORIFIC)) ? "7.1.6" : "5.1.12", "storage.calorific.feeUnchanged");
    }

    private static void report(
            Field<Input> field, Result<BigDecimal> result, Figure reference, Inputs inputs, OutcomeBuilder outcome) {
        inputs.find(field).ifPresent(booked -> {
            Step actual = booked.times(inputs.get(CALORIFIC))
                    .dividedBy(reference)
                    .rounded(PLACES)
                    .named(booked.symbol() + "′", booked.unit(), "storage.calorific.actual", field.label());
            result.set(outcome, actual.value().round(PLACES), Finding.computed(reference.clause(), actual));
        });
    }
}
