package pl.tariffworkbench.io.document.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.clauses.DocumentClauses;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.tariff.ShippedTariffs;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.TodaysTariffs;
import pl.tariffworkbench.testing.document.GasTariff;
import pl.tariffworkbench.testing.document.TestDocument;

class TableMatchingTest {

    private static final TariffVersion TEMPLATE = TodaysTariffs.distributionTemplate();
    private static final TariffVersion LAST_YEAR = TodaysTariffs.distribution(2025, "50.83", "5.502");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"RULED_PDF", "UNRULED_PDF", "DOCX", "XLSX"})
    void fillsAnAreaFromEachTableWithPrintedFiguresTheirPagesAndClauses(TestDocument.Format format) {
        List<SingleAreaPrintedSubtable> parts = partsOf(GasTariff.sixAreas(), format);
        List<TariffVersion> bases = Stream.concat(
                        Fixtures.LIBRARY.versions().stream(), ShippedTariffs.templates().stream())
                .toList();
        assertThat(PrintedTableMatcher.bestBase(bases, parts, Fixtures.ENGLISH, Progress.IGNORED))
                .isEqualTo(TEMPLATE);

        DocumentImportReviewState review = reviewOf(TEMPLATE, parts);
        while (!review.toReview().isEmpty()) {
            assertThat(doubtsOf(review)).isEmpty();
            assertThat(review.filled().warnings()).isEmpty();
            review = review.marking(DocumentImportReviewState.Status.ACCEPTED).next();
        }

        TariffVersion version = review.version();
        assertThat(new TariffAreas(version).names())
                .isEqualTo(GasTariff.AREAS.stream().map(GasTariff.Area::name).toList());
        assertThat(figure(version, "rates:Warszawski", "W-3.6", "fixed-monthly"))
                .isEqualTo("63.57 printed p4 §6.1.4");
        assertThat(figure(version, "rates:Zabrzański", "W-3.9", "variable")).isEqualTo("6.087 printed p5 §6.1.6");
        assertThat(figure(version, "rates:Gdański", "W-6A.1", "fixed-hourly")).isEqualTo("0.768 printed p3 §6.1.1");
        assertThat(new TariffAreas(version).rateTables())
                .allSatisfy(table ->
                        assertThat(table.cellsOf("variable")).hasSize(10).allMatch(cell -> cell.page() > 0));
    }

    @Test
    void anAmendmentChangesOnlyWhatItPrints() {
        TariffVersion parent = Fixtures.version("gsp-2023");
        DocumentImportReviewState review = reviewOf(
                parent,
                new TestDocument()
                        .text("1. Pkt 5.2 otrzymuje brzmienie:\n„5.2 STAWKI OPŁAT")
                        .table("""
                Grupa | Sp//[zł/miesiąc] | Sv//[zł/MWh/miesiąc] | Smo//[zł/(MWh/h)/h]
                GIM Kawerna 1p | 901 | |
                MZW1pe | | 1,12 | 1,80
                """));

        TariffVersion version =
                review.marking(DocumentImportReviewState.Status.ACCEPTED).version();

        assertThat(VersionChange.between(review.base().draft(), version)).hasSize(2);
        assertThat(figure(version, "rates", "GIM Kawerna 1p", "packages")).isEqualTo("901 printed p1 §5.2");
        assertThat(figure(version, "rates", "MZW1pe", "volume")).isEqualTo("1.12 printed p1 §5.2");
        assertThat(figure(version, "rates", "MZW1pe", "withdrawal")).isEqualTo("1.80 printed p1 §5.2");
        assertThat(figure(version, "rates", "MZW1pe", "injection")).isEqualTo("3.01 carried-over p0 §5.2");
    }

    @Test
    void nothingEntersUntilItsTableIsAccepted() {
        DocumentImportReviewState review = reviewOf(TEMPLATE, GasTariff.sixAreas());

        assertThat(review.filled().figures()).isNotEmpty();
        assertThat(review.version()).isEqualTo(TEMPLATE);
        assertThat(review.marking(DocumentImportReviewState.Status.ACCEPTED)
                        .changing(review.match().withColumn(0, Optional.empty()))
                        .version())
                .isEqualTo(TEMPLATE);
    }

    @Test
    void flagsAFigureFarFromItsParentsAWrongUnitAndATextThatIsNoFigure() {
        DocumentImportReviewState review = reviewOf(
                LAST_YEAR, new TestDocument().text("Obszar taryfowy POZNAŃSKI").table("""
                Grupa | Stała [zł/m-c] | Zmienna [zł/MWh]
                W-3.6 | 497,8 | 5,388
                W-4 | bez opłat | –
                """));

        assertThat(review.match().table()).contains("rates:Poznań");
        assertThat(doubtsOf(review))
                .containsExactly(
                        "W-3.6 fixed-monthly: Far from 50.83 zł/month in PSG 2025.",
                        "W-3.6 variable: Printed in zł/MWh, but the column is in gr/kWh. Type the converted figure, or start from another version.",
                        "W-4 fixed-monthly: “bez opłat” is not a figure that can be read, so the cell stays as it was. Type the figure.",
                        "W-4 variable: The row had a figure here, and will have none.");
    }

    @Test
    void followsAUnitThatChangesInMidTable() {
        TariffVersion version = acceptingAll(reviewOf(TEMPLATE, new TestDocument().table("""
                Grupa | Stawka stała | Stawka zmienna
                1 | 2 | 3
                | [zł/m-c] | [gr/kWh]
                W-4 | 1 271,90 | 4,804
                | [gr/(kWh/h) za h] |
                W-5.1 | 0,795 | 3,207
                """)));

        assertThat(figure(version, "rates", "W-4", "fixed-monthly")).startsWith("1271.90 printed");
        assertThat(figure(version, "rates", "W-5.1", "fixed-hourly")).startsWith("0.795 printed");
        assertThat(figure(version, "rates", "W-5.1", "variable")).startsWith("3.207 printed");
    }

    @Test
    void readsGroupsThatRunAcrossTheTop() {
        TariffVersion version = acceptingAll(reviewOf(TEMPLATE, new TestDocument().table("""
                Składnik | Jednostka | W-1.1 | W-1.2
                Stawka stała | zł/m-c | 5,43 | 6,20
                Stawka zmienna | gr/kWh | 7,501 | <
                """)));

        assertThat(figure(version, "rates", "W-1.2", "fixed-monthly")).startsWith("6.20 printed");
        assertThat(figure(version, "rates", "W-1.2", "variable")).startsWith("7.501 printed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Grupa | Stała [zł/m-c] | Zmienna [gr/kWh]\nObszar gdański | < | <\nW-4 | 1,10 | 2,20\nObszar tarnowski | < | <\nW-4 | 3,30 | 4,40",
                "Obszar | Grupa | Stała [zł/m-c] | Zmienna [gr/kWh]\ngdański | W-4 | 1,10 | 2,20\ntarnowski | W-4 | 3,30 | 4,40",
                "Grupa | Obszar gdański | < | Obszar tarnowski | <\n^ | [zł/m-c] | [gr/kWh] | [zł/m-c] | [gr/kWh]\nW-4 | 1,10 | 2,20 | 3,30 | 4,40",
                "Grupa | Obszar taryfowy | < | < | <\n^ | gdański | < | tarnowski | <\n^ | [zł/m-c] | [gr/kWh] | [zł/m-c] | [gr/kWh]\nW-4 | 1,10 | 2,20 | 3,30 | 4,40",
                "Obszar | gdański | tarnowski\nStała [zł/m-c] | 1,10 | 3,30\nZmienna [gr/kWh] | 2,20 | 4,40"
            })
    void tellsApartTheAreasOfOneTable(String table) {
        TariffVersion version = acceptingAll(reviewOf(
                TEMPLATE, new TestDocument().text("Stawki dla grupy W-4").table(table)));

        assertThat(figure(version, "rates:Gdański", "W-4", "variable")).startsWith("2.20 printed");
        assertThat(figure(version, "rates:Tarnowski", "W-4", "fixed-monthly")).startsWith("3.30 printed");
    }

    @Test
    void carriesTheAreaAndTheHeadingsOverAPageBreak() {
        TariffVersion version = acceptingAll(reviewOf(
                TEMPLATE,
                new TestDocument()
                        .text("Dla obszaru taryfowego wrocławskiego stosuje się stawki:")
                        .table(GasTariff.HEADINGS + "W-4 | 271,90 | | 4,804")
                        .pageBreak()
                        .table("W-5.1 | | 0,795 | 3,207\nW-6A.1 | | 0,768 | 3,105")));

        assertThat(figure(version, "rates:Wrocławski", "W-5.1", "fixed-hourly")).startsWith("0.795 printed p2");
    }

    @Test
    void takesTheNetRatesAndTellsTheSubscriptionFromTheFixedRate() {
        DocumentImportReviewState review = reviewOf(Fixtures.version("wsg-2013"), new TestDocument().table("""
                Grupa | Stawka opłaty//stałej brutto | Stawka opłaty//stałej netto | Stawka opłaty//abonamentowej
                ^ | [zł/m-c] | [zł/m-c] | [zł/m-c]
                W-1.1 | 3,69 | 3,00 | 1,30
                W-1.2 | | | 1,40
                """));

        assertThat(review.match().columns()).isEqualTo(Map.of(1, "fixed-monthly", 2, "subscription"));
        assertThat(doubtsOf(review))
                .singleElement()
                .asString()
                .startsWith("W-1.2 fixed-monthly: The printed cell is empty");
    }

    @ParameterizedTest
    @CsvSource({"Tabela 3. Oddział w Poznaniu, W-4, Poznań", "Zabrze, W-4, Zabrze", "Obszar wrocławski, W-4_ZA, ZA"})
    void takesTheAreaFromABranchOrACityUnlessTheGroupsSuffixNamesAnother(String caption, String group, String area) {
        DocumentImportReviewState review = reviewOf(
                TEMPLATE, new TestDocument().text(caption).table(GasTariff.HEADINGS + group + " | 271,90 | – | 4,804"));

        assertThat(review.match().table()).contains("rates:" + area);
    }

    @Test
    void addsGroupsInThePrintedOrderWithTheGasThatTheirNamesShow() {
        TariffVersion version = acceptingAll(reviewOf(TEMPLATE, new TestDocument().table(GasTariff.HEADINGS + """
                W-5.1 | – | 0,788 | 2,965
                W-7A.1 | – | 0,635 | 2,377
                W-7A.2 | – | 0,690 | 2,377
                W-7B.1 | – | 0,713 | 2,377
                Lw-1.1 | 5,37 | – | 5,077
                """)));

        assertThat(version.rows("rates"))
                .extracting(TariffRow::id)
                .endsWith("W-5.1", "W-7A.1", "W-7A.2", "W-7B.1", "Lw-1.1");
        assertThat(version.cell(new TariffCellAddress("groups", "Lw-1.1", "gas"))
                        .map(TariffCell::value))
                .contains(Value.of("nitrogen-rich"));
    }

    @Test
    void splitsTheBandsOfGroupsIntoTheirLimits() {
        TariffVersion version = acceptingAll(reviewOf(TEMPLATE, new TestDocument().table("""
                Grupa | Moc umowna b//[kWh/h] | Roczna ilość a//[m³/rok]
                W-2.1 | b ≤ 110 | 350 < a ≤ 1 250
                W-4 | ^ | a > 8 100
                W-5.1 | 110 < b ≤ 710 | –
                """)));

        assertThat(figure(version, "groups", "W-2.1", "annual-above")).startsWith("350 printed");
        assertThat(figure(version, "groups", "W-2.1", "annual-up-to")).startsWith("1250 printed");
        assertThat(figure(version, "groups", "W-4", "annual-above")).startsWith("8100 printed");
        assertThat(figure(version, "groups", "W-5.1", "capacity-up-to")).startsWith("710 printed");
    }

    @Test
    void flagsAnEmptyCellThatLeavesAnOldFigureAndACommaThatMaySetOffThousands() {
        DocumentImportReviewState review = reviewOf(Fixtures.version("gsp-2023"), new TestDocument().table("""
                Grupa | Sp//[zł/miesiąc] | Sv//[zł/MWh/miesiąc] | Smo//[zł/(MWh/h)/h]
                GIM Kawerna 1p | 1,127 | |
                MZW1pe | | 1.12 |
                MZW1r | | 2.24 | 3.42
                """));

        assertThat(doubtsOf(review))
                .satisfiesExactly(
                        doubt -> assertThat(doubt).startsWith("GIM Kawerna 1p packages: “1,127” is not a figure"),
                        doubt -> assertThat(doubt).startsWith("MZW1pe withdrawal: The printed cell is empty"));
    }

    @Test
    void citesTheAmendedClauseWhenTheInstructionWraps() {
        DocumentImportReviewState review = reviewOf(
                TEMPLATE,
                new TestDocument()
                        .text("1. W pkt 6.1.5 wiersz dotyczący grupy W-4\notrzymuje brzmienie:")
                        .table(GasTariff.HEADINGS + "W-4 | 271,90 | – | 4,804"));

        assertThat(review.match().part().clause()).isEqualTo("6.1.5");
    }

    @Test
    void leavesATableOfSomethingElseUnmatched() {
        DocumentImportReviewState review = reviewOf(
                TEMPLATE, new TestDocument().table("Rok | Klienci | Sieć [km]\nPierwszy | 120 | 15\nDrugi | 140 | 18"));

        assertThat(review.statusOf(0)).isEqualTo(DocumentImportReviewState.Status.UNMATCHED);
    }

    @ParameterizedTest
    @EnumSource(names = {"RULED_PDF", "DOCX"})
    void passesOverATableThatHoldsOnlyColumnNumbers(TestDocument.Format format) {
        TestDocument document = new TestDocument()
                .table("1 | 2 | 3")
                .text("6.1. Stawki opłat")
                .table(GasTariff.HEADINGS + "W-4 | 271,90 | – | 4,804");

        assertThat(partsOf(document, format))
                .flatExtracting(SingleAreaPrintedSubtable::rows)
                .extracting(SingleAreaPrintedSubtable.Row::name)
                .containsExactly("W-4");
    }

    private List<SingleAreaPrintedSubtable> partsOf(TestDocument written, TestDocument.Format format) {
        ParsedDocument document = written.read(folder, format);
        return PrintedTableJoinerAndSplitter.of(document.tables(), DocumentClauses.of(document));
    }

    private DocumentImportReviewState reviewOf(TariffVersion parent, TestDocument written) {
        return reviewOf(parent, partsOf(written, TestDocument.Format.RULED_PDF));
    }

    private static DocumentImportReviewState reviewOf(TariffVersion parent, List<SingleAreaPrintedSubtable> parts) {
        TariffVersion draft = parent.equals(TEMPLATE) ? parent : parent.copy("new", "New");
        return DocumentImportReviewState.proposed(
                new DocumentImportReviewState.Base(
                        parent, draft, new TariffCellEdits(Fixtures.LIBRARY.modelOf(parent)), Fixtures.ENGLISH),
                parts);
    }

    private static TariffVersion acceptingAll(DocumentImportReviewState proposed) {
        DocumentImportReviewState review = proposed;
        while (!review.toReview().isEmpty()) {
            assertThat(doubtsOf(review)).isEmpty();
            review = review.marking(DocumentImportReviewState.Status.ACCEPTED).next();
        }
        return review.version();
    }

    private static List<String> doubtsOf(DocumentImportReviewState review) {
        return review.filled().figures().entrySet().stream()
                .flatMap(figure -> figure.getValue().doubts().stream()
                        .map(doubt -> figure.getKey().row() + " "
                                + figure.getKey().column() + ": " + Fixtures.english(doubt)))
                .sorted()
                .toList();
    }

    private static String figure(TariffVersion version, String table, String row, String column) {
        TariffCell cell =
                version.cell(new TariffCellAddress(table, row, column)).orElseThrow();
        return "%s %s p%d §%s"
                .formatted(
                        cell.number().orElse(null), cell.provenance().code(), cell.page(), version.cite(cell.clause()));
    }
}
