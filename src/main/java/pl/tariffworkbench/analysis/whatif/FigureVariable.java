package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.EnumSet;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;

/** One tariff figure by its value, or a column of them by a percentage. */
record FigureVariable(WhatIfVariable.Cells variable, FigureCatalogue catalogue) implements SweepVariable {

    @Override
    public Phrase label() {
        return catalogue.describe(variable);
    }

    @Override
    public boolean isRelative() {
        return variable.isSeveral();
    }

    @Override
    public Unit unit() {
        return isRelative() ? Unit.PERCENT : catalogue.unit(variable);
    }

    @Override
    public BigDecimal current() {
        return isRelative() ? BigDecimal.ZERO : catalogue.number(variable).orElse(BigDecimal.ZERO);
    }

    @Override
    public SweepScale scale() {
        if (isRelative()) {
            return SweepScale.Smooth.PERCENT;
        }
        boolean count = current().scale() <= 0 && (unit() == Unit.NONE || isTime(unit()));
        return count ? SweepScale.Stepped.around(current(), BigDecimal.ONE) : SweepScale.Smooth.around(current());
    }

    /** The sweep moves the tariff's own figure, and a scenario's overrides still apply on top. */
    @Override
    public WhatIfVariant applyAt(WhatIfVariant variant, BigDecimal position) {
        FigureOverride.Mode mode = isRelative() ? FigureOverride.Mode.PERCENT : FigureOverride.Mode.SET;
        return variant.withOverride(0, new FigureOverride(variable, mode, position, null));
    }

    static boolean isTime(Unit unit) {
        return EnumSet.of(Unit.HOUR, Unit.DAY, Unit.WORKING_DAY, Unit.MONTH, Unit.YEAR)
                .contains(unit);
    }
}
