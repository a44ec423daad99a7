package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Value;

/**
 * A numeric input that can be varied: one number by its value, or a column of them by a percentage.
 *
 * @param step the step in which it can be booked; empty if any number is allowed
 * @param byDefault whether the number is a default, and so is not among the item's values
 */
record NumericInputVariable(
        WhatIfVariable.Numbers variable, Phrase label, Input input, Optional<BigDecimal> step, boolean byDefault) {

    SweepVariable asSweepVariable() {
        if (variable.isSeveral()) {
            return SweepVariable.relative(variable, label, this::applyAt);
        }
        BigDecimal current = input.number();
        AllowedSweepPositions scale = step.isPresent()
                ? AllowedSweepPositions.Stepped.around(current, step.get())
                : AllowedSweepPositions.Smooth.around(current);
        return new SweepVariable(variable, label, input.unit(), current, false, () -> scale, this::applyAt);
    }

    WhatIfVariant applyAt(WhatIfVariant variant, BigDecimal position) {
        Value.Entries inputs = variant.item().inputs();
        if (byDefault) {
            return variant.withInputs(inputs.with(variable.path().get(0), Value.of(position)));
        }
        UnaryOperator<BigDecimal> change =
                number -> variable.isSeveral() ? onStep(FigureOverrideApplier.raised(number, position)) : position;
        return variant.withInputs((Value.Entries) changed(inputs, variable.path(), change));
    }

    /** The position after a change by a percentage. An input with a step moves by at least one step. */
    BigDecimal movedBy(BigDecimal percent) {
        if (variable.isSeveral()) {
            return percent;
        }
        BigDecimal moved = onStep(FigureOverrideApplier.raised(input.number(), percent));
        return step.filter(size -> moved.compareTo(input.number()) == 0)
                .map(size -> percent.signum() > 0 ? moved.add(size) : moved.subtract(size))
                .orElse(moved);
    }

    private BigDecimal onStep(BigDecimal number) {
        return step.map(size -> number.divide(size, 0, RoundingMode.HALF_UP).multiply(size))
                .orElse(number);
    }

    private static Value changed(Value value, List<String> path, UnaryOperator<BigDecimal> change) {
        if (path.isEmpty()) {
            return value instanceof Value.Numeric numeric && InputSanityLimits.allow(numeric.number())
                    ? Value.of(change.apply(numeric.number()))
                    : value;
        }
        boolean every = path.get(0).equals(WhatIfVariable.Numbers.EVERY);
        BiFunction<String, Value, Value> member = (name, old) ->
                every || path.get(0).equals(name) ? changed(old, path.subList(1, path.size()), change) : old;
        if (value instanceof Value.Entries entries) {
            Map<String, Value> members = new LinkedHashMap<>(entries.byName());
            members.replaceAll(member);
            return new Value.Entries(members);
        }
        if (value instanceof Value.Sequence sequence) {
            return Value.of(IntStream.range(0, sequence.values().size())
                    .mapToObj(row -> member.apply(
                            String.valueOf(row + 1), sequence.values().get(row)))
                    .toList());
        }
        return value;
    }
}
