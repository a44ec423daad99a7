package pl.tariffworkbench.analysis.whatif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.WhatIfVariable;

/** What can be swept in a study. */
public final class SweepVariables {
    private SweepVariables() {}

    /** The inputs of any variant, the start and the length, then the tariff's figures. */
    public static List<SweepVariable> of(List<PricedVariant> variants, Calculator calculator) {
        Map<WhatIfVariable, SweepVariable> variables = new LinkedHashMap<>();
        ofInputs(variants, calculator).forEach(swept -> variables.putIfAbsent(swept.variable(), swept));
        catalogue(variants, calculator)
                .ifPresent(catalogue -> catalogue
                        .all(variants)
                        .forEach(cells -> variables.put(cells, new FigureVariable(cells, catalogue))));
        return List.copyOf(variables.values());
    }

    /** Empty if no variant has the variable, or none has it any more. */
    public static Optional<SweepVariable> find(
            WhatIfVariable variable, List<PricedVariant> variants, Calculator calculator) {
        if (variable instanceof WhatIfVariable.Cells cells) {
            return catalogue(variants, calculator)
                    .filter(catalogue -> catalogue.isOffered(cells))
                    .map(catalogue -> new FigureVariable(cells, catalogue));
        }
        return ofInputs(variants, calculator).stream()
                .filter(swept -> swept.variable().equals(variable))
                .findFirst();
    }

    private static List<SweepVariable> ofInputs(List<PricedVariant> variants, Calculator calculator) {
        List<SweepVariable> numbers = new ArrayList<>();
        List<SweepVariable> timing = new ArrayList<>();
        for (PricedVariant priced : variants) {
            WhatIfVariant variant = priced.variant();
            ItemWithVersion.of(variant.item(), calculator).ifPresent(resolved -> {
                numbers.addAll(InputVariableFinder.of(resolved));
                ItemDateShifter shift = new ItemDateShifter(resolved);
                shift.start()
                        .ifPresent(start ->
                                timing.add(new StartDayVariable(variant, start, shift.isMonthly(), calculator)));
                resolved.period()
                        .ifPresent(period ->
                                timing.add(new DurationVariable(variant, ServiceDuration.of(period), calculator)));
            });
        }
        numbers.addAll(timing);
        return numbers;
    }

    private static Optional<FigureCatalogue> catalogue(List<PricedVariant> variants, Calculator calculator) {
        return ItemWithVersion.of(variants.get(0).variant().item(), calculator).map(ItemWithVersion::catalogue);
    }
}
