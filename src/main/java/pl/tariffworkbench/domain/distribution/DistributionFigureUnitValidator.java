package pl.tariffworkbench.domain.distribution;

import java.util.List;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.value.Unit;

/** Checks the unit of a figure before it is used, since users can change the units of their versions' columns. */
final class DistributionFigureUnitValidator {

    private DistributionFigureUnitValidator() {}

    static Figure checkUnit(Figure figure, Unit expected) {
        return checkUnit(figure, List.of(expected));
    }

    static Figure checkUnit(Figure figure, List<Unit> allowed) {
        if (allowed.contains(figure.unit())) {
            return figure;
        }
        throw Figures.refusal(
                figure.clause(),
                "distribution.refusal.unit",
                figure.version().name(),
                figure.meaning(),
                figure.quantity(),
                allowed.stream().map(Unit::code).toList());
    }
}
