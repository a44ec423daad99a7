package pl.tariffworkbench.domain.distribution;

import java.time.Month;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.tariff.TariffRow;

/** The coefficients of short-term contracts (11.7). Each row of the table of lengths names a column of coefficients. */
record ShortTermCoefficients(Figures figures) {

    int mostMonths() {
        return lengths().mapToInt(this::monthsOf).max().orElse(0);
    }

    /**
     * The coefficient of a month. Its column follows from the whole contract's length, which must be one that the
     * tariff offers.
     */
    Figure coefficient(DistributionBillInputs bill, Month month) {
        String column = bill.term() == DistributionContractTerm.DAILY
                ? DistributionContractTerm.DAILY.code()
                : lengths()
                        .filter(length -> monthsOf(length) >= bill.period().wholeMonths())
                        .min(Comparator.comparingInt(this::monthsOf))
                        .orElseThrow();
        return figures.number(DistributionTariff.COEFFICIENTS, month.name().toLowerCase(Locale.ROOT), column);
    }

    private Stream<String> lengths() {
        return figures.rows(DistributionTariff.SHORT_TERMS).stream().map(TariffRow::id);
    }

    private int monthsOf(String length) {
        return figures.number(DistributionTariff.SHORT_TERMS, length, "months").count();
    }
}
