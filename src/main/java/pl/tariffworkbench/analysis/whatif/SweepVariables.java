package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Unit;

/** Finds what can be varied in the variants of an item. */
public final class SweepVariables {
    private static final Set<Unit> TIME = EnumSet.of(Unit.HOUR, Unit.DAY, Unit.WORKING_DAY, Unit.MONTH, Unit.YEAR);

    private SweepVariables() {}

    /** In this order: the inputs of every variant, the start and the length, then the tariff's figures. */
    public static List<SweepVariable> of(List<PricedVariant> variants, Calculator calculator) {
        Map<WhatIfVariable, SweepVariable> variables = new LinkedHashMap<>();
        ofInputs(variants, calculator).forEach(swept -> variables.putIfAbsent(swept.variable(), swept));
        overridableIn(variants, calculator)
                .ifPresent(overridable -> overridable
                        .all(variants)
                        .forEach(cells -> variables.put(cells, ofFigures(cells, overridable))));
        return List.copyOf(variables.values());
    }

    /** Empty if no variant has the variable, or none has it any more. */
    public static Optional<SweepVariable> find(
            WhatIfVariable variable, List<PricedVariant> variants, Calculator calculator) {
        if (variable instanceof WhatIfVariable.Cells cells) {
            return overridableIn(variants, calculator)
                    .filter(overridable -> overridable.isOffered(cells))
                    .map(overridable -> ofFigures(cells, overridable));
        }
        return ofInputs(variants, calculator).stream()
                .filter(swept -> swept.variable().equals(variable))
                .findFirst();
    }

    static boolean isTime(Unit unit) {
        return TIME.contains(unit);
    }

    private static List<SweepVariable> ofInputs(List<PricedVariant> variants, Calculator calculator) {
        List<SweepVariable> numbers = new ArrayList<>();
        List<SweepVariable> timing = new ArrayList<>();
        for (PricedVariant priced : variants) {
            ItemWithVersion.of(priced.variant().item(), calculator).ifPresent(resolved -> {
                InputVariableFinder.of(resolved).forEach(input -> numbers.add(input.asSweepVariable()));
                TimingVariables times = new TimingVariables(priced.variant(), calculator);
                ItemDateShifter shifter = new ItemDateShifter(resolved);
                shifter.start().ifPresent(day -> timing.add(times.start(day, shifter.isMonthly())));
                resolved.period().ifPresent(period -> timing.add(times.length(DurationInDaysOrMonths.of(period))));
            });
        }
        numbers.addAll(timing);
        return numbers;
    }

    /** One figure by its value, or a column of them by a percentage. A scenario's overrides still apply on top. */
    private static SweepVariable ofFigures(WhatIfVariable.Cells cells, OverridableFigures overridable) {
        FigureOverride.Mode mode = cells.isSeveral() ? FigureOverride.Mode.PERCENT : FigureOverride.Mode.SET;
        SweepVariable.Setter setter =
                (variant, position) -> variant.withOverride(0, new FigureOverride(cells, mode, position, null));
        if (cells.isSeveral()) {
            return SweepVariable.relative(cells, overridable.describe(cells), setter);
        }
        Unit unit = overridable.unit(cells);
        BigDecimal current = overridable.number(cells).orElse(BigDecimal.ZERO);
        boolean count = current.scale() <= 0 && (unit == Unit.NONE || isTime(unit));
        Supplier<AllowedSweepPositions> scale = () -> count
                ? AllowedSweepPositions.Stepped.around(current, BigDecimal.ONE)
                : AllowedSweepPositions.Smooth.around(current);
        return new SweepVariable(cells, overridable.describe(cells), unit, current, false, scale, setter);
    }

    private static Optional<OverridableFigures> overridableIn(List<PricedVariant> variants, Calculator calculator) {
        return ItemWithVersion.of(variants.get(0).variant().item(), calculator)
                .map(ItemWithVersion::overridableFigures);
    }
}
