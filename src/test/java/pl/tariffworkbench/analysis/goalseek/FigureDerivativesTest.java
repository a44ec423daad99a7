package pl.tariffworkbench.analysis.goalseek;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermOperator;
import pl.tariffworkbench.testing.Fixtures;

class FigureDerivativesTest {

    private static final Figure FIGURE =
            Figures.of(Fixtures.LIBRARY.find("gsp-2018").orElseThrow()).general("reference-calorific");

    @Test
    void aPowerHasTheSlopeOfItsBase() {
        double x = FIGURE.number().doubleValue();

        assertThat(slopeOf(operation(TermOperator.POWER, FIGURE, number(3)))).isCloseTo(3 * x * x, within(1e-9));
        assertThat(slopeOf(operation(TermOperator.POWER, FIGURE, number(-1)))).isCloseTo(-1 / (x * x), within(1e-9));
        assertThat(slopeOf(operation(TermOperator.POWER, FIGURE, number(0)))).isZero();
    }

    @Test
    void aChoiceFollowsTheBranchTakenEvenWhereTheOtherHasTheSameValue() {
        Term holds = operation(TermOperator.GREATER, FIGURE, number(0));
        Term fails = operation(TermOperator.LESS, FIGURE, number(0));
        Term sameValue = new Term.Constant(FIGURE.number());

        assertThat(slopeOf(operation(TermOperator.IF, fails, sameValue, FIGURE)))
                .isEqualTo(1);
        assertThat(slopeOf(operation(TermOperator.IF, holds, sameValue, FIGURE)))
                .isZero();
    }

    private static double slopeOf(Term term) {
        DoubleAdder sum = new DoubleAdder();
        FigureDerivatives.collect(term, 1, (figure, slope) -> sum.add(slope));
        return sum.sum();
    }

    private static Term operation(TermOperator operator, Term... operands) {
        return new Term.Operation(operator, List.of(operands));
    }

    private static Term number(long number) {
        return new Term.Constant(BigDecimal.valueOf(number));
    }
}
