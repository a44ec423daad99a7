package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FlagFieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The fees for services done on request in one visit (9, 4.1.6, 4.1.9). A test that the customer asks for is free if it
 * finds a fault. Each service after the first costs less, since the journey is shared.
 *
 * <pre>
 * O = max(cost passed on + fee + further seals × seal fee − travel discount, 0)
 * </pre>
 */
public final class ExtraServiceFeesRule extends BuiltInRule {

    public static final String ID = "distribution.services";

    public static final Field<ExtraService> SERVICE =
            required("distribution.services.service", ChoiceFieldKind.of(ExtraService.class, ExtraService.KEY_PREFIX));
    public static final Field<Boolean> FAULT_FOUND = optional("distribution.services.faultFound", new FlagFieldKind())
            .ignoredUnless(row -> row.get(SERVICE).isTest());
    public static final Field<Boolean> OWN_METER = optional("distribution.services.ownMeter", new FlagFieldKind())
            .ignoredUnless(row -> row.get(SERVICE) == ExtraService.METER_TEST);
    public static final Field<Input> COST = optional("distribution.services.cost", nonNegative("C", Unit.PLN))
            .ignoredUnless(row -> row.get(SERVICE).hasCost());
    public static final Field<Input> SEALS = optional(
                    "distribution.services.seals", nonNegative("N", Unit.NONE).whole())
            .ignoredUnless(row -> row.get(SERVICE).isInTable());
    public static final Field<List<Inputs>> VISIT = required(
            "distribution.services.visit",
            table(SERVICE, COST, SEALS, FAULT_FOUND, OWN_METER).nonEmpty());

    public ExtraServiceFeesRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION).fields(SharedDistributionFields.GROUP, VISIT));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        DistributionTariff tariff = new DistributionTariff(outcome.tariff());
        DistributionGroup group = tariff.group(inputs.get(SharedDistributionFields.GROUP));
        if (group.isRegasification()) {
            outcome.noteReading("9.1", "distribution.reading.servicesRegasification");
        }

        List<Inputs> sharingJourney = new ArrayList<>();
        for (Inputs row : inputs.get(VISIT)) {
            ExtraService service = row.get(SERVICE);
            if (!service.isInTable()) {
                Figure fee = tariff.fee(DistributionTariff.SERVICE_FEES, service, group.isSmall());
                outcome.add(line(service, fee.clause(), fee));
                continue;
            }
            outcome.add(isFree(row) ? free(row, outcome) : charged(row, group, sharingJourney, outcome));
            sharingJourney.add(row);
        }
    }

    /** A test that the customer asks for is free if it finds a fault; a check of their own meter, if it finds none. */
    private static boolean isFree(Inputs row) {
        return row.is(OWN_METER) ? !row.is(FAULT_FOUND) : row.is(FAULT_FOUND);
    }

    private static Line free(Inputs row, OutcomeBuilder outcome) {
        ExtraService service = row.get(SERVICE);
        String clause = row.is(OWN_METER) ? "9.5" : "9.4";
        String key = row.is(OWN_METER) ? "distribution.notice.ownMeterSound" : "distribution.notice.faultFound";
        outcome.noteInformation(clause, key, service.label());
        return line(service, clause, Term.ZERO);
    }

    private static Line charged(Inputs row, DistributionGroup group, List<Inputs> earlier, OutcomeBuilder outcome) {
        ExtraService service = row.get(SERVICE);
        if (service.hasCost() && !row.has(COST)) {
            throw row.refusal(COST, "9.1", "distribution.refusal.needsCost");
        }
        if (service == ExtraService.GAS_TEST) {
            outcome.noteReading("9.1", "distribution.reading.sampling");
        }

        DistributionTariff tariff = new DistributionTariff(outcome.tariff());
        boolean sharesJourney = !earlier.isEmpty();
        Term fee = fee(row, group, sharesJourney, tariff);
        if (sharesJourney && earlier.stream().allMatch(ExtraServiceFeesRule::isFree)) {
            outcome.noteReading("9.3", "distribution.reading.freeTestCounts");
        }

        List<String> clauses = new ArrayList<>(List.of("9.1"));
        furtherSeals(row, tariff).ifPresent(seals -> clauses.add("9.2"));
        if (sharesJourney) {
            clauses.add("9.3");
        }
        if (row.is(OWN_METER)) {
            clauses.add("9.5");
        }
        return line(service, String.join(", ", clauses), fee);
    }

    /** The amount for one service. A gas test has no fee of its own, only the cost that is passed on. */
    private static Term fee(Inputs row, DistributionGroup group, boolean sharesJourney, DistributionTariff tariff) {
        List<Term> parts = new ArrayList<>();
        row.find(COST).ifPresent(parts::add);
        if (row.get(SERVICE) != ExtraService.GAS_TEST) {
            parts.add(tariff.fee(DistributionTariff.SERVICE_FEES, row.get(SERVICE), group.isSmall()));
        }
        furtherSeals(row, tariff).ifPresent(seals -> parts.add(seals.times(tariff.sealFee())));

        Term fee = Term.sum(parts);
        return sharesJourney ? fee.minus(tariff.travelDiscount()).max(Term.ZERO) : fee;
    }

    private static Optional<Term> furtherSeals(Inputs row, DistributionTariff tariff) {
        return row.find(SEALS).map(seals -> seals.minus(tariff.sealsIncluded())).filter(Term::isPositive);
    }

    private static Line line(ExtraService service, String clause, Term amount) {
        return Line.of(service.label(), null, clause, "O", amount);
    }
}
