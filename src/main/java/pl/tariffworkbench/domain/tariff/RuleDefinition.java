package pl.tariffworkbench.domain.tariff;

import static pl.tariffworkbench.domain.value.Lists.replacingOrAdding;
import static pl.tariffworkbench.domain.value.Lists.without;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/**
 * A rule that a version defines. Its items have a first and a last gas day, and the version's formulas price them.
 *
 * @param id its name in case files, shared by the versions that define the same rule
 */
public record RuleDefinition(
        String id, BilingualText title, BilingualText summary, Metering metering, List<InputDefinition> inputs) {

    public static final int MOST_INPUTS = 30;

    /** The inputs that the product supplies to a rule that bills gas. */
    public enum Metering implements CodedEnum {
        NONE,
        /** The gas taken, by month or between two meter readings. Formulas call it Q. */
        GAS,
        /** The same, and a distribution operator whose fees for that gas join the bill. */
        GAS_AND_DISTRIBUTION;

        public Message label() {
            return Message.of("formula.metering." + code());
        }
    }

    public RuleDefinition {
        inputs = List.copyOf(inputs);
    }

    public RuleDefinition withInputs(List<InputDefinition> newInputs) {
        return new RuleDefinition(id, title, summary, metering, newInputs);
    }

    public RuleDefinition withTitle(BilingualText newTitle) {
        return new RuleDefinition(id, newTitle, summary, metering, inputs);
    }

    public RuleDefinition withSummary(BilingualText newSummary) {
        return new RuleDefinition(id, title, newSummary, metering, inputs);
    }

    public RuleDefinition withMetering(Metering newMetering) {
        return new RuleDefinition(id, title, summary, newMetering, inputs);
    }

    public Optional<InputDefinition> input(String inputId) {
        return inputs.stream().filter(input -> input.id().equals(inputId)).findFirst();
    }

    /** With the input added, or put in the place of the one with its id. */
    public RuleDefinition with(InputDefinition input) {
        return withInputs(replacingOrAdding(inputs, each -> each.id().equals(input.id()), input));
    }

    public RuleDefinition withoutInput(String inputId) {
        return withInputs(without(inputs, input -> input.id().equals(inputId)));
    }

    /** With one name replaced by another, in the inputs' conditions. */
    RuleDefinition renaming(String name, String newName) {
        return withInputs(inputs.stream()
                .map(input -> input.withCondition(input.condition().renaming(name, newName)))
                .toList());
    }

    /** Whether both take the same inputs. Titles and help texts are ignored. */
    public boolean readsSameAs(RuleDefinition other) {
        return metering == other.metering
                && inputs.size() == other.inputs.size()
                && IntStream.range(0, inputs.size()).allMatch(i -> inputs.get(i).readsSameAs(other.inputs.get(i)));
    }
}
