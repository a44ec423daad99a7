package pl.tariffworkbench.analysis.goalseek;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Operator;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.testing.Fixtures;

class FigureDerivativesTest {

    private static final Figure FIGURE =
            Figures.of(Fixtures.LIBRARY.find("gsp-2018").orElseThrow()).general("reference-calorific");

    @Test
    void aPowerHasTheSlopeOfItsBase() {
        double x = FIGURE.number().doubleValue();

        assertThat(slopeOf(operation(Operator.POWER, FIGURE, number(3)))).isCloseTo(3 * x * x, within(1e-9));
        assertThat(slopeOf(operation(Operator.POWER, FIGURE, number(-1)))).isCloseTo(-1 / (x * x), within(1e-9));
        assertThat(slopeOf(operation(Operator.POWER, FIGURE, number(0)))).isZero();
    }

    @Test
    void aChoiceFollowsTheBranchTakenEvenWhereTheOtherHasTheSameValue() {
        Term holds = operation(Operator.GREATER, FIGURE, number(0));
        Term fails = operation(Operator.LESS, FIGURE, number(0));
        Term sameValue = new Term.Constant(FIGURE.number());

        assertThat(slopeOf(operation(Operator.IF, fails, sameValue, FIGURE))).isEqualTo(1);
        assertThat(slopeOf(operation(Operator.IF, holds, sameValue, FIGURE))).isZero();
    }

    private static double slopeOf(Term term) {
        DoubleAdder sum = new DoubleAdder();
        FigureDerivatives.collect(term, 1, (figure, slope) -> sum.add(slope));
        return sum.sum();
    }

    private static Term operation(Operator operator, Term... operands) {
        return new Term.Operation(operator, List.of(operands));
    }

    private static Term number(long number) {
        return new Term.Constant(BigDecimal.valueOf(number));
    }
}
