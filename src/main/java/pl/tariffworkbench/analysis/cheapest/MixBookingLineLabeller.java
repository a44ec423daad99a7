package pl.tariffworkbench.analysis.cheapest;

import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Message;

/**
 * Labels the lines and inputs of one booking of a mix, to tell them from those of the others.
 *
 * @param number the booking's position in the mix, from 1
 */
record MixBookingLineLabeller(int number, String group) {

    Line labelled(Line line) {
        Message component = Message.of("cheapest.line", group, line.component());
        return new Line(component, line.period(), line.clause(), labelled(line.working()), line.componentCode());
    }

    private Step labelled(Step step) {
        return labelled(step.definition()).named(step.symbol(), step.unit(), step.meaning());
    }

    private Term labelled(Term term) {
        if (term instanceof Input input) {
            String path = CheapestBookingsRule.BOOKINGS.name() + "[" + number + "]." + input.path();
            Message meaning = Message.of("cheapest.bookingInput", number, group, input.meaning());
            return new Input(path, input.symbol(), input.number(), input.unit(), meaning);
        }
        if (term instanceof Step step) {
            return labelled(step);
        }
        if (term instanceof Term.Operation operation) {
            return new Term.Operation(
                    operation.operator(),
                    operation.operands().stream().map(this::labelled).toList());
        }
        return term;
    }
}
