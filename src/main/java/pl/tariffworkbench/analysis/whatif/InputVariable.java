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
import pl.tariffworkbench.domain.value.InputLimits;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * One number among the inputs by its value, or a column of them by a percentage.
 *
 * @param step empty where any number will do
 * @param byDefault whether the number is a default, and so is not among the item's values
 */
record InputVariable(
        WhatIfVariable.Numbers variable, Phrase label, Input input, Optional<BigDecimal> step, boolean byDefault)
        implements SweepVariable {

    @Override
    public boolean isRelative() {
        return variable.isSeveral();
    }

    @Override
    public Unit unit() {
        return isRelative() ? Unit.PERCENT : input.unit();
    }

    @Override
    public BigDecimal current() {
        return isRelative() ? BigDecimal.ZERO : input.number();
    }

    @Override
    public SweepScale scale() {
        if (isRelative()) {
            return SweepScale.Smooth.PERCENT;
        }
        return step.<SweepScale>map(size -> SweepScale.Stepped.around(current(), size))
                .orElseGet(() -> SweepScale.Smooth.around(current()));
    }

    @Override
    public WhatIfVariant applyAt(WhatIfVariant variant, BigDecimal position) {
        Value.Entries inputs = variant.item().inputs();
        if (byDefault) {
            return variant.withInputs(inputs.with(variable.path().get(0), Value.of(position)));
        }
        UnaryOperator<BigDecimal> change =
                number -> isRelative() ? onStep(VersionOverlay.raised(number, position)) : position;
        return variant.withInputs((Value.Entries) changed(inputs, variable.path(), change));
    }

    /** The position so many percent away. An input that goes in steps moves by one at least. */
    BigDecimal movedBy(BigDecimal percent) {
        if (isRelative()) {
            return percent;
        }
        BigDecimal moved = onStep(VersionOverlay.raised(current(), percent));
        return step.filter(size -> moved.compareTo(current()) == 0)
                .map(size -> percent.signum() > 0 ? moved.add(size) : moved.subtract(size))
                .orElse(moved);
    }

    private BigDecimal onStep(BigDecimal number) {
        return step.map(size -> number.divide(size, 0, RoundingMode.HALF_UP).multiply(size))
                .orElse(number);
    }

    private static Value changed(Value value, List<String> path, UnaryOperator<BigDecimal> change) {
        if (path.isEmpty()) {
            return value instanceof Value.Numeric numeric && InputLimits.allow(numeric.number())
                    ? Value.of(change.apply(numeric.number()))
                    : value;
        }
        BiFunction<String, Value, Value> member = (name, old) ->
                path.get(0).equals(WhatIfVariable.Numbers.EVERY) || path.get(0).equals(name)
                        ? changed(old, path.subList(1, path.size()), change)
                        : old;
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
