package pl.tariffworkbench.domain.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.testing.FormulaTariffs.calculatorWith;
import static pl.tariffworkbench.testing.FormulaTariffs.draftOf;
import static pl.tariffworkbench.testing.FormulaTariffs.findings;
import static pl.tariffworkbench.testing.FormulaTariffs.levy;
import static pl.tariffworkbench.testing.FormulaTariffs.lines;
import static pl.tariffworkbench.testing.FormulaTariffs.with;
import static pl.tariffworkbench.testing.FormulaTariffs.withFigure;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.distribution.DistributionBillRule;
import pl.tariffworkbench.domain.formula.syntax.ParsedFormula;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.transit.TransitBookingRule;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.TodaysTariffs;

/** Charges that a version adds to built-in rules. The answers are model-computed. */
class AddedChargesTest {

    private static final TariffVersion STORAGE = withFigure(
            withFigure(draftOf("gsp-2018"), "L", "0.25", Unit.PLN_PER_MWH), "G", "0.025", Unit.GROSZ_PER_KWH);

    private static final String PACKAGES = """
            'rule': 'storage.booking', 'tariff': 'mine', 'group': 'GIM Kawerna 1p', 'term': 'monthly',
            'from': '2018-11-01', 'to': '2018-12-31', 'packages': 10""";

    private static final String TRANSIT = "'rule': 'transit.capacity', 'tariff': 'mine', 'point': 'PWP', ";

    @Test
    void aLevyOnVolumeCountsWhatPackagesHoldAndStandsWithItsMonth() {
        Outcome.Settled booking = settled(PACKAGES, with(STORAGE, storage("L * Vc")));

        assertThat(lines(booking))
                .containsExactly("packages 64500.00", "levy 2500.00", "packages 64500.00", "levy 2500.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            L * Vc                           | month | MONTH() = 12      | 2500.00
            L * Vc                           | once  |                   | 2500.00
            L * Vc * k                       | once  | term = "monthly"  | 5000.00
            L * Vc                           | month | term = "weekly"   |
            G * Vc * 1000 / 100              | once  |                   | 2500.00
            2% * FEES()                      | month |                   | 1290.00 1290.00
            MAX(0; 130000 - FEES())          | once  |                   | 1000.00
            Sp * Wp * Np * 1%                | month |                   | 645.00 645.00
            INDEX(Sp; "gim sanok 1p")        | month | MONTH() = 11      | 3053.00
            L * Vc * T / MONTHHOURS()        | month | DAYS() = 31       | 2500.00
            L * Vc * (1 + 10%)^(YEAR()-2016) | once  |                   | 3025.00
            -L * Vc / 3                      | once  |                   | -833.33
            IF(Np = 10; L * Vc; 1 / (Np-10)) | once  |                   | 2500.00
            """)
    void billsEachMonthOrOnceUnderItsCondition(String formula, String billing, String condition, String amounts) {
        FormulaDefinition charge = storage(formula)
                .withBilling(
                        CodedEnum.find(FormulaDefinition.Billing.class, billing).orElseThrow())
                .withCondition(Objects.toString(condition, ""));

        assertThat(levies(settled(PACKAGES, with(STORAGE, charge)))).isEqualTo(Objects.toString(amounts, ""));
    }

    @Test
    void aLevyThatBeginsWithinAMonthIsSharedByDays() {
        String item =
                PACKAGES.replace("'mine'", "'gsp-2018'") + ", 'changes': [{'from': '2018-11-21', 'tariff': 'mine'}]";

        assertThat(levies(settled(item, with(STORAGE, storage("L * Vc"))))).isEqualTo("833.33 2500.00");
    }

    @Test
    void indexationRaisesAChargeButNotATax() {
        String item = PACKAGES + ", 'changes': [{'from': '2018-12-01', 'factor': 1.1}]";

        assertThat(levies(settled(item, with(STORAGE, storage("L * Vc"))))).isEqualTo("2500.00 2750.00");
        assertThat(levies(settled(item, with(STORAGE, storage("L * Vc").withIndexed(false)))))
                .isEqualTo("2500.00 2500.00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'product': 'long', 'from': '2016-01-01', 'to': '2016-12-31', 'capacity': 100000",
                "'product': 'within-day', 'flow': 'backhaul', 'start': '2016-03-26T20:00', 'capacity': 100000"
            })
    void theRegulationsFormulaGivesWhatTheTransitRuleDoes(String booking) {
        TariffVersion version = with(draftOf("sgt-2016"), levy(TransitBookingRule.ID, "Ss * M * T / 100"));

        List<Line> lines = settled(TRANSIT + booking, version).lines();

        assertThat(findings(version)).isEmpty();
        assertThat(lines).isNotEmpty();
        for (int i = 0; i < lines.size(); i += 2) {
            assertThat(lines.get(i + 1).componentCode()).isEqualTo("levy");
            assertThat(lines.get(i + 1).amount()).isEqualTo(lines.get(i).amount());
        }
    }

    @Test
    void aCapacityForADayIsGivenToFormulasByTheHour() {
        TariffVersion version = with(
                withFigure(draftOf("sgt-2016"), "L", "0.01", Unit.GROSZ_PER_KWH_CAPACITY_HOUR),
                levy(TransitBookingRule.ID, "L * M * T / 100").withBilling(FormulaDefinition.Billing.ONCE));

        String item = TRANSIT
                + "'product': 'long', 'from': '2016-01-01', 'to': '2016-12-31', 'unit': 'MWh/d', 'capacity': 240";

        assertThat(levies(settled(item, version))).isEqualTo("8784.00");
    }

    @Test
    void aLevyOnDistributedGasFollowsTheReadingsSplit() {
        TariffVersion of2025 = with(
                withFigure(TodaysTariffs.distribution(2025, "50.83", "5.502"), "L", "0.1", Unit.GROSZ_PER_KWH),
                levy(DistributionBillRule.ID, "L * Q / 100"));
        Item bill = Fixtures.item("""
                'rule': 'distribution.supply', 'operator': 'psg', 'group': 'W-3.6', 'area': 'Poznań', 'from': '2024-12-31',
                'to': '2025-02-25', 'billing': 'meter-readings', 'quantity': 805, 'conversionFactor': 11.45""");

        Outcome.Settled settled =
                Fixtures.settled(bill, calculatorWith(TodaysTariffs.distribution(2024, "40.75", "4.411"), of2025));

        assertThat(levies(settled)).isEqualTo("9.06");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G * Vc * 1000        | 100 times too large
            L * Vc / 100         | 100 times too small
            Sp * Np * T          | zł·h/month, not zł
            L * Vc + Vc          | zł cannot be added to or compared with kWh
            (L + G) * Vc         | units that differ 10 times
            IF(term="montly"; L * Vc) | “montly” is never chosen
            """)
    void unitsThatDoNotFitAreAFindingAndANotice(String formula, String words) {
        TariffVersion version = with(STORAGE, storage(formula));

        assertThat(findings(version)).singleElement().asString().contains(words);
        assertThat(Fixtures.notices(settled(PACKAGES, version))).anyMatch(notice -> notice.contains(words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            L * Vcc              | Character 5: There is no “Vcc” among the inputs and figures. Did you mean “Vc”?
            L * Vc / 0           | Nothing can be divided by 0
            L * Vc / (Np - 10)   | divides by Np - 10, which is zero here
            Sv * Vc              | Sv is blank here (Rates: GIM Kawerna 1p, Working volume)
            L * group            | A number is needed here
            Kt * L               | No single input chooses a row
            INDEX(Sp; "nowhere") | has no row “nowhere”
            L * Vc ^ 0,5         | whole exponent
            Vc ^ 50              | more than 15 digits
            (Vc ^ 50) ^ 50       | more than 2 000 parts
            A                    | defined by each other: A → B → A
            """)
    void aFormulaThatCannotBeWorkedOutRefusesTheItemByName(String formula, String words) {
        TariffVersion version = with(STORAGE, storage(formula));
        if (formula.equals("A")) {
            version = with(version, quantity("A", "B + 1"), quantity("B", "A * 2"));
        }

        Refusal refusal = Fixtures.refused(Fixtures.item(PACKAGES), calculatorWith(version));

        assertThat(Fixtures.english(refusal.message()))
                .startsWith("Mine, “Levy”: ")
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "BAND, 1, 3.00",
        "BAND, 5, 3.00",
        "BAND, 6, 2.00",
        "BAND, 11, 1.00",
        "LOOKUP, 4, 1.00",
        "LOOKUP, 5, 3.00",
        "LOOKUP, 10, 2.00"
    })
    void findsAFigureByBandWithABlankLimitAsTheOpenEnd(String function, int packages, String amount) {
        TariffTable bands = new TariffTable(
                "bands",
                BilingualText.verbatim("Bands"),
                "",
                true,
                List.of(column("limit", "Lim", Unit.NONE), column("fee", "Fee", Unit.PLN)),
                List.of(band("b", "10", "2"), band("a", "5", "3"), band("c", "", "1")));
        TariffVersion version = with(
                STORAGE.plusTable(bands),
                storage(function + "(Np; Lim; Fee)").withBilling(FormulaDefinition.Billing.ONCE));

        assertThat(levies(settled(PACKAGES.replace("'packages': 10", "'packages': " + packages), version)))
                .isEqualTo(amount);
    }

    private static TariffColumn column(String id, String symbol, Unit unit) {
        return new TariffColumn(id, BilingualText.verbatim(id), TariffColumn.Type.NUMBER, unit, symbol, List.of());
    }

    private static TariffRow band(String id, String limit, String fee) {
        TariffRow row = new TariffRow(id, BilingualText.verbatim(id), "", Map.of("fee", cell(fee, Unit.PLN)));
        return limit.isEmpty() ? row : row.withCell("limit", cell(limit, Unit.NONE));
    }

    private static TariffCell cell(String number, Unit unit) {
        return new TariffCell(Value.of(new BigDecimal(number)), unit, "", FigureProvenance.PRINTED, null);
    }

    private static FormulaDefinition storage(String formula) {
        return levy(StorageBookingRule.ID, formula);
    }

    private static FormulaDefinition quantity(String symbol, String formula) {
        return new FormulaDefinition(
                symbol,
                StorageBookingRule.ID,
                FormulaDefinition.Role.QUANTITY,
                BilingualText.verbatim(symbol),
                "",
                symbol,
                Unit.PLN,
                FormulaDefinition.Billing.MONTH,
                true,
                ParsedFormula.EMPTY,
                ParsedFormula.of(formula));
    }

    private static Outcome.Settled settled(String item, TariffVersion version) {
        return Fixtures.settled(Fixtures.item(item), calculatorWith(version));
    }

    private static String levies(Outcome outcome) {
        return outcome.lines().stream()
                .filter(line -> line.componentCode().equals("levy"))
                .map(line -> line.amount().zloty().toPlainString())
                .collect(Collectors.joining(" "));
    }
}
