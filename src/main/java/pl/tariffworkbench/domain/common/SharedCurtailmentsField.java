package pl.tariffworkbench.domain.common;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Declares and reads the curtailments of an item that has one capacity, each given as the percent lost or as the
 * capacity left.
 */
public final class SharedCurtailmentsField {

    private final Field<Input> available;
    private final Field<List<Inputs>> table;
    private final Function<Input, Term.Symbolic> asSettled;

    /** The function gives the unit of the capacity from the item's inputs. */
    public SharedCurtailmentsField(Function<Inputs, Unit> capacityUnit) {
        this(capacityUnit, given -> given);
    }

    /** For a tariff that rounds capacities: the second function does so to the capacity left. */
    public SharedCurtailmentsField(Function<Inputs, Unit> capacityUnit, Function<Input, Term.Symbolic> asSettled) {
        this.asSettled = asSettled;
        available = optional(
                "core.curtailment.available",
                nonNegative("Md", Unit.NONE).unitFrom(row -> capacityUnit.apply(row.item())));
        table = Curtailment.field(available);
    }

    public Field<List<Inputs>> field() {
        return table;
    }

    /** Whether some curtailment is given as the capacity left, and so cannot be read without the capacity. */
    public boolean givesCapacityLeft(Inputs inputs) {
        return inputs.all(table).stream().anyMatch(row -> row.has(available));
    }

    /**
     * A curtailment with the share of capacity that it took away.
     *
     * @param shareLost from 0 to 1
     */
    public record Cut(Curtailment curtailment, Term shareLost) {
        public boolean isFullStop() {
            return !Term.ONE.exceeds(shareLost);
        }
    }

    /** Reads the item's curtailments. Where it books no capacity, only a percentage makes sense. */
    public List<Cut> read(Inputs inputs, HourRange service, Optional<? extends Term.Symbolic> capacity) {
        return Curtailment.read(inputs.all(table), service, (one, other) -> false).stream()
                .map(curtailment -> new Cut(curtailment, shareLost(curtailment.row(), capacity)))
                .toList();
    }

    /** The same, for an item that has been checked already. */
    public List<Cut> read(Inputs inputs, Optional<? extends Term.Symbolic> capacity) {
        return inputs.all(table).stream()
                .map(row -> new Cut(Curtailment.of(row), shareLost(row, capacity)))
                .toList();
    }

    private Term shareLost(Inputs row, Optional<? extends Term.Symbolic> capacity) {
        Optional<Input> percent = row.find(Curtailment.PERCENT);
        Optional<Term.Symbolic> left = row.find(available).map(asSettled);
        if (percent.isPresent() == left.isPresent()) {
            throw row.refusal(Curtailment.PERCENT, "", "core.curtailment.oneDepth");
        }
        if (percent.isPresent()) {
            return percent.get().percent();
        }

        Term.Symbolic booked = capacity.filter(Term::isPositive)
                .orElseThrow(() -> row.refusal(available, "", "core.curtailment.noCapacity"));
        if (left.get().exceeds(booked)) {
            throw row.refusal(
                    available, "", "core.curtailment.moreThanBooked", left.get().quantity(), booked.quantity());
        }
        return booked.minus(left.get()).dividedBy(booked);
    }
}
