package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.network.SharedDailyChargeFields.DATE;
import static pl.tariffworkbench.domain.network.SharedDailyChargeFields.PRICE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FlagFieldKind;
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
 * A shipper that takes more or less than its approved daily nomination NZ pays for the part beyond a tolerance T,
 * unless the operator is at fault (5.4.4, 5.4.5). A zero nomination has no tolerance. Hs turns m³ into the kWh that the
 * gas price CG is for.
 *
 * <pre>
 * PNWW = |NZ − IG| ÷ NZ
 * ONWW = (PNWW − T) × NZ × Hs × k × CG
 * </pre>
 */
public final class NominationDeviationRule extends BuiltInRule {

    public static final String ID = "network.deviation";

    public static final Field<Input> CALORIFIC = EnergyConversion.CALORIFIC;

    public static final Field<Input> NOMINATED = required("network.deviation.nominated", nonNegative("NZ", Unit.M3));
    public static final Field<Input> TAKEN = required("network.deviation.taken", nonNegative("IG", Unit.M3));
    public static final Field<Boolean> OPERATOR_FAULT =
            optional("network.deviation.operatorFault", new FlagFieldKind());
    public static final Field<List<Inputs>> DAYS = required(
            "network.deviation.days",
            table(DATE, NOMINATED, TAKEN, OPERATOR_FAULT).nonEmpty());

    public NominationDeviationRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(PRICE, CALORIFIC, DAYS)
                .daysOfRows(DAYS, DATE)
                .seriesInput(new MeterSeriesFieldMapping.DayRows(DAYS, DATE, TAKEN, Optional.empty())));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        List<LocalDate> tolerated = new ArrayList<>();
        List<LocalDate> excused = new ArrayList<>();
        for (Inputs day : SharedDailyChargeFields.inOrder(inputs.get(DAYS), outcome)) {
            LocalDate date = day.get(DATE);
            NetworkCode code = new NetworkCode(outcome.tariffOn(date));
            Term chargeable = chargeable(day, code);
            if (!chargeable.isPositive()) {
                tolerated.add(date);
            } else if (day.is(OPERATOR_FAULT)) {
                excused.add(date);
            } else {
                outcome.add(charge(chargeable, day, code));
                outcome.noteReading("6.6.2", "network.reading.conversion");
            }
        }
        EnergyConversion.checkUnit(inputs.get(CALORIFIC), outcome);
        SharedDailyChargeFields.noteDays(tolerated, "5.4.4.1.2", "network.deviation.tolerated", outcome);
        SharedDailyChargeFields.noteDays(excused, "5.4.5", "network.deviation.excused", outcome);
    }

    private static Line charge(Term chargeable, Inputs day, NetworkCode code) {
        Figure factor = day.get(NOMINATED).isPositive() ? code.deviationFactor() : code.zeroNominationFactor();
        Term charge = chargeable
                .times(day.item().get(CALORIFIC))
                .times(factor)
                .times(day.item().get(PRICE));
        return Line.of(
                Message.of("network.line.deviation"), DayRange.of(day.get(DATE)), factor.clause(), "ONWW", charge);
    }

    /** How far, in m³, the gas taken may lie above or below a nomination at no charge. */
    public static Term margin(Term nominated, NetworkCode code) {
        return nominated.times(code.deviationTolerance().percent());
    }

    /** In m³. A zero nomination has no tolerance. */
    private static Term chargeable(Inputs day, NetworkCode code) {
        Input nominated = day.get(NOMINATED);
        if (!nominated.isPositive()) {
            return day.get(TAKEN);
        }
        Step relative = nominated
                .minus(day.get(TAKEN))
                .abs()
                .dividedBy(nominated)
                .times(Term.constant(100))
                .named("PNWW", Unit.PERCENT, "network.deviation.relative");
        return relative.percent()
                .minus(code.deviationTolerance().percent())
                .max(Term.ZERO)
                .times(nominated);
    }
}
