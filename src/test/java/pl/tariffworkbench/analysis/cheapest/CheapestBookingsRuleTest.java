package pl.tariffworkbench.analysis.cheapest;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

class CheapestBookingsRuleTest {
    private static final String WIERZCHOWICE = "'facility': 'PMG Wierzchowice', 'firmness': 'firm'";
    private static final String FIRM = "'firmness': 'firm'";

    @Test
    void mixesThreeFormsAndProvesIt() {
        Outcome.Settled settled = Needs.covered("gsp-2018", WIERZCHOWICE, Needs.STORAGE_YEAR);

        assertThat(settled.net().zloty()).isEqualTo("401654.59");
        assertThat(Needs.bookings(settled))
                .containsExactly(
                        "MZW1p long 2018-04-15 2019-04-14 2",
                        "MZW1pe long 2018-04-15 2019-04-14 10 000 2.166 11.36",
                        "MZW1r long 2018-04-15 2019-04-14 0.368");
        assertThat(settled.results().find("proven")).contains(Value.of(true));
    }

    @Test
    void keepsTheInputsOfEachBookingApart() {
        Outcome.Settled settled = Needs.covered("gsp-2018", WIERZCHOWICE, Needs.STORAGE_YEAR);

        assertThat(TermTraversal.find(
                        Input.class,
                        Term.sum(settled.lines().stream().map(Line::working).toList())))
                .extracting(Input::path)
                .containsExactly(
                        "bookings[1].packages",
                        "bookings[2].volume",
                        "bookings[2].injection",
                        "bookings[2].withdrawal",
                        "bookings[3].withdrawal");
    }

    @Test
    void setsTheMixBesideEachFormAloneAndTheOtherFacilities() {
        StorageRequest request = StorageRequest.read(
                Needs.item("gsp-2018", WIERZCHOWICE, Needs.STORAGE_YEAR).inputs(),
                Fixtures.version("gsp-2018"),
                Fixtures.CALCULATOR.library());

        CheapestMixAndAlternatives found = CheapestMixAndAlternatives.of(request, Progress.IGNORED);

        assertThat(found.options())
                .filteredOn(option -> option.kind() == CheapestMixAndAlternatives.Kind.ELSEWHERE)
                .hasSize(2);
        assertThat(found.options())
                .filteredOn(option -> option.kind() == CheapestMixAndAlternatives.Kind.PACKAGE)
                .extracting(option -> option.mix().net().zloty())
                .containsExactly(new BigDecimal("476268.00"));
        assertThat(found.simplest().mix().bookings()).hasSize(1);
        BookingMix best = found.best().mix();
        assertThat(best.daysToMove(StorageFeeComponent.INJECTION)).contains(new BigDecimal("166.7"));
        assertThat(best.daysToMove(StorageFeeComponent.WITHDRAWAL)).contains(new BigDecimal("35.7"));
        assertThat(best.guarantee()).contains(new BookingMix.Guarantee(Quantity.of(40, Unit.DAY), true));
    }

    @Test
    void overlappingNeedsAddUp() {
        String half = Needs.row(DayRange.ofMonths(LocalDate.of(2018, 4, 15), 12), 5000, "1.5", 7);

        assertThat(Needs.covered("gsp-2018", WIERZCHOWICE, half + "," + half)
                        .net()
                        .zloty())
                .isEqualTo("401654.59");
    }

    @Test
    void booksALongerTermThanNeededWhereThatIsCheaper() {
        String sixDays = Needs.row(DayRange.ofDays(LocalDate.of(2018, 11, 5), 6), 0, 0, "0.1");
        String tenMonths = Needs.row(DayRange.ofMonths(LocalDate.of(2018, 5, 1), 10), 1000, 0, 0);

        assertThat(Needs.bookings(Needs.covered("gsp-2018", WIERZCHOWICE, sixDays)))
                .containsExactly("MZW1r weekly 2018-11-05 2018-11-11 0.1");
        assertThat(Needs.bookings(Needs.covered("gsp-2018", WIERZCHOWICE, tenMonths)))
                .singleElement()
                .asString()
                .contains("long 2018-04-15 2019-04-14");
    }

    @Test
    void joinsMonthsAndCoversARaggedEndByTheDay() {
        String rows = Needs.row(new DayRange(LocalDate.of(2018, 11, 1), LocalDate.of(2019, 1, 1)), 0, 0, "0.1001");

        assertThat(Needs.bookings(Needs.covered("gsp-2018", WIERZCHOWICE, rows)))
                .containsExactly(
                        "MZW1r monthly 2018-11-01 2018-12-31 0.101", "MZW1r daily 2019-01-01 2019-01-01 0.101");
    }

    @Test
    void reverseCompetesOnlyWhenAskedFor() {
        String rows = Needs.row(DayRange.of(YearMonth.of(2018, 11)), 10000, 6, 6);
        String interruptible = "'firmness': 'interruptible'";

        assertThat(Needs.bookings(Needs.covered("gsp-2018", interruptible, rows)))
                .noneMatch(booking -> booking.contains("Reverse"));
        assertThat(Needs.bookings(Needs.covered("gsp-2018", interruptible + ", 'reverse': true", rows)))
                .allMatch(booking -> booking.contains("Reverse"));
        assertThat(Fixtures.notices(Needs.covered("gsp-2018", FIRM + ", 'reverse': true", rows)))
                .anyMatch(notice -> notice.startsWith("Reverse is interruptible"));
    }

    @Test
    void saysWhatTheVersionMadeItLeaveOut() {
        assertThat(Fixtures.notices(Needs.covered("gsp-2023", WIERZCHOWICE, Needs.STORAGE_YEAR)))
                .contains("Left out of the search: MZW1p. GSP 1/2023 does not give the capacities of these packages.")
                .anyMatch(notice -> notice.contains("flexible ranges of GSP 1/2023 are not known"));
    }

    @Test
    void aNeedThatChangesDailyIsCoveredAlikeEachTimeAndNotCalledProven() {
        Random random = new Random(1);
        String rows = DayRange.ofDays(LocalDate.of(2018, 5, 1), 120).inBlocksOf(1).stream()
                .map(day -> Needs.row(day, random.nextInt(30_000), random.nextInt(12), random.nextInt(30)))
                .collect(Collectors.joining(","));

        Outcome.Settled settled = Needs.covered("gsp-2018", WIERZCHOWICE, rows);

        assertThat(settled.results().find("proven")).contains(Value.of(false));
        assertThat(Needs.covered("gsp-2018", WIERZCHOWICE, rows).results()).isEqualTo(settled.results());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'from': '1990-01-01', 'to': '1990-03-20', 'volume': 1}",
                "{'from': '2100-05-01', 'to': '2100-12-31', 'injection': 0.00000001}",
                "{'from': '2018-05-03', 'to': '2019-02-07', 'volume': 99999999, 'injection': 99999.9999, 'withdrawal': 0.001}"
            })
    void coversTheExtremes(String rows) {
        assertThat(Needs.covered("gsp-2018", FIRM, rows).net().zloty()).isPositive();
        assertThat(Needs.covered("gsp-2023", FIRM, rows).net().zloty()).isPositive();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'from': '2018-05-01', 'to': '2018-05-31'}                   | needs           | Nothing is needed
            {'from': '2018-05-01', 'to': '2018-04-30', 'volume': 1}      | needs[1].to     | before the first day
            {'from': '2018-05-01', 'to': '2081-05-31', 'volume': 1}      | needs           | longer than the 10 years
            {'from': '2018-05-01', 'to': '2018-05-31', 'volume': 1e12}   | needs[1].volume | 100 000 000
            """)
    void refusesWhatCannotBeMeant(String rows, String field, String words) {
        Refusal refusal = Fixtures.refused(Needs.item("gsp-2018", FIRM, rows), Fixtures.CALCULATOR);

        assertThat(refusal.field()).isEqualTo(field);
        assertThat(Fixtures.english(refusal.message())).contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "0.0001234", "999999999999"})
    void noEditedFigureBreaksTheSearch(String number) {
        TariffVersion shipped = Fixtures.version("gsp-2018");
        Item item = Needs.item(
                "gsp-2018", WIERZCHOWICE, Needs.row(DayRange.ofDays(LocalDate.of(2018, 10, 29), 36), 2500, 1, 4));
        List<TariffCellAddress> cells = List.of(
                new TariffCellAddress("rates", "MZW1p", "packages"),
                new TariffCellAddress("rates", "MZW1r", "withdrawal"),
                new TariffCellAddress("packages", "MZW1p", "volume"),
                new TariffCellAddress("packages", "MZW1p", "withdrawal"),
                new TariffCellAddress("flexible-ranges", "MZW1pe", "injection-min"),
                new TariffCellAddress("flexible-ranges", "MZW1pe", "withdrawal-max"),
                new TariffCellAddress("availability", "MZW1pe", "weeks"),
                new TariffCellAddress("coefficients", "november", "volume"),
                new TariffCellAddress("weekly-multipliers", "1", "value"),
                new TariffCellAddress("general", "month-days", "value"),
                new TariffCellAddress("general", "volume-unit", "value"));
        int covered = 0;
        for (TariffCellAddress address : cells) {
            TariffCell cell = shipped.cell(address).orElseThrow();
            TariffCell edited = new TariffCell(
                    Value.of(new BigDecimal(number)), cell.unit(), cell.clause(), FigureProvenance.EDITED, null);
            Calculator calculator =
                    Fixtures.CALCULATOR.withLibrary(Fixtures.LIBRARY.with(shipped.withCell(address, edited)));
            if (calculator.settle(item).outcome() instanceof Outcome.Settled) {
                Needs.covered(item, calculator);
                covered++;
            }
        }
        assertThat(covered)
                .as("only an unusable unit of volume stops the search")
                .isGreaterThanOrEqualTo(cells.size() - 1);
    }
}
