package pl.tariffworkbench.domain.ownrule;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.testing.FormulaTariffs.calculatorWith;
import static pl.tariffworkbench.testing.FormulaTariffs.lines;
import static pl.tariffworkbench.testing.FormulaTariffs.template;
import static pl.tariffworkbench.testing.FormulaTariffs.withNumber;

import java.math.BigDecimal;
import java.time.LocalDate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.TodaysTariffs;

/** The starting point for the sale of gas, with made-up prices. The answers are model-computed. */
class GasBillTest {

    private static final String READINGS =
            "'from': '2024-12-31', 'to': '2025-02-25', 'previousReading': 4100, 'currentReading': 4905, 'conversionFactor': 11.45";
    private static final String DISTRIBUTED = ", 'distributor': 'psg', 'area': 'Poznań', 'distributionGroup': 'W-3.6'";

    private static final Calculator CALCULATOR = calculatorWith(
            seller(2024, "30", "6"), seller(2025, "20", "7"),
            TodaysTariffs.distribution(2024, "40.75", "4.411"), TodaysTariffs.distribution(2025, "50.83", "5.502"));

    @Test
    void aChangeOfPriceSharesTheVolumeByDays() {
        assertThat(lines(settled("'group': 'W-3.6', " + READINGS)))
                .containsExactly("gas 48.00", "gas 1811.40", "subscription 14.00");
    }

    @Test
    void aReadingAtTheChangeDividesSaleAndDistributionAlike() {
        String item = "'group': 'W-3.6', " + READINGS + DISTRIBUTED
                + ", 'changes': [{'from': '2025-01-01', 'reading': 4120}]";

        // 20 m³ are 229 kWh, and 785 m³ are 8 988 kWh.
        assertThat(lines(settled(item)))
                .containsExactly(
                        "gas 68.70",
                        "gas 1797.60",
                        "subscription 14.00",
                        "distribution-variable 10.10",
                        "distribution-variable 494.52",
                        "distribution-fixed 101.66");
    }

    @Test
    void billsByMonthWithExcise() {
        String item =
                "'group': 'W-3.6', 'excise': true, 'billing': 'monthly', 'from': '2025-01-01', 'to': '2025-02-28', 'quantities': {'2025-01': 5000, '2025-02': 1000}";

        // 5 000 kWh are 18 GJ, at 1.38 zł.
        assertThat(lines(settled(item + DISTRIBUTED)))
                .containsExactly(
                        "gas 1000.00",
                        "subscription 7.00",
                        "excise 24.84",
                        "gas 200.00",
                        "subscription 7.00",
                        "excise 4.97",
                        "distribution-variable 275.10",
                        "distribution-fixed 50.83",
                        "distribution-variable 55.02",
                        "distribution-fixed 50.83");
    }

    @Test
    void aPrepaidMeterPaysNoSubscription() {
        assertThat(lines(settled("'group': 'W-0', " + READINGS))).containsExactly("gas 48.00", "gas 1811.40");
    }

    @Property(seed = "166", tries = 60)
    void consecutiveBillsChargeEachMonthOnce(@ForAll @IntRange(max = 363) int days) {
        LocalDate reading = LocalDate.of(2025, 1, 1).plusDays(days);
        String bill =
                "'group': 'W-3.6', 'from': '%s', 'to': '%s', 'previousReading': 7, 'currentReading': 7, 'conversionFactor': 11";

        BigDecimal both = settled(bill.formatted("2025-01-01", reading))
                .net()
                .plus(settled(bill.formatted(reading.plusDays(1), "2025-12-31")).net())
                .zloty();

        assertThat(both).isEqualByComparingTo("84");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'currentReading': 4905    | 'currentReading': 4000 | currentReading    | below the previous reading
            , 'conversionFactor': 11.45 | ``                   | conversionFactor  | give the conversion factor
            'group': 'W-3.6'          | 'group': 'W-4'         | tariff            | W-4
            'distributionGroup': 'W-3.6' | 'distributionGroup': 'W-4' | distributor | Distribution:
            'area': 'Poznań'          | 'area': 'Zabrze'       | area              | Poznań
            """)
    void refusesAtTheFieldToCorrect(String right, String wrong, String field, String words) {
        Refusal refusal = Fixtures.refused(
                item(("'group': 'W-3.6', " + READINGS + DISTRIBUTED).replace(right, wrong)), CALCULATOR);

        assertThat(refusal.field()).isEqualTo(field);
        assertThat(Fixtures.english(refusal.message())).contains(words);
    }

    private static TariffVersion seller(int year, String price, String subscription) {
        TariffVersion version = template(Family.SALE).withId("gas-" + year).withName("Gas " + year);
        version = withNumber(withNumber(version, "prices", "W-3.6", "price", price), "prices", "W-0", "price", price);
        version = withNumber(version, "prices", "W-3.6", "subscription", subscription);
        return TodaysTariffs.published(version, "seller", LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
    }

    private static Item item(String fields) {
        return Fixtures.item("'rule': 'sale.gas', 'operator': 'seller', " + fields);
    }

    private static Outcome.Settled settled(String fields) {
        return Fixtures.settled(item(fields), CALCULATOR);
    }
}
