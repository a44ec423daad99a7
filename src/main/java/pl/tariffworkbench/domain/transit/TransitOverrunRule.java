package pl.tariffworkbench.domain.transit;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.time.YearMonth;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.Overrun;
import pl.tariffworkbench.domain.common.RuleWithOverrunFee;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MonthFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A shipper that takes more at an exit than its capacity, or than a curtailment allows, pays for the highest excess as
 * if it had lasted all month, at a multiple of the rate (4.2.2, 5.2.2). Consent, force majeure and a curtailment that
 * was not announced waive the fee.
 *
 * <pre>
 * Opm = (Mmax − M) × T × multiplier × Ss ÷ 100
 * </pre>
 */
public final class TransitOverrunRule extends BuiltInRule implements RuleWithOverrunFee {

    public static final String ID = "transit.overrun";

    public enum Waiver implements CodedEnum {
        CONSENT,
        FORCE_MAJEURE,
        NOT_NOTIFIED
    }

    private static final String WAIVER_PREFIX = "transit.waiver.";

    public static final Field<String> POINT = required("transit.overrun.point", TransitBookingFields.POINT.kind());
    public static final Field<YearMonth> MONTH = required("transit.overrun.month", new MonthFieldKind());
    public static final Field<Input> CAPACITY = required("transit.overrun.capacity", hourly("M"));
    public static final Field<Input> PEAK = required("transit.overrun.peak", hourly("Mmax"));
    public static final Field<Input> LIMIT =
            optional("transit.overrun.limit", hourly("Mo")).rare();
    public static final Field<TransitFlowDirection> FLOW =
            optional("transit.overrun.flow", TransitFlowDirection.CHOICE);
    public static final Field<Waiver> WAIVER = optional(
                    "transit.overrun.waiver", ChoiceFieldKind.of(Waiver.class, WAIVER_PREFIX))
            .rare();

    public TransitOverrunRule() {
        super(new RuleDescription(ID, Family.TRANSIT)
                .fields(POINT, MONTH, CAPACITY, PEAK, LIMIT, FLOW, WAIVER)
                .month(MONTH)
                .seriesInput(new MeterSeriesFieldMapping.Peak(PEAK, MONTH)));
    }

    @Override
    public Overrun overrun(Inputs inputs, Figures tariff) {
        CalendarOrCountFact hours = DayAndHourCounts.hours("T", DayRange.of(inputs.get(MONTH)), tariff.calendar());
        return new Overrun(inputs.get(PEAK), allowed(inputs), hours);
    }

    @Override
    public Figure multiplier(Inputs inputs, Figures tariff) {
        return new TransitTariff(tariff).overrunMultiplier();
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        TransitTariff tariff = new TransitTariff(outcome.tariff());
        noteUnknownFlow(inputs, tariff, outcome);

        Optional<Notice> exemption = whyNothingIsDue(inputs, tariff);
        if (exemption.isPresent()) {
            outcome.add(exemption.get());
            return;
        }

        DayRange month = DayRange.of(inputs.get(MONTH));
        outcome.add(Line.of(Message.of("transit.line.overrun"), month, clause(inputs), "Opm", fee(inputs, tariff)));
        outcome.noteReading("4.4.5, 4.5.9", "transit.reading.overrun");
        if (outcome.ratesIn(month).size() > 1) {
            outcome.noteReading(clause(inputs), "transit.reading.overrunRate");
        }
    }

    private Term fee(Inputs inputs, TransitTariff tariff) {
        Overrun overrun = overrun(inputs, tariff.figures());
        Step excess = overrun.excess().named("ΔM", Unit.KWH_PER_HOUR, "transit.overrun.excess");
        return TransitTariff.inZloty(excess.times(overrun.hours())
                .times(tariff.overrunMultiplier())
                .times(tariff.hourlyRate(inputs.get(POINT))));
    }

    /** Adds a notice if no flow is given: only exits are charged, and the flow decides whether the point is one. */
    private static void noteUnknownFlow(Inputs inputs, TransitTariff tariff, OutcomeBuilder outcome) {
        if (!inputs.has(FLOW)) {
            String point = inputs.get(POINT);
            Message scope = tariff.isForwardEntry(point)
                    ? Message.of("transit.overrun.atEntry", point)
                    : Message.of("transit.overrun.exitsOnly");
            outcome.add(Notice.information("4.1.4, 5.1.6", scope));
        }
    }

    private static Input allowed(Inputs inputs) {
        Input capacity = inputs.get(CAPACITY);
        Input allowed = inputs.find(LIMIT).orElse(capacity);
        if (allowed.exceeds(capacity)) {
            throw inputs.refusal(
                    LIMIT, "4.2.2", "core.curtailment.moreThanBooked", allowed.quantity(), capacity.quantity());
        }
        return allowed;
    }

    private Optional<Notice> whyNothingIsDue(Inputs inputs, TransitTariff tariff) {
        Overrun overrun = overrun(inputs, inputs.tariff());
        if (!overrun.hasExcess()) {
            return Optional.of(Notice.information(
                    clause(inputs),
                    Message.of("transit.overrun.none", overrun.peak().quantity(), overrun.allowedQuantity())));
        }
        if (inputs.is(FLOW, TransitFlowDirection.VIRTUAL)) {
            return Optional.of(Notice.notDue("5.3", Message.of("transit.overrun.virtual")));
        }
        if (inputs.is(FLOW, TransitFlowDirection.FORWARD) && tariff.isForwardEntry(inputs.get(POINT))) {
            return Optional.of(Notice.notDue("4.1.4", Message.of("transit.overrun.entry", inputs.get(POINT))));
        }
        return inputs.find(WAIVER)
                .map(waiver -> Notice.notDue(
                        waivingClause(waiver, inputs),
                        Message.of("transit.overrun.waived", Message.of(WAIVER_PREFIX + waiver.code()))));
    }

    private static String clause(Inputs inputs) {
        return inputs.is(FLOW, TransitFlowDirection.BACKHAUL) ? "5.2.2" : "4.2.2";
    }

    private static String waivingClause(Waiver waiver, Inputs inputs) {
        String exemptions = inputs.is(FLOW, TransitFlowDirection.BACKHAUL) ? "5.1.7" : "4.1.5";
        return switch (waiver) {
            case CONSENT -> clause(inputs);
            case NOT_NOTIFIED -> exemptions + "a";
            case FORCE_MAJEURE -> exemptions + "b";
        };
    }

    private static NumberFieldKind hourly(String symbol) {
        return nonNegative(symbol, Unit.KWH_PER_HOUR);
    }
}
