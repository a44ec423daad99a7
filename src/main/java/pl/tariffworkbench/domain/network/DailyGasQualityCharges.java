package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;
import static pl.tariffworkbench.domain.input.NumberFieldKind.signed;
import static pl.tariffworkbench.domain.network.SharedDailyChargeFields.DATE;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FlagFieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Calculates the charges or rebates for one day's gas quality measurements. The factor k depends on the parameter and
 * the side, and for calorific value also on its band and on notice.
 *
 * <pre>
 * content, dew point in kelvin  quantity × k × CG × (X − limit) ÷ limit
 * calorific value               quantity × k × CG × (1 − H ÷ minimum)
 * </pre>
 */
public final class DailyGasQualityCharges {

    private static final Term ZERO_CELSIUS = new Term.Constant(new BigDecimal("273.15"));

    public static final Field<Input> QUANTITY = required("network.quality.quantity", nonNegative("IN", Unit.KWH));
    public static final Field<Input> HYDROGEN_SULPHIDE =
            optional("network.quality.hydrogenSulphide", nonNegative("XSJW", Unit.MG_PER_M3));
    public static final Field<Input> MERCURY =
            optional("network.quality.mercury", nonNegative("XSJW", Unit.MICROGRAM_PER_M3));
    public static final Field<Input> SULPHUR = optional("network.quality.sulphur", nonNegative("XSJW", Unit.MG_PER_M3));
    public static final Field<Input> DEW_POINT = optional("network.quality.dewPoint", signed("t", Unit.CELSIUS));
    public static final Field<Input> CALORIFIC = optional("network.quality.calorific", positive("HZW", Unit.MJ_PER_M3));
    public static final Field<Boolean> NOTIFIED = optional("network.quality.notified", new FlagFieldKind());

    static final CompositeFieldKind COLUMNS =
            CompositeFieldKind.of(DATE, QUANTITY, HYDROGEN_SULPHIDE, MERCURY, SULPHUR, DEW_POINT, CALORIFIC, NOTIFIED);

    private final Inputs row;
    private final LocalDate date;
    private final OffSpecGasPoint side;
    private final Input price;
    private final OutcomeBuilder outcome;
    private final NetworkCode code;

    DailyGasQualityCharges(Inputs row, OffSpecGasPoint side, Input price, OutcomeBuilder outcome) {
        this.row = row;
        this.date = row.get(DATE);
        this.side = side;
        this.price = price;
        this.outcome = outcome;
        this.code = new NetworkCode(outcome.tariffOn(date));
    }

    boolean isMeasured() {
        return Stream.of(HYDROGEN_SULPHIDE, MERCURY, SULPHUR, DEW_POINT, CALORIFIC)
                .anyMatch(row::has);
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (LimitedSubstance substance : LimitedSubstance.values()) {
            row.find(substance.field())
                    .flatMap(measured -> content(substance, measured))
                    .ifPresent(lines::add);
        }
        row.find(DEW_POINT).flatMap(this::dewPoint).ifPresent(lines::add);
        row.find(CALORIFIC).flatMap(this::calorific).ifPresent(lines::add);
        return lines;
    }

    private Optional<Line> content(LimitedSubstance substance, Input measured) {
        if (!substance.isOverLimit(measured, code)) {
            return Optional.empty();
        }
        noteThatConsentDoesNotHelp();
        Figure factor = code.qualityFactor("content", side);
        return Optional.of(line(substance.code(), "NP", factor, excess(measured, code.contentLimit(substance))));
    }

    private Optional<Line> dewPoint(Input measured) {
        NetworkCode.DewPoint season = code.dewPointOn(date);
        outcome.noteInformation(
                "6.2.4", "network.quality.dewPressure", season.pressure().quantity());
        if (!measured.exceeds(season.limit())) {
            return Optional.empty();
        }
        Step actual = measured.plus(ZERO_CELSIUS).named("XSTW", Unit.KELVIN, "network.quality.inKelvin");
        Step limit = season.limit().plus(ZERO_CELSIUS).named("XSTNmax", Unit.KELVIN, "network.quality.limitInKelvin");
        if (!limit.isPositive()) {
            throw Figures.refusal(
                    season.limit().clause(),
                    "network.quality.tooCold",
                    season.limit().meaning());
        }
        noteThatConsentDoesNotHelp();
        if (side == OffSpecGasPoint.EXIT) {
            outcome.noteReading("6.4.5", "network.reading.dewPointAtExit");
        }
        return Optional.of(line("dew-point", "NT", code.qualityFactor("dew-point", side), excess(actual, limit)));
    }

    private Optional<Line> calorific(Input measured) {
        EnergyConversion.checkUnit(measured, outcome);
        Figure minimum = code.calorificMinimum();
        if (!minimum.exceeds(measured)) {
            return Optional.empty();
        }
        outcome.noteReading(side == OffSpecGasPoint.ENTRY ? "6.3.1–3" : "6.4.1–3", "network.reading.calorific");
        Figure factor = code.qualityFactor(calorificFactorRow(measured), side);
        return Optional.of(line("calorific", "NC", factor, Term.ONE.minus(measured.dividedBy(minimum))));
    }

    private String calorificFactorRow(Input measured) {
        if (row.is(NOTIFIED)) {
            return "calorific-notified";
        }
        return CalorificValueVerdict.of(measured, code) == CalorificValueVerdict.REDUCED
                ? "calorific"
                : "calorific-low";
    }

    private void noteThatConsentDoesNotHelp() {
        if (row.is(NOTIFIED)) {
            outcome.noteInformation(side == OffSpecGasPoint.ENTRY ? "6.3.3" : "6.4.3", "network.quality.onlyCalorific");
        }
    }

    private static Term excess(Term measured, Term limit) {
        return measured.minus(limit).dividedBy(limit);
    }

    /** The code's symbols begin with O for a charge and B for a rebate. */
    private Line line(String parameter, String symbolEnd, Figure factor, Term relativeExcess) {
        boolean charge = side == OffSpecGasPoint.ENTRY;
        Term amount = row.get(QUANTITY)
                .as(charge ? "IN" : "OUT")
                .times(factor.unit() == Unit.PERCENT ? factor.percent() : factor)
                .times(price)
                .times(relativeExcess.max(Term.ZERO));
        Message component = Message.of("network.line." + parameter + (charge ? "" : "-rebate"));
        String symbol = (charge ? "O" : "B") + symbolEnd;
        return Line.of(component, DayRange.of(date), factor.clause(), symbol, charge ? amount : amount.negate());
    }
}
