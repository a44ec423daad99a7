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
            .ignoredUnless(
                    inputs -> rowsOfPointType(inputs).anyMatch(row -> row.gas().isPresent()));
    public static final Field<Input> PRESSURE = required("network.meter.pressureKpa", nonNegative("p", Unit.KPA))
            .ignoredUnless(inputs -> rowsOfPointType(inputs)
                    .anyMatch(row -> row.highestPressure().isPresent()));

    /** Of the rows that fit a pressure, the one with the lowest limit applies. */
    private static final Comparator<MeterRequirementRow> BY_PRESSURE = Comparator.comparing(
                    (MeterRequirementRow row) -> row.highestPressure().isEmpty())
            .thenComparing(row -> row.highestPressure().map(Figure::value).orElse(Rational.ZERO));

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
        MeterRequirementRow row = code.meters().stream()
                .filter(candidate -> fits(candidate, inputs))
                .min(BY_PRESSURE)
                .orElseThrow(() -> inputs.refusal(POINT_TYPE, CLAUSE, "network.meter.noBand"));

        METER.set(outcome, row.meter(), explain(row, inputs));
        row.smallest().ifPresent(size -> reportSize(SMALLEST, size, row, outcome));
        row.largest().ifPresent(size -> reportSize(LARGEST, size, row, outcome));

        if (inputs.has(PRESSURE) && inputs.get(PRESSURE).exceeds(code.recorderPressure())) {
            Figure highest = code.recorderPressure();
            outcome.noteInformation(highest.clause(), "network.meter.noRecorder", highest.quantity());
        }
    }

    private static Finding explain(MeterRequirementRow row, Inputs inputs) {
        List<Message> reasons = new ArrayList<>(List.of(Message.of("network.meter.band", row.title())));
        inputs.find(PRESSURE)
                .ifPresent(pressure -> reasons.add(row.highestPressure()
                        .map(highest -> Message.of("network.meter.upTo", pressure.quantity(), highest.quantity()))
                        .orElseGet(() -> Message.of("network.meter.above", pressure.quantity(), limits(inputs)))));
        Message kind = Message.of("network.meter.kind." + row.meter().code());
        return Finding.stated(Message.of("network.meter.meter"), row.clause(), kind, reasons);
    }

    private static void reportSize(
            Result<String> result, String size, MeterRequirementRow row, OutcomeBuilder outcome) {
        Message label = Message.of("network.meter.size." + result.name());
        result.set(outcome, size, Finding.stated(label, row.clause(), BilingualText.verbatim(size)));
    }

    private static boolean fits(MeterRequirementRow row, Inputs inputs) {
        return row.pointType().equals(inputs.get(POINT_TYPE))
                && row.gas().map(gas -> gas.equals(inputs.get(GAS))).orElse(true)
                && row.highestPressure()
                        .map(highest -> !inputs.get(PRESSURE).exceeds(highest))
                        .orElse(true);
    }

    private static List<Quantity> limits(Inputs inputs) {
        return rowsOfPointType(inputs)
                .flatMap(row -> row.highestPressure().stream())
                .map(Figure::quantity)
                .toList();
    }

    private static Stream<MeterRequirementRow> rowsOfPointType(Inputs inputs) {
        String pointType = inputs.get(POINT_TYPE);
        return new NetworkCode(inputs.tariff())
                .meters().stream().filter(row -> row.pointType().equals(pointType));
    }

    private static List<String> gases(Inputs inputs) {
        List<MeterRequirementRow> all = new NetworkCode(inputs.tariff()).meters();
        return all.stream().flatMap(row -> row.gas().stream()).distinct().toList();
    }
}
