package pl.tariffworkbench.domain.transit;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.signed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FlagFieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Gas handed over for transit must keep each parameter of its composition, pressure and dew points within a least or a
 * most value, and be free of impurities (8.1). The rule names the parameters that do not.
 *
 * <pre>
 * met = least ≤ X ≤ most
 * </pre>
 */
public final class TransitEntryQualityCheckRule extends BuiltInRule {

    public static final String ID = "transit.entry-gas";

    private static final NumberFieldKind MOLE_PERCENT =
            nonNegative("X", Unit.PERCENT).atMost(100);
    private static final NumberFieldKind CONTENT = nonNegative("X", Unit.MG_PER_M3);
    private static final NumberFieldKind TEMPERATURE = signed("X", Unit.CELSIUS);

    /** In the clause's order. Each is named as its row in the tariff's table. */
    private static final List<Field<Input>> PARAMETERS = List.of(
            optional("transit.entry-gas.pressure", nonNegative("X", Unit.MPA)),
            optional("transit.entry-gas.methane", MOLE_PERCENT),
            optional("transit.entry-gas.ethane", MOLE_PERCENT),
            optional("transit.entry-gas.heavier", MOLE_PERCENT),
            optional("transit.entry-gas.nitrogen", MOLE_PERCENT),
            optional("transit.entry-gas.carbonDioxide", MOLE_PERCENT),
            optional("transit.entry-gas.mercaptans", CONTENT),
            optional("transit.entry-gas.hydrogenSulphide", CONTENT),
            optional("transit.entry-gas.sulphur", CONTENT),
            optional("transit.entry-gas.netCalorific", nonNegative("X", Unit.MJ_PER_M3)),
            optional("transit.entry-gas.netCalorificKcal", nonNegative("X", Unit.NONE)),
            optional("transit.entry-gas.hydrocarbonDewPoint", TEMPERATURE),
            optional("transit.entry-gas.dewPoint", TEMPERATURE));

    public static final Field<Boolean> IMPURITIES = optional("transit.entry-gas.impurities", new FlagFieldKind());

    /** One parameter compared with the specification. */
    private record ParameterCheck(Field<?> field, String clause, boolean met, Message reason) {

        Finding finding() {
            Message answer = Message.of(met ? "transit.entry-gas.met" : "transit.entry-gas.notMet");
            return Finding.stated(field.label(), clause, answer, reason).passed(met);
        }
    }

    /** The names of the parameters that miss the specification. */
    public static final Result<List<String>> FAILED = Result.text("failed").list();

    public TransitEntryQualityCheckRule() {
        super(new RuleDescription(ID, Family.TRANSIT)
                .fields(Stream.<Field<?>>concat(PARAMETERS.stream(), Stream.of(IMPURITIES))
                        .toList())
                .results(FAILED));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        List<ParameterCheck> checks = checks(inputs, new TransitTariff(outcome.tariff()));
        if (checks.isEmpty()) {
            throw inputs.refusal(PARAMETERS.get(0), "8.1", "transit.entry-gas.nothingGiven");
        }
        List<ParameterCheck> failed =
                checks.stream().filter(check -> !check.met()).toList();
        List<String> names = failed.stream().map(check -> check.field().name()).toList();
        FAILED.set(outcome, names, summary(failed));
        checks.forEach(check -> outcome.add(check.finding()));
        if (!failed.isEmpty()) {
            outcome.noteInformation("8.2, 8.10–8.12", "transit.entry-gas.consequences");
        }
    }

    private static Finding summary(List<ParameterCheck> failed) {
        List<Message> labels =
                failed.stream().map(check -> check.field().label()).toList();
        Message answer =
                failed.isEmpty() ? Message.of("transit.entry-gas.noneFailed") : Message.of("core.itself", labels);
        return Finding.stated(Message.of("transit.entry-gas.failed"), "8.1", answer)
                .passed(failed.isEmpty());
    }

    private static List<ParameterCheck> checks(Inputs inputs, TransitTariff tariff) {
        List<ParameterCheck> checks = new ArrayList<>();
        for (Field<Input> parameter : PARAMETERS) {
            inputs.find(parameter).ifPresent(measured -> checks.add(checkAgainstLimits(parameter, measured, tariff)));
        }
        inputs.find(IMPURITIES).ifPresent(found -> {
            Message reason = Message.of(found ? "transit.entry-gas.impure" : "transit.entry-gas.pure");
            checks.add(new ParameterCheck(IMPURITIES, "8.1f", !found, reason));
        });
        return checks;
    }

    /** A value exactly at a limit meets it. */
    private static ParameterCheck checkAgainstLimits(Field<Input> parameter, Input measured, TransitTariff tariff) {
        Optional<Figure> least = tariff.entryMinimum(parameter.name());
        Optional<Figure> most = tariff.entryMaximum(parameter.name());
        boolean met = least.filter(limit -> limit.exceeds(measured)).isEmpty()
                && most.filter(measured::exceeds).isEmpty();
        String clause = least.or(() -> most).map(Figure::clause).orElse("8.1");
        return new ParameterCheck(parameter, clause, met, requirement(measured.quantity(), least, most));
    }

    private static Message requirement(Quantity measured, Optional<Figure> least, Optional<Figure> most) {
        if (least.isPresent() && most.isPresent()) {
            return Message.of(
                    "transit.entry-gas.between",
                    measured,
                    least.get().quantity(),
                    most.get().quantity());
        }
        return least.map(limit -> Message.of("transit.entry-gas.atLeast", measured, limit.quantity()))
                .or(() -> most.map(limit -> Message.of("transit.entry-gas.atMost", measured, limit.quantity())))
                .orElse(Message.of("transit.entry-gas.noLimit", measured));
    }
}
