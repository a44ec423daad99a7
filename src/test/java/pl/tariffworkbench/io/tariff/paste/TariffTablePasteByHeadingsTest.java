package pl.tariffworkbench.io.tariff.paste;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.checks.TariffChecks;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.tariff.TariffCellTextFormat;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.TodaysTariffs;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.Parsed;

class TariffTablePasteByHeadingsTest {

    private static final Texts POLISH = new Texts(Language.POLISH);
    private static final TariffVersion STORAGE =
            Fixtures.LIBRARY.find("gsp-2023").orElseThrow().copy("my-storage", "Mine");
    private static final TariffVersion IN_M3 =
            Fixtures.LIBRARY.find("wsg-2013").orElseThrow().copy("my-m3", "Mine");
    private static final TariffVersion IN_KWH = TodaysTariffs.distributionTemplate();

    @Test
    void linesFromAPdfAreMatchedByNameAndShape() {
        TariffTablePasteByHeadings.Proposal pasted = paste(STORAGE, """
                Stawki na rok 2027
                Grupa taryfowa SP [zł/miesiąc] Sv [zł/MWh/miesiąc] Smz [zł/(MWh/h)/h] Smo [zł/(MWh/h)/h]
                GIM Kawerna
                GIM Kawerna 1p 1 012
                GIM Kawerna 1pe  1,67 2,50 2,12
                MZW Reverse
                2pe
                 0,45 0,21 0,24
                """);

        assertThat(figure(pasted, "rates", "GIM Kawerna 1p", "packages")).isEqualTo("1012");
        assertThat(figure(pasted, "rates", "GIM Kawerna 1pe", "withdrawal")).isEqualTo("2.12");
        assertThat(figure(pasted, "rates", "MZW Reverse 2pe", "volume")).isEqualTo("0.45");
        assertThat(pasted.version().rows("rates")).hasSameSizeAs(STORAGE.rows("rates"));
        assertThat(remarks(pasted)).contains("Stawki na rok 2027");
        // A figure that the publication repeats is no longer only carried over.
        assertThat(provenance(pasted, "GIM Kawerna 1pe", "injection")).isEqualTo(FigureProvenance.PRINTED);
        assertThat(provenance(pasted, "MZW1p", "packages")).isEqualTo(FigureProvenance.CARRIED_OVER);
    }

    @Test
    void headingsOfWhichOnlyTheFirstHaveUnitsDoNotStopAFullLine() {
        TariffTablePasteByHeadings.Proposal pasted = paste(STORAGE, """
                Grupa taryfowa Pakiet [zł/m-c] Pojemność czynna [zł/MWh/m-c] Moc zatłaczania Moc odbioru
                GIM Kawerna 1p 990 - - -
                GIM Kawerna 1pe - 1,64 2,80 2,07
                """);

        assertThat(figure(pasted, "rates", "GIM Kawerna 1p", "packages")).isEqualTo("990");
        assertThat(figure(pasted, "rates", "GIM Kawerna 1pe", "withdrawal")).isEqualTo("2.07");
        assertThat(remarks(pasted)).contains("w kolejności kolumn");
        // The second unit is the third column's, so the third figure may be anything.
        assertThat(problem(IN_KWH, "Grupa Stała [zł/m-c] Zmienna [gr/kWh] Abonament\nW-1.1 5,20 6,100 3,30"))
                .isEqualTo("paste.noFit");
    }

    @Test
    void headingsDecideTheColumnsAndTwinsShareAMergedRate() {
        TariffTablePasteByHeadings.Proposal pasted = paste(IN_KWH, """
                Lp.\tGrupa taryfowa\tzmienna\tstała\t\tabonamentowa
                \t\t[gr/kWh]\t[zł/m-c]\t[gr/(kWh/h) za h]\t[zł/m-c]
                1\t2\t3\t4\t5\t6
                1.\tW-1.1\t6,100\t5,20\tx\t3,30
                2.\tW-1.2\t\t5,90\tx\t4,20
                3.\tW-6A.1\t2,700\t–\t0,650\t100
                """);

        assertThat(figure(pasted, "rates", "W-1.2", "variable")).isEqualTo("6.100");
        assertThat(figure(pasted, "rates", "W-1.2", "fixed-monthly")).isEqualTo("5.90");
        assertThat(figure(pasted, "rates", "W-6A.1", "fixed-hourly")).isEqualTo("0.650");
        assertThat(figure(pasted, "groups", "W-6A.1", "kind")).isEqualTo("large");
        assertThat(remarks(pasted)).contains("abonamentowa", "W-6A.1", "W-1.2");
        assertThat(pasted.placements())
                .contains(new TariffTablePasteByHeadings.Placement(
                        new TariffCellAddress("rates", "W-1.1", "variable"), 3, 2));
    }

    @Test
    void eachAreasCaptionStartsItsTable() {
        TariffTablePasteByHeadings.Proposal pasted = paste(IN_KWH, """
                6.1.2 Dla obszaru taryfowego poznańskiego
                W-3.6_PO 49,78 x 5,388
                W-3.9_PO 52,00 x 5,388
                W-1.12T_PO 5,00 x 6,000
                6.1.3 Dla obszaru taryfowego tarnowskiego
                W-3.6_TA 4,506 gr/kWh 55,20 zł/m-c
                """);

        assertThat(new TariffAreas(pasted.version()).names()).containsExactly("Poznański", "Tarnowski");
        assertThat(figure(pasted, "rates:Poznański", "W-3.6", "variable")).isEqualTo("5.388");
        assertThat(figure(pasted, "rates:Tarnowski", "W-3.6", "fixed-monthly")).isEqualTo("55.20");
        assertThat(figure(pasted, "rates:Tarnowski", "W-3.9", "variable")).isEqualTo("?");
        assertThat(TariffChecks.run(pasted.version(), Fixtures.LIBRARY)).isEmpty();

        TariffTablePasteByHeadings.Proposal again = TariffTablePasteByHeadings.into(
                        pasted.version(),
                        "rates:Poznański",
                        Optional.of("W-3.6"),
                        rows("""
                area\tTarnów\tZabrze
                gr/kWh\t4.600\t6.087
                zł a month\t56.00\t37.82
                """),
                        new TariffCellEdits(IN_M3),
                        POLISH)
                .found()
                .orElseThrow();
        assertThat(new TariffAreas(again.version()).names()).containsExactly("Poznański", "Tarnowski", "Zabrze");
        assertThat(figure(again, "rates:Tarnowski", "W-3.6", "variable")).isEqualTo("4.600");
        assertThat(figure(again, "rates:Zabrze", "W-3.6", "fixed-monthly")).isEqualTo("37.82");
    }

    @Test
    void groupsMayRunAcrossAndASumIsWorkedOut() {
        TariffTablePasteByHeadings.Proposal pasted = paste(IN_KWH, """
                \tW-2.1\tW-3.6
                Stawka zmienna [gr/kWh]\t=5.04*1.1\t5,502
                Stawka stała [zł/miesiąc]\t14,00\t50,83 zł
                """);

        assertThat(figure(pasted, "rates", "W-2.1", "variable")).isEqualTo("5.544");
        assertThat(figure(pasted, "rates", "W-3.6", "fixed-monthly")).isEqualTo("50.83");
    }

    @Test
    void whatCouldBeMisreadIsRefused() {
        assertThat(problem(IN_M3, "Grupa\tzmienna [gr/kWh]\nW-4\t5,1")).isEqualTo("paste.headingUnit");
        assertThat(problem(IN_M3, "[zł/m-c] [gr/kWh]\nW-4 200,00 5,1")).isEqualTo("paste.headingUnits");
        assertThat(problem(IN_KWH, "Grupa\tstara [gr/kWh]\tnowa [gr/kWh]\nW-4\t5,1\t5,5"))
                .isEqualTo("paste.ambiguousHeadings");
        assertThat(problem(IN_KWH, "W-4\t200\tx\t0,051 zł/kWh")).isEqualTo("editor.notPasted");
        assertThat(problem(IN_KWH, "W-4 200,00 5,1\nW-4 210,00 5,1")).isEqualTo("paste.twice");
        assertThat(problem(IN_KWH, "W-4 1 200 5,1")).isEqualTo("paste.thousands");
        assertThat(problem(STORAGE, "MZW1pe 1,20 3,10")).isEqualTo("paste.noFit");
        assertThat(problem(STORAGE, "styczeń 1,5")).isEqualTo("paste.nothing");
    }

    @Test
    void aBlockOfBareFiguresIsNotTakenForANamedTable() {
        TariffTable rates = STORAGE.table("rates").orElseThrow();

        assertThat(TariffTablePasteByHeadings.hasNames(rows("1,5\t2,5\nx\t3 zł"), STORAGE, rates))
                .isFalse();
        assertThat(TariffTablePasteByHeadings.hasNames(rows("MZW1p 700"), STORAGE, rates))
                .isTrue();
        assertThat(TariffTablePasteByHeadings.splitBareFigures(rows("1,5 2,5 4 300")))
                .containsExactly(List.of("1,5", "2,5", "4 300"));
    }

    @Test
    void aTableSurvivesAnyOrderOfItsRowsAndColumns() {
        TariffVersion source = Fixtures.LIBRARY.find("gsp-2018").orElseThrow();
        Random random = new Random(13);
        for (TariffTable table : List.of(
                source.table("rates").orElseThrow(),
                source.table("coefficients").orElseThrow())) {
            TariffVersion emptied = source.withTable(table.withEachCell(TariffCell::unknown));
            for (int round = 0; round < 10; round++) {
                List<TariffColumn> columns = new ArrayList<>(table.columns());
                List<TariffRow> rows = new ArrayList<>(table.rows());
                Collections.shuffle(columns, random);
                Collections.shuffle(rows, random);
                Texts texts = round % 2 == 0 ? POLISH : Fixtures.ENGLISH;

                List<List<String>> cells = new ArrayList<>();
                cells.add(Stream.concat(Stream.of(""), columns.stream().map(column -> texts.of(column.title())))
                        .toList());
                rows.forEach(row -> cells.add(Stream.concat(
                                Stream.of(texts.of(row.title())),
                                columns.stream()
                                        .map(column ->
                                                new TariffCellTextFormat(texts).write(row.cell(column.id()), column)))
                        .toList()));

                TariffVersion read = TariffTablePasteByHeadings.into(
                                emptied, table.id(), Optional.empty(), cells, new TariffCellEdits(source), texts)
                        .found()
                        .orElseThrow()
                        .version();
                assertThat(VersionChange.between(source, read)).isEmpty();
            }
        }
    }

    private static TariffTablePasteByHeadings.Proposal paste(TariffVersion version, String text) {
        Parsed<TariffTablePasteByHeadings.Proposal> parsed = attempt(version, text);
        return parsed.found()
                .orElseThrow(() -> new AssertionError(POLISH.of(parsed.problem().orElseThrow())));
    }

    private static String problem(TariffVersion version, String text) {
        return attempt(version, text).problem().map(Message::key).orElse("accepted");
    }

    private static Parsed<TariffTablePasteByHeadings.Proposal> attempt(TariffVersion version, String text) {
        return TariffTablePasteByHeadings.into(
                version,
                "rates",
                Optional.empty(),
                rows(text),
                new TariffCellEdits(Fixtures.LIBRARY.modelOf(version)),
                POLISH);
    }

    private static List<List<String>> rows(String text) {
        return text.lines().map(line -> List.of(line.split("\t", -1))).toList();
    }

    private static String figure(TariffTablePasteByHeadings.Proposal pasted, String table, String row, String column) {
        Value value = pasted.version()
                .cell(new TariffCellAddress(table, row, column))
                .orElseThrow()
                .value();
        if (value instanceof Value.Numeric numeric) {
            return numeric.number().toPlainString();
        }
        return value instanceof Value.Text text ? text.text() : "?";
    }

    private static FigureProvenance provenance(TariffTablePasteByHeadings.Proposal pasted, String row, String column) {
        return pasted.version()
                .cell(new TariffCellAddress("rates", row, column))
                .orElseThrow()
                .provenance();
    }

    private static String remarks(TariffTablePasteByHeadings.Proposal pasted) {
        return pasted.remarks().stream().map(POLISH::of).collect(Collectors.joining("\n"));
    }
}
