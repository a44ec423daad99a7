package pl.tariffworkbench.domain.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.analysis.checks.TariffChecks;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.analysis.summary.SettledItemSummaries;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionClauseNumberLookup;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.tariff.ShippedTariffs;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.FormulaTariffs;
import pl.tariffworkbench.testing.TodaysTariffs;

class PublishedVersionsTest {

    private static final String BOOKING =
            "'rule': 'storage.booking', 'group': 'GIM Kawerna 1p', 'term': 'monthly', 'packages': 10, 'from': '2026-11-01', 'to': '2026-11-30'";
    private static final TariffVersion DRAFT =
            ShippedTariffs.withClauseNumbers(Fixtures.version("gsp-2018").copy("mine", "Mine"));
    private static final TariffVersion OPEN_ENDED =
            TodaysTariffs.published(DRAFT, "gsp", LocalDate.of(2026, 1, 1), null);

    @Test
    void aDraftIsNeverChosenByDateAndIsMarkedWhereItIsNamed() {
        Calculator calculator = FormulaTariffs.calculatorWith(DRAFT.withValidity(OPEN_ENDED.validity()));

        assertThat(Fixtures.refused(Fixtures.item(BOOKING + ", 'operator': 'gsp'"), calculator)
                        .field())
                .isEqualTo("tariff");
        assertThat(Fixtures.notices(Fixtures.settled(Fixtures.item(BOOKING + ", 'tariff': 'mine'"), calculator)))
                .contains(
                        "Mine is a draft, not a published tariff.",
                        "Mine, “Rates”: carried over from GSP 1/2018, and not yet confirmed.",
                        "The clause numbers of Mine are carried over from GSP 1/2018, and not yet confirmed.");
    }

    @Test
    void aPublishedVersionIsChosenByDateAndTravelsWithItsCase() throws FileProblem {
        Item item = Fixtures.item(BOOKING);
        Outcome.Settled settled = Fixtures.settled(item, FormulaTariffs.calculatorWith(OPEN_ENDED));
        assertThat(settled.net().zloty()).isEqualByComparingTo("64500.00");
        assertThat(settled.notices()).extracting(Notice::type).doesNotContain(Notice.Type.ASSUMPTION);

        Case saved = CaseFile.fromJson(CaseFile.toJson(VersionsEmbeddedInCase.packed(
                Case.EMPTY.withItems(List.of(item)),
                AllRules.registry(),
                FormulaTariffs.calculatorWith(OPEN_ENDED).library())));
        assertThat(saved.tariffs()).containsExactly(OPEN_ENDED);
        assertThat(Fixtures.CALCULATOR
                        .withLibrary(VersionsEmbeddedInCase.over(Fixtures.LIBRARY, saved))
                        .totals(saved)
                        .net()
                        .zloty())
                .isEqualByComparingTo("64500.00");
    }

    @Test
    void whereTwoOperatorsCouldApplyOneMustBeNamed() {
        Calculator calculator = FormulaTariffs.calculatorWith(
                OPEN_ENDED, TodaysTariffs.published(DRAFT.withId("theirs"), "other", LocalDate.of(2026, 11, 20), null));

        assertThat(Fixtures.refused(Fixtures.item(BOOKING), calculator).field()).isEqualTo("operator");
        assertThat(Fixtures.refused(Fixtures.item(BOOKING + ", 'operator': 'psg'"), calculator)
                        .field())
                .isEqualTo("operator");
        assertThat(Fixtures.refused(Fixtures.item(BOOKING + ", 'operator': 'other', 'tariff': 'mine'"), calculator)
                        .field())
                .isEqualTo("operator");
        assertThat(Fixtures.settled(Fixtures.item(BOOKING + ", 'operator': 'GSP'"), calculator)
                        .versions())
                .containsExactly(OPEN_ENDED);
    }

    @Test
    void unconfirmedClauseNumbersDoNotBearOnTheAmount() {
        List<Notice> notices = Fixtures.settled(
                        Fixtures.item(BOOKING + ", 'tariff': 'mine'"), FormulaTariffs.calculatorWith(DRAFT))
                .notices();

        assertThat(notices)
                .filteredOn(Notice::affectsAmount)
                .extracting(notice -> notice.message().key())
                .contains("version.carried.figure")
                .doesNotContain("version.carried.clauses");
    }

    @Test
    void aCaseKeepsItsOwnVersionAgainstOneThatBeginsOnTheSameDayAndSaysSo() {
        TariffVersion carried = OPEN_ENDED.withId("theirs");
        TariffLibrary library = VersionsEmbeddedInCase.over(
                FormulaTariffs.calculatorWith(OPEN_ENDED).library(), Case.EMPTY.withTariffs(List.of(carried)));

        Outcome.Settled settled = Fixtures.settled(Fixtures.item(BOOKING), Fixtures.CALCULATOR.withLibrary(library));

        assertThat(settled.versions()).containsExactly(carried);
        assertThat(Fixtures.notices(settled)).anyMatch(notice -> notice.contains("“theirs” and “mine”"));
    }

    @Test
    void anItemWithNoDatesIsOfferedItsOperatorsVersions() {
        Item rebate = Fixtures.item("'rule': 'service-rebate', 'operator': 'gsp', 'breach': '7.2.1a'");

        assertThat(Fixtures.english(Fixtures.refused(rebate, FormulaTariffs.calculatorWith(OPEN_ENDED))
                        .message()))
                .contains("no dates")
                .endsWith("one of gsp-2018, gsp-2023, mine.");
    }

    @Test
    void anItemsVatWrittenAsAFractionIsRefused() {
        assertThat(Fixtures.english(Fixtures.refused(
                                Fixtures.item(BOOKING + ", 'vat': 0.23"), FormulaTariffs.calculatorWith(OPEN_ENDED))
                        .message()))
                .endsWith("0.23 would mean 0.23%. Give the percentage, such as 23.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'group': 'W-5', 'capacity': 20, 'quantity': 9                        | quantity         | for a small group
            'group': 'W-4', 'quantity': 9, 'quantities': {'2013-01': 9}          | quantities       | takes one quantity
            'group': 'W-4', 'quantity': 9, 'conversionFactor': 11.2              | conversionFactor | are in m³
            'group': 'W-4', 'quantity': 9, 'firmness': 'interruptible'           | firmness         | pays for capacity
            """)
    void anInputThatABillBetweenReadingsCannotUseIsRefusedWithTheReason(String inputs, String field, String reason) {
        Refusal refusal = Fixtures.refused(
                "'rule': 'distribution.supply', 'billing': 'meter-readings', 'from': '2013-01-01', 'to': '2013-01-31', "
                        + inputs);

        assertThat(refusal.field()).isEqualTo(field);
        assertThat(Fixtures.english(refusal.message())).contains(reason);
    }

    @Test
    void aSuccessorEndsAnOpenVersionForGoodAndNamingTheOldOneIsFlagged() {
        TariffVersion next = TodaysTariffs.published(
                DRAFT.withId("next").withName("Next"), "gsp", LocalDate.of(2026, 6, 1), LocalDate.of(2026, 11, 15));
        Calculator calculator = FormulaTariffs.calculatorWith(OPEN_ENDED, next);

        assertThat(Fixtures.english(
                        Fixtures.refused(Fixtures.item(BOOKING), calculator).message()))
                .contains("16 Nov 2026");
        assertThat(Fixtures.notices(Fixtures.settled(Fixtures.item(BOOKING + ", 'tariff': 'mine'"), calculator)))
                .anyMatch(notice -> notice.startsWith("Some of these days belong to Next"));
    }

    @Test
    void resultsCiteTheVersionsOwnNumbersEvenWhereTwoClausesSwap() {
        TariffVersion renumbered = renumbered(renumbered(OPEN_ENDED, "6.1.1", "5.2"), "5.2", "6.1.1");
        Line line = Fixtures.settled(Fixtures.item(BOOKING), FormulaTariffs.calculatorWith(renumbered))
                .lines()
                .get(0);

        assertThat(line.clause()).isEqualTo("5.2");
        assertThat(TermTraversal.find(Figure.class, line.working()).get(0).citedClause())
                .isEqualTo("6.1.1");

        TariffCellAddress rate = new TariffCellAddress("rates", "MZW1p", "packages");
        TariffVersion cited = TariffCellEdits.cite(renumbered, List.of(rate), "5.2");
        assertThat(cited.cite(cited.cell(rate).orElseThrow().clause())).isEqualTo("5.2");
    }

    @Test
    void everyClauseOfTheWorkedCasesCanBeRenumbered() {
        for (Case document : Fixtures.workedCases()) {
            for (Settlement settlement : Fixtures.CALCULATOR.settle(document)) {
                Outcome outcome = settlement.outcome();
                outcome.versions().stream()
                        .limit(1)
                        .map(ShippedTariffs::withClauseNumbers)
                        .forEach(version -> assertThat(Stream.concat(
                                                outcome.lines().stream().map(Line::clause),
                                                outcome.findings().stream().map(Finding::clause))
                                        .flatMap(VersionClauseNumberLookup::clausesIn)
                                        .filter(clause -> !clause.isEmpty()))
                                .as(settlement.item().id())
                                .allMatch(clause -> version.cell(new TariffCellAddress(
                                                VersionClauseNumberLookup.TABLE,
                                                clause,
                                                VersionClauseNumberLookup.COLUMN))
                                        .isPresent()));
            }
        }
    }

    @Test
    void vatIsTotalledByRateFromEachLinesLastDayOrTheItemsOwn() throws FileProblem {
        String booking = BOOKING.replace("2026-11-30", "2026-12-31") + ", 'tariff': 'gsp-2018'";
        Case document = CaseFile.fromJson(CaseFile.toJson(
                CaseFile.fromJson(Fixtures.json("{'vatChanges': [{'from': '2026-12-31', 'percent': 8}], 'items': [{"
                        + booking + "}, {" + booking + ", 'vat': 0}, {" + booking + ", 'vat': 123}]}"))));
        List<Line> lines =
                Fixtures.CALCULATOR.settle(document.items().get(0)).outcome().lines();
        Totals totals = Fixtures.CALCULATOR.totals(document);

        assertThat(totals.byRate())
                .extracting(rate -> rate.percent().intValue())
                .containsExactly(23, 8, 0);
        assertThat(totals.vat().zloty())
                .isEqualByComparingTo(new BigDecimal("14835.00")
                        .add(lines.get(1).amount().zloty().multiply(new BigDecimal("0.08"))));
        assertThat(Fixtures.refused(document.items().get(2), Fixtures.CALCULATOR)
                        .field())
                .isEqualTo("vat");
        assertThat(SettledItemSummaries.empty(Fixtures.CALCULATOR)
                        .updated(document.items(), (done, all) -> {})
                        .totals(document.vat()))
                .isEqualTo(totals);
    }

    @Test
    void aRaiseKeepsTheRelationsThatTheChecksTest() {
        for (String id : List.of("gsp-2018", "gsp-2023", "sgt-2016", "wsg-2013")) {
            TariffVersion version = Fixtures.version(id);
            List<TariffCellAddress> rates = version.addresses().stream()
                    .filter(address -> address.table().equals("rates")
                            || (address.table().equals("connection-fees")
                                    && !address.column().startsWith("capacity")))
                    .toList();
            for (int tenths = 7; tenths < 200; tenths += 13) {
                assertThat(TariffChecks.brokenRelations(
                                        TariffCellEdits.raise(version, rates, BigDecimal.valueOf(tenths, 1)))
                                .keySet())
                        .as(id + " by " + tenths)
                        .isSubsetOf(TariffChecks.brokenRelations(version).keySet());
            }
        }
    }

    @Test
    void aRateThatIsRaisedAloneStaysRaisedAndItsDependantsFollowASource() {
        TariffVersion version = Fixtures.version("gsp-2023");
        TariffCellAddress flexible = new TariffCellAddress("rates", "MZW2pe", "volume");
        TariffCellAddress unbundled = new TariffCellAddress("rates", "MZW2r", "volume");

        assertThat(TariffCellEdits.raise(version, List.of(unbundled), BigDecimal.TEN)
                        .cell(unbundled)
                        .orElseThrow()
                        .number())
                .contains(new BigDecimal("0.88"));
        assertThat(TariffCellEdits.raise(version, List.of(flexible), BigDecimal.valueOf(20))
                        .cell(unbundled)
                        .orElseThrow()
                        .number())
                .contains(new BigDecimal("0.96"));
    }

    private static TariffVersion renumbered(TariffVersion version, String clause, String number) {
        TariffCellAddress address =
                new TariffCellAddress(VersionClauseNumberLookup.TABLE, clause, VersionClauseNumberLookup.COLUMN);
        return version.withCell(address, version.cell(address).orElseThrow().edited(Value.of(number)));
    }
}
