package pl.tariffworkbench.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.testing.FormulaTariffs.calculatorOf;
import static pl.tariffworkbench.testing.FormulaTariffs.lines;
import static pl.tariffworkbench.testing.FormulaTariffs.sample;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.testing.Fixtures;

/** A bill that joins a sale and a distribution version, under overrides of either. */
class GasBillScenariosTest {

    private static final Case SAMPLE = sample("household-bill");
    private static final Calculator CALCULATOR = calculatorOf(SAMPLE);
    private static final Item BILL = SAMPLE.items().get(0);

    private static final WhatIfVariable.Cells PRICE = new WhatIfVariable.Cells("prices", "W-3.6", "price");
    private static final WhatIfVariable.Cells FIXED_FEE =
            new WhatIfVariable.Cells("rates:Poznań", "W-3.6", "fixed-monthly");

    @Test
    void anOverrideReachesEitherHalf() {
        assertThat(lines(under(set(PRICE, 20, null), set(FIXED_FEE, 60, null))))
                .contains("gas 1843.40", "distribution-fixed 120.00");
        assertThat(Fixtures.english(resolved().overridableFigures().describe(FIXED_FEE)))
                .isEqualTo("Rates: Poznań: W-3.6, Fixed, by the month");
    }

    @Test
    void aLaterPriceDividesTheGasButALaterDistributionRateIsRefused() {
        LocalDate newYear = LocalDate.of(2025, 1, 1);

        assertThat(lines(under(set(PRICE, 20, newYear)))).contains("gas 38.34", "gas 1811.40");
        assertThat(under(set(FIXED_FEE, 60, newYear))
                        .whyRefused()
                        .map(refusal -> Fixtures.english(refusal.message()))
                        .orElseThrow())
                .contains("only from the first day");
    }

    private static FigureOverride set(WhatIfVariable.Cells cells, int amount, @Nullable LocalDate from) {
        return new FigureOverride(cells, FigureOverride.Mode.SET, BigDecimal.valueOf(amount), from);
    }

    private static Outcome under(FigureOverride... overrides) {
        return new ItemPricingWithOverrides(resolved(), List.of(overrides), CALCULATOR).settle();
    }

    private static ItemWithVersion resolved() {
        return ItemWithVersion.of(BILL, CALCULATOR).orElseThrow();
    }
}
