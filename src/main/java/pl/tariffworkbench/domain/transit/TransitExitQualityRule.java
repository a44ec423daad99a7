package pl.tariffworkbench.domain.transit;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.signed;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Gas that is delivered with too much hydrogen sulphide or sulphur, or too high a dew point, earns a rebate for each
 * day and each such parameter (8.3–8.7).
 *
 * <pre>
 * B = −I × factor × CRG × (X − limit) ÷ |limit|
 * </pre>
 */
public final class TransitExitQualityRule extends BuiltInRule {

    public static final String ID = "transit.quality";

    public static final Field<LocalDate> DATE = required("transit.quality.date", new DayFieldKind());
    public static final Field<Input> QUANTITY = required("transit.quality.quantity", nonNegative("I", Unit.KWH));
    public static final Field<Input> PRICE = required("transit.quality.price", nonNegative("CRG", Unit.PLN_PER_KWH));

    /** Each is named as its row in the tariff's table. */
    private static final List<Field<Input>> PARAMETERS = List.of(
            optional("transit.quality.hydrogenSulphide", nonNegative("X", Unit.MG_PER_M3)),
            optional("transit.quality.sulphur", nonNegative("X", Unit.MG_PER_M3)),
            optional("transit.quality.dewPoint", signed("X", Unit.CELSIUS)));

    public static final Field<List<Inputs>> DAYS = required(
            "transit.quality.days",
            table(Stream.<Field<?>>concat(Stream.of(DATE, QUANTITY, PRICE), PARAMETERS.stream())
                            .toList())
                    .nonEmpty());

    public TransitExitQualityRule() {
        super(new RuleDescription(ID, Family.TRANSIT)
                .fields(DAYS)
                .daysOfRows(DAYS, DATE)
                .seriesInput(new MeterSeriesFieldMapping.DayRows(DAYS, DATE, QUANTITY, Optional.of(PRICE))));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        Set<LocalDate> seen = new HashSet<>();
        List<LocalDate> withinLimits = new ArrayList<>();
        for (Inputs day : inputs.get(DAYS)) {
            LocalDate date = day.get(DATE);
            if (!seen.add(date)) {
                outcome.noteInformation("8.5", "transit.quality.repeated", date);
            }
            TransitTariff tariff = new TransitTariff(outcome.tariffOn(date));
            List<Line> rebates = PARAMETERS.stream()
                    .flatMap(parameter -> rebate(day, parameter, tariff).stream())
                    .toList();
            rebates.forEach(outcome::add);
            if (PARAMETERS.stream().noneMatch(day::has)) {
                outcome.noteInformation("8.3, 8.4", "transit.quality.notMeasured", date);
            } else if (rebates.isEmpty()) {
                withinLimits.add(date);
            }
        }
        if (!withinLimits.isEmpty()) {
            outcome.noteInformation("8.3, 8.4", "transit.quality.withinLimits", withinLimits);
        }
    }

    private static Optional<Line> rebate(Inputs day, Field<Input> parameter, TransitTariff tariff) {
        return day.find(parameter)
                .filter(measured -> measured.exceeds(tariff.exitLimit(parameter.name())))
                .map(measured -> line(day, parameter.name(), measured, tariff));
    }

    private static Line line(Inputs day, String parameter, Input measured, TransitTariff tariff) {
        Figure limit = tariff.exitLimit(parameter);
        Figure factor = tariff.exitRebateFactor(parameter);
        // Only the dew point's limit can lie below zero, and 8.7 divides by its absolute value.
        Term divisor = measured.unit() == Unit.CELSIUS && limit.value().signum() < 0 ? limit.abs() : limit.positive();
        Term rebate = day.get(QUANTITY)
                .times(factor)
                .times(day.get(PRICE))
                .times(measured.minus(limit))
                .dividedBy(divisor);
        Message component = Message.of("transit.line.quality." + parameter);
        return Line.of(component, DayRange.of(day.get(DATE)), factor.clause(), "B", rebate.negate());
    }
}
