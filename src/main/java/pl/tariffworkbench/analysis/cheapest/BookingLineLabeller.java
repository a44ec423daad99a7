package pl.tariffworkbench.analysis.cheapest;

import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Message;

/** The engine's lines for one booking of a mix, told apart from those of the others. */
final class BookingLineLabeller {
    private final int number;
    private final BookingMix.Booking booking;

    /** Bookings are numbered from 1. */
    BookingLineLabeller(int number, BookingMix.Booking booking) {
        this.number = number;
        this.booking = booking;
    }

    List<Line> all() {
        return booking.outcome().lines().stream()
                .map(line -> new Line(
                        Message.of("cheapest.line", booking.order().group().id(), line.component()),
                        line.period(),
                        line.clause(),
                        marked(line.working()),
                        line.componentCode()))
                .toList();
    }

    private Step marked(Step step) {
        return marked(step.definition()).named(step.symbol(), step.unit(), step.meaning());
    }

    private Term marked(Term term) {
        if (term instanceof Input input) {
            return new Input(
                    CheapestBookingsRule.BOOKINGS.name() + "[" + number + "]." + input.path(),
                    input.symbol(),
                    input.number(),
                    input.unit(),
                    Message.of(
                            "cheapest.bookingInput",
                            number,
                            booking.order().group().id(),
                            input.meaning()));
        }
        if (term instanceof Step step) {
            return marked(step);
        }
        if (term instanceof Term.Operation operation) {
            return new Term.Operation(
                    operation.operator(),
                    operation.operands().stream().map(this::marked).toList());
        }
        return term;
    }
}
