package pl.tariffworkbench.domain.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.domain.distribution.DistributionTariff.GROUPS;
import static pl.tariffworkbench.domain.distribution.DistributionTariff.RATES;
import static pl.tariffworkbench.domain.distribution.DistributionTariff.SMALL_LIMITS;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

/** The household's rates are those of a 2014 bill. The other figures are made up for the tests. */
class EnergyVersionTest {

    private static final String WORKS_IN_JANUARY =
            "'group': 'Works', 'from': '2015-01-01', 'to': '2015-01-31', 'capacity': 500, ";

    private final EditedDistributionVersion energy = new EditedDistributionVersion()
            .group("Home", "W-3.6")
            .group("Works", "W-5")
            .group("Plant", "W-7B")
            .keeping(GROUPS, Set.of("Home", "Works", "Plant")::contains)
            .unit(RATES, Unit.GROSZ_PER_KWH, "variable")
            .unit(RATES, Unit.GROSZ_PER_KWH_CAPACITY_HOUR, "fixed-hourly")
            .unit(GROUPS, Unit.KWH_PER_HOUR, "capacity-above", "capacity-up-to")
            .unit(SMALL_LIMITS, Unit.KWH_PER_HOUR, "capacity", "regrouped")
            .value(RATES, "Home", "variable", "3.823")
            .value(RATES, "Home", "fixed-monthly", "22.62")
            .value(RATES, "Home", "subscription", "0")
            .value(RATES, "Works", "variable", "2")
            .value(RATES, "Works", "fixed-hourly", "0.5")
            .value(GROUPS, "Home", "capacity-up-to", "110")
            .value(GROUPS, "Works", "capacity-above", "110")
            .value(GROUPS, "Works", "capacity-up-to", "710")
            .value(GROUPS, "Plant", "capacity-above", "710")
            .value(SMALL_LIMITS, "high-methane", "capacity", "110")
            .value(SMALL_LIMITS, "high-methane", "regrouped", "111");

    @Test
    void reproducesAHouseholdBillOf2014() {
        Outcome.Settled bill = energy.settled(
                "supply",
                "'group': 'Home', 'from': '2014-09-01', 'to': '2014-10-31', 'billing': 'whole-period',"
                        + " 'quantity': 405, 'conversionFactor': 11.094");
        Vat byLine = new Vat(BigDecimal.valueOf(23), Vat.Basis.LINE);

        assertThat(TermTraversal.find(Step.class, bill.lines().get(0).working()))
                .extracting(Step::quantity)
                .contains(Quantity.of(4493, Unit.KWH));
        assertThat(amounts(bill)).containsExactly("171.77", "45.24", "0.00");
        assertThat(bill.lines())
                .extracting(line -> line.amount().percent(byLine.percent()).toString())
                .containsExactly("39.51", "10.41", "0.00");
        assertThat(Totals.of(byLine, new Settlement(new Item("", "", null, Value.Entries.EMPTY, null), bill))
                        .gross()
                        .zloty())
                .isEqualByComparingTo("266.93");
    }

    @Test
    void ratesInGroszGiveZloty() {
        assertThat(amounts(energy.settled("supply", WORKS_IN_JANUARY + "'quantities': {'2015-01': 100000}")))
                .containsExactly("2000.00", "1860.00", "40.70");
        assertThat(amounts(energy.settled(
                        "overrun", "'group': 'Works', 'month': '2015-01', 'capacity': 500, 'peak': 510")))
                .containsExactly("111.60");
    }

    @Test
    void convertsAReadingAtAChangeOfRatesToo() {
        Outcome.Settled bill = energy.settled(
                "supply",
                WORKS_IN_JANUARY + "'quantities': {'2015-01': 1000}, 'conversionFactor': 11,"
                        + " 'changes': [{'from': '2015-01-11', 'factor': 2, 'quantityBefore': 400}]");

        assertThat(amounts(bill)).element(0).isEqualTo("88.00");
        assertThat(amounts(bill)).element(3).isEqualTo("264.00");
    }

    @Test
    void qualifiesByAnnualLimitsInEitherMeasure() {
        String household = "'gas': 'E', 'pressure': 0.002, 'capacity': 110, ";
        assertThat(group(energy.settled("group", household + "'annual': 8000"))).isEqualTo(Value.of("Home"));

        energy.unit(GROUPS, Unit.KWH_PER_YEAR, "annual-above", "annual-up-to");
        assertThat(group(energy.settled("group", household + "'annual': 200, 'conversionFactor': 11")))
                .isEqualTo(Value.of("Home"));
    }

    @Test
    void aLoadFactorNeverDividesVolumeByEnergy() {
        String plant = "'gas': 'E', 'pressure': 0.3, 'capacity': 1000, 'annual': 500000";

        assertThat(energy.refused("group", plant).field()).isEqualTo("conversionFactor");
        assertThat(group(energy.settled("group", plant + ", 'conversionFactor': 11")))
                .isEqualTo(Value.of("Plant"));
    }

    @Test
    void regroupsAmongItsOwnGroups() {
        Outcome.Settled moved = energy.settled("regroup", "'group': 'Home', 'peaks': {'2015-01': 111, '2015-02': 120}");

        assertThat(moved.results())
                .isEqualTo(Fixtures.json("{'group': 'Works', 'from': '2015-03-01', 'capacity': 111}"));
    }

    @Test
    void connectionsMayStayInCubicMetres() {
        assertThat(amounts(energy.settled(
                        "connection", "'class': 'B', 'gas': 'E', 'capacity': 11, 'length': 9, 'meterCost': 400")))
                .containsExactly("1748.27", "100.00");
    }

    @Test
    void refusesAColumnLeftInTheOldUnit() {
        energy.unit(RATES, Unit.PLN_PER_M3_CAPACITY_HOUR, "fixed-hourly");

        Refusal refusal = energy.refused("supply", WORKS_IN_JANUARY + "'quantities': {'2015-01': 1}");
        assertThat(Fixtures.english(refusal.message())).contains("Works, Fixed, by capacity", "gr/(kWh/h)/h");
    }

    @Test
    void refusesToMixMeasuresInOneItem() {
        String january = WORKS_IN_JANUARY + "'quantities': {'2015-01': 1}, ";

        assertThat(energy.refused("supply", january + "'changes': [{'from': '2015-01-11', 'tariff': 'wsg-2013'}]")
                        .field())
                .isEqualTo("changes");
        assertThat(new EditedDistributionVersion()
                        .refused("missing-reading", "'month': '2013-01', 'lastYear': 5, 'conversionFactor': 11")
                        .field())
                .isEqualTo("conversionFactor");
    }

    private static List<String> amounts(Outcome.Settled settled) {
        return settled.lines().stream().map(line -> line.amount().toString()).toList();
    }

    private static Value group(Outcome.Settled settled) {
        return settled.results().find("group").orElseThrow();
    }
}
