package pl.tariffworkbench.domain.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.analysis.checks.TariffChecks;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.common.ReadingToReadingProration;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.TodaysTariffs;

/** The amounts of the household bill are those of a real one. The others are model-computed. */
class TodaysBillTest {

    private static final Calculator CALCULATOR = Fixtures.CALCULATOR.withLibrary(TodaysTariffs.library());
    private static final String HOUSEHOLD =
            "'rule': 'distribution.supply', 'operator': 'psg', 'area': 'poznań', 'group': 'W-3.6',"
                    + " 'billing': 'meter-readings', 'conversionFactor': 11.450, ";

    @Test
    void theRealBillIsSplitAtTheChangeOfVersion() {
        Outcome.Settled bill = bill("2024-12-31", "2025-02-25", "'quantity': 805");

        assertThat(amounts(bill)).containsExactly("7.06", "498.32", "101.66");
        assertThat(bill.net().zloty()).isEqualByComparingTo("607.04");
        assertThat(bill.versions()).extracting(TariffVersion::id).containsExactly("psg-2024", "psg-2025");
        assertThat(bill.lines()).extracting(Line::clause).containsOnly("21(4) Dz.U. 2021/280");
        assertThat(bill.notices()).extracting(Notice::type).doesNotContain(Notice.Type.ASSUMPTION);
    }

    @Test
    void aReadingAtTheChangeTakesThePlaceOfTheShareByDays() {
        // 20 m³ are 229 kWh at 4.411 gr, and 785 m³ are 8 988 kWh at 5.502 gr.
        assertThat(amounts(bill(
                        "2024-12-31",
                        "2025-02-25",
                        "'quantity': 805, 'changes': [{'from': '2025-01-01', 'quantityBefore': 20}]")))
                .containsExactly("10.10", "494.52", "101.66");
    }

    @Test
    void consecutiveBillsChargeEachMonthOnceAndShareAllTheGas() {
        Random random = new Random(2025);
        LocalDate first = LocalDate.of(2024, 7, 1);
        LocalDate last = LocalDate.of(2025, 6, 30);
        for (int round = 0; round < 50; round++) {
            LocalDate reading = first.plusDays(random.nextInt(363));
            BigDecimal fixed = Stream.of(
                            bill(first.toString(), reading.toString(), "'quantity': 0"),
                            bill(reading.plusDays(1).toString(), last.toString(), "'quantity': 0"))
                    .map(Outcome::net)
                    .reduce(Money.ZERO, Money::plus)
                    .zloty();
            assertThat(fixed).as("read on " + reading).isEqualByComparingTo("549.48");

            CalendarOrCountFact total =
                    new CalendarOrCountFact("V", random.nextInt(6), Unit.M3, BilingualText.verbatim(""));
            List<Term.Symbolic> shares = ReadingToReadingProration.shareByDays(
                    total, DayRange.ofDays(first, 2 + random.nextInt(10)).inBlocksOf(1));
            assertThat(Term.sum(shares).value()).isEqualTo(total.value());
            assertThat(shares)
                    .allMatch(share ->
                            share.value().signum() >= 0 && share.value().fitsIn(0));
        }
    }

    @Test
    void aCurtailmentBetweenReadingsEarnsItsShareOfItsOwnMonth() {
        // 50.83 × 24 ÷ 744, although January's fee was on the bill before.
        assertThat(
                        amounts(
                                bill(
                                        "2025-01-10",
                                        "2025-01-31",
                                        "'quantity': 0, 'curtailments': [{'start': '2025-01-15T06:00', 'hours': 24, 'percent': 100, 'cause': 'operator'}]")))
                .containsExactly("0.00", "-1.64");
    }

    @Test
    void aPrepaidMeterPaysTheVariableFeeAlone() {
        Calculator calculator = with(
                TodaysTariffs.withRate(TodaysTariffs.distribution(2025, "50.83", "5.502"), "W-0", "variable", "8.000"));
        Item item = Fixtures.item(
                "'rule': 'distribution.supply', 'operator': 'psg', 'area': 'Poznań', 'group': 'W-0', 'from': '2025-03-01', 'to': '2025-03-31', 'quantities': {'2025-03': 500}");

        assertThat(amounts(Fixtures.settled(item, calculator))).containsExactly("40.00");
    }

    @Test
    void interruptibleServiceTakesDAndALargeGroupKeepsTwoDecimalsOfEnergy() {
        TariffVersion version = TodaysTariffs.distribution(2025, "50.83", "5.502");
        Calculator calculator = with(TodaysTariffs.withRate(
                TodaysTariffs.withRate(version, "W-5.1", "variable", "2.500"), "W-5.1", "fixed-hourly", "0.600"));
        String april =
                "'rule': 'distribution.supply', 'operator': 'psg', 'area': 'Poznań', 'group': 'W-5.1', 'capacity': 500, 'firmness': 'interruptible',"
                        + " 'from': '2025-04-01', 'to': '2025-04-30', 'conversionFactor': 11.4567, 'quantities': {'2025-04': 1001},"
                        + " 'curtailments': [{'start': '2025-04-01T06:00', 'hours': %d, 'percent': 100, 'cause': 'interruption'}]";

        // 1 001 m³ × 11.457 = 11 468.46 kWh. The firm fee is 0.6 × 500 × 720 ÷ 100 = 2 160 zł.
        assertThat(amounts(Fixtures.settled(Fixtures.item(april.formatted(72)), calculator)))
                .containsExactly("286.71", "1944.00");
        assertThat(amounts(Fixtures.settled(Fixtures.item(april.formatted(720)), calculator)))
                .containsExactly("286.71", "108.00");

        // Six times the fixed rate: 40 × 720 × 6 × 0.6 ÷ 100.
        Item overrun = Fixtures.item(
                "'rule': 'distribution.overrun', 'operator': 'psg', 'area': 'Poznań', 'group': 'W-5.1', 'month': '2025-04', 'capacity': 500, 'peak': 540");
        assertThat(amounts(Fixtures.settled(overrun, calculator))).containsExactly("1036.80");
    }

    @Test
    void anAreaIsAskedFor() {
        Item item = Fixtures.item(
                HOUSEHOLD.replace("'area': 'poznań',", "") + "'from': '2025-01-01', 'to': '2025-01-31', 'quantity': 1");

        assertThat(Fixtures.refused(item, CALCULATOR).field()).isEqualTo("area");
    }

    @Test
    void theStartingPointHasNoFindingsAndEveryRuleAnswersOrAsksUnderIt() {
        TariffVersion template = TodaysTariffs.distributionTemplate();
        assertThat(TariffChecks.run(template, Fixtures.LIBRARY)).isEmpty();

        Item qualify = Fixtures.item(
                "'rule': 'distribution.group', 'tariff': 'psg-2025', 'gas': 'E', 'pressure': 0.002, 'capacity': 100, 'annual': 2000");
        assertThat(Fixtures.settled(qualify, CALCULATOR).results().find("group"))
                .contains(Value.of("W-3.6"));
        for (Rule rule : AllRules.registry().rules().stream()
                .filter(each -> each.families().equals(Set.of(Family.DISTRIBUTION)))
                .toList()) {
            assertThat(Fixtures.statement(
                            CALCULATOR.settle(ExampleItems.of(rule, "x").withTariff("psg-2025")), Fixtures.POLISH))
                    .isNotBlank();
        }
    }

    private static Calculator with(TariffVersion version) {
        return Fixtures.CALCULATOR.withLibrary(Fixtures.LIBRARY.withOwn(version));
    }

    private static Outcome.Settled bill(String from, String to, String more) {
        return Fixtures.settled(
                Fixtures.item(HOUSEHOLD + "'from': '" + from + "', 'to': '" + to + "', " + more), CALCULATOR);
    }

    private static List<String> amounts(Outcome outcome) {
        return outcome.lines().stream()
                .map(line -> line.amount().zloty().toPlainString())
                .toList();
    }
}
