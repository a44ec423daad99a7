package pl.tariffworkbench.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.FormulaTariffs;

/** The real household bill takes 9 217 kWh over two months, at 23.965 gr and 6.40 zł a month. */
class ChangedFormulasTest {
    private static final Case BILL = FormulaTariffs.sample("household-bill");
    private static final Calculator CALCULATOR = FormulaTariffs.calculatorOf(BILL);
    private static final TariffVersion SALE =
            CALCULATOR.library().of(Family.SALE).get(0);

    @Test
    void aChangedFormulaAndAChangedFigureEachGetTheirShare() {
        TariffCellAddress price = new TariffCellAddress("prices", "W-3.6", "price");
        TariffVersion changed = withExpression(SALE.copy("next", "Next"), "subscription", "2 * Sa * k")
                .withCell(price, SALE.cell(price).orElseThrow().edited(Value.of(new BigDecimal("24.965"))));

        PortfolioComparisonResult result = compare(changed);

        assertThat(result.impact().steps())
                .extracting(step -> step.amount().zloty().toPlainString())
                .containsExactly("92.17", "12.80");
        assertThat(Fixtures.english(
                        result.impact().formulas(result.comparison()).get(0)))
                .contains("Sa * k", "2 * Sa * k", "Its share of the change is +12.80 zł");
        assertThat(result.comparison().bars())
                .extracting(bar -> bar.figure().address())
                .containsExactly(price);
    }

    @Test
    void formulasWhoseSharesCancelAreBothShown() {
        FormulaDefinition refund =
                FormulaDefinition.charge("refund", "sale.gas", BilingualText.verbatim("Refund"), "-Sa * k");
        TariffVersion doubled = withExpression(SALE.copy("next", "Next"), "subscription", "2 * Sa * k");

        PortfolioComparisonResult result =
                compare(doubled.withFormulas(doubled.formulas().with(refund)));

        assertThat(result.impact().change().zloty()).isZero();
        assertThat(result.impact().steps())
                .extracting(step -> Fixtures.english(step.name()) + " " + step.amount())
                .contains("Formula “Refund” -12.80")
                .hasSize(2);
        assertThat(Fixtures.english(ComparisonSummary.of(result.comparison()).get(1)))
                .startsWith("2 formulas change");
    }

    @Test
    void goalSeekLeavesExciseAlone() {
        assertThat(RateFigureClassifier.of(SALE))
                .isNotEmpty()
                .allMatch(rate -> rate.table().equals("prices"));
    }

    private static TariffVersion withExpression(TariffVersion version, String id, String expression) {
        FormulaDefinition formula = version.formulas().formulas().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        return version.withFormulas(version.formulas().with(formula.withExpression(expression)));
    }

    private static PortfolioComparisonResult compare(TariffVersion changed) {
        return PortfolioComparisonResult.of(
                List.of(SALE, changed),
                ComparedPortfolio.of(BilingualText.verbatim("Bill"), BILL),
                CALCULATOR,
                Progress.IGNORED);
    }
}
