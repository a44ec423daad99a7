package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The type and the sizes of meter that an exit point must have follow from the point's type, its gas and its pressure
 * (9.3.2). There is no arithmetic: of the rows of the table of meters that fit the point, the one with the lowest limit
 * of pressure applies.
 */
public final class RequiredMeterRule extends BuiltInRule {

    public static final String ID = "network.meter";

    public enum Meter implements CodedEnum {
        DIAPHRAGM,
        DIAPHRAGM_PULSE,
        ROTARY_OR_TURBINE
    }

    private static final String CLAUSE = "9.3.2";

    private static final ChoiceFieldKind<String> POINT_TYPES = ChoiceFieldKind.of(
            List.of("WS", "WR"), type -> Choice.of(type, type, Message.of("network.meter.type." + type)));

    public static final Field<String> POINT_TYPE = required("network.meter.pointType", POINT_TYPES.listedIn(CLAUSE));
    public static final Field<String> GAS = required(
                    "network.meter.gas",
                    ChoiceFieldKind.ofNames(RequiredMeterRule::gases).listedIn(CLAUSE))
            .ignoredUnless(inputs -> bands(inputs).anyMatch(band -> band.gas().isPresent()));
    public static final Field<Input> PRESSURE = required("network.meter.pressureKpa", nonNegative("p", Unit.KPA))
            .ignoredUnless(inputs ->
                    bands(inputs).anyMatch(band -> band.highestPressure().isPresent()));

    /** Of the bands that hold a pressure, the lowest applies. */
    private static final Comparator<MeterRequirementRow> BY_PRESSURE = Comparator.comparing(
                    (MeterRequirementRow band) -> band.highestPressure().isEmpty())
            .thenComparing(band -> band.highestPressure().map(Figure::value).orElse(Rational.ZERO));

    public static final Result<Meter> METER = Result.constant("meter", Meter.class);
    public static final Result<String> SMALLEST = Result.text("smallest");
    public static final Result<String> LARGEST = Result.text("largest");

    public RequiredMeterRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(POINT_TYPE, GAS, PRESSURE)
                .results(METER, SMALLEST, LARGEST));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        NetworkCode code = new NetworkCode(outcome.tariff());
        MeterRequirementRow band = code.meters().stream()
                .filter(candidate -> fits(candidate, inputs))
                .min(BY_PRESSURE)
                .orElseThrow(() -> inputs.refusal(POINT_TYPE, CLAUSE, "network.meter.noBand"));

        METER.set(outcome, band.meter(), explain(band, inputs));
        band.smallest().ifPresent(size -> reportSize(SMALLEST, size, band, outcome));
        band.largest().ifPresent(size -> reportSize(LARGEST, size, band, outcome));

        if (inputs.has(PRESSURE) && inputs.get(PRESSURE).exceeds(code.recorderPressure())) {
            Figure highest = code.recorderPressure();
            outcome.noteInformation(highest.clause(), "network.meter.noRecorder", highest.quantity());
        }
    }

    private static Finding explain(MeterRequirementRow band, Inputs inputs) {
        List<Message> reasons = new ArrayList<>(List.of(Message.of("network.meter.band", band.title())));
        inputs.find(PRESSURE)
                .ifPresent(pressure -> reasons.add(band.highestPressure()
                        .map(highest -> Message.of("network.meter.upTo", pressure.quantity(), highest.quantity()))
                        .orElseGet(() -> Message.of("network.meter.above", pressure.quantity(), limits(inputs)))));
        Message kind = Message.of("network.meter.kind." + band.meter().code());
        return Finding.stated(Message.of("network.meter.meter"), band.clause(), kind, reasons);
    }

    private static void reportSize(
            Result<String> result, String size, MeterRequirementRow band, OutcomeBuilder outcome) {
        Message label = Message.of("network.meter.size." + result.name());
        result.set(outcome, size, Finding.stated(label, band.clause(), BilingualText.verbatim(size)));
    }

    private static boolean fits(MeterRequirementRow band, Inputs inputs) {
        return band.pointType().equals(inputs.get(POINT_TYPE))
                && band.gas().map(gas -> gas.equals(inputs.get(GAS))).orElse(true)
                && band.highestPressure()
                        .map(highest -> !inputs.get(PRESSURE).exceeds(highest))
                        .orElse(true);
    }

    private static List<Quantity> limits(Inputs inputs) {
        return bands(inputs)
                .flatMap(band -> band.highestPressure().stream())
                .map(Figure::quantity)
                .toList();
    }

    private static Stream<MeterRequirementRow> bands(Inputs inputs) {
        String pointType = inputs.get(POINT_TYPE);
        return new NetworkCode(inputs.tariff())
                .meters().stream().filter(band -> band.pointType().equals(pointType));
    }

    private static List<String> gases(Inputs inputs) {
        List<MeterRequirementRow> all = new NetworkCode(inputs.tariff()).meters();
        return all.stream().flatMap(band -> band.gas().stream()).distinct().toList();
    }
}
