package pl.tariffworkbench.domain.ownrule;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.testing.FormulaTariffs.calculatorWith;
import static pl.tariffworkbench.testing.FormulaTariffs.sample;
import static pl.tariffworkbench.testing.FormulaTariffs.template;
import static pl.tariffworkbench.testing.FormulaTariffs.withNumber;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.testing.Fixtures;

/** The starting point for entry-exit capacity, with ENTSOG's multipliers. The answers are model-computed. */
class EntryExitTest {

    private static final Calculator CALCULATOR = calculatorWith(version());

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            month      | 2028-02-01 | 2028-02-29 | ``                      | 792.35
            month      | 2027-01-01 | 2027-02-28 | ``                      | 2041.09
            month      | 2027-07-01 | 2027-07-31 | , 'interruptible': true | 798.36
            quarter    | 2027-04-01 | 2027-06-30 | ``                      | 3490.41
            year       | 2027-01-01 | 2027-12-31 | ``                      | 10000.04
            day        | 2028-03-01 | 2028-03-01 | ``                      | 35.52
            within-day | 2028-03-01 | 2028-03-01 | , 'hours': 18           | 30.74
            within-day | 2027-10-30 | 2027-10-30 | , 'hours': 25           | 42.81
            """)
    void pricesEachProduct(String product, String from, String to, String more, String net) {
        assertThat(Fixtures.settled(capacity(product, from, to, more), CALCULATOR)
                        .net())
                .hasToString(net);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            quarter    | 2027-02-01 | 2027-04-30 | ``            | from January, April
            month      | 2027-02-02 | 2027-02-28 | ``            | starts and ends with a gas month
            year       | 2027-01-01 | 2027-11-30 | ``            | twelve whole months
            within-day | 2027-03-27 | 2027-03-27 | , 'hours': 24 | length of the gas day
            within-day | 2027-03-01 | 2027-03-01 | ``            | Hours
            """)
    void refusesAProductThatDoesNotFitItsDates(String product, String from, String to, String more, String words) {
        assertThat(Fixtures.english(Fixtures.refused(capacity(product, from, to, more), CALCULATOR)
                        .message()))
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource({"10500, false, 254.79", "10500, true, 424.66", "9000, false, 0.00"})
    void anOverrunPaysSixOrTenTimesForTheMonthsHours(int peak, boolean technical, String net) {
        Item overrun = Fixtures.item(
                "'rule': 'entry-exit.overrun', 'tariff': 'sample-entsog', 'point': 'entry', 'from': '2027-07-01', 'to': '2027-07-31', 'capacity': 10000, 'peak': "
                        + peak + ", 'technical': " + technical);

        assertThat(Fixtures.settled(overrun, CALCULATOR).net()).hasToString(net);
    }

    @Test
    void theStartingPointAsksForItsUnknownRates() {
        Item item = capacity("month", "2027-07-01", "2027-07-31", "").withTariff("mine");

        Refusal refusal = Fixtures.refused(item, calculatorWith(template(Family.ENTRY_EXIT)));

        assertThat(Fixtures.english(refusal.message())).contains("Multipliers: Month");
    }

    /** With a discount of 6%, and January's monthly product at 1.5 times the others. */
    private static TariffVersion version() {
        TariffVersion entsog = sample("entry-exit").tariffs().get(0);
        return withNumber(withNumber(entsog, "points", "entry", "discount", "6"), "seasons", "january", "month", "1.5");
    }

    private static Item capacity(String product, String from, String to, String more) {
        return Fixtures.item(
                "'rule': 'entry-exit.capacity', 'tariff': 'sample-entsog', 'point': 'entry', 'capacity': 10000, "
                        + "'product': '%s', 'from': '%s', 'to': '%s'%s".formatted(product, from, to, more));
    }
}
