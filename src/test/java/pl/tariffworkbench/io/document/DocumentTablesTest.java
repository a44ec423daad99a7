package pl.tariffworkbench.io.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pl.tariffworkbench.analysis.document.FootnoteMarks;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.io.document.tables.PageTableDetector;
import pl.tariffworkbench.testing.document.GasTariff;
import pl.tariffworkbench.testing.document.TestDocument;
import pl.tariffworkbench.testing.document.TestDocument.Format;

class DocumentTablesTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void findsEachAreasTableWithItsMergedRatesRepeated(Format format) {
        List<PrintedTable> tables = GasTariff.sixAreas().read(folder, format).tables();

        assertThat(tables).extracting(PrintedTable::page).containsExactly(3, 3, 4, 4, 5, 5);
        assertThat(tables.get(1).caption()).last().isEqualTo("6.1.2. Dla obszaru taryfowego poznańskiego");
        assertThat(rowsOf(tables.get(1)))
                .endsWith(
                        "W-0|–|–|8,724",
                        "W-1.1|5,44|–|7,511",
                        "W-1.2|6,21|–|7,511",
                        "W-2.1|14,11|–|5,912",
                        "W-2.2|15,34|–|5,912",
                        "W-3.6|49,78|–|5,388",
                        "W-3.9|58,62|–|5,388",
                        "W-4|271,91|–|4,814",
                        "W-5.1|–|0,805|3,217",
                        "W-6A.1|–|0,778|3,115");
    }

    @ParameterizedTest
    @EnumSource(names = {"RULED_PDF", "DOCX", "XLSX"})
    void tellsApartTheRowsWithinOneRuledCell(Format format) {
        ParsedDocument document = new TestDocument().table("""
                        Grupa | Stała | Zmienna
                        W-1.1//W-1.2 | 5,43//6,20 | 7,501
                        W-7 | 310,22{3)}//232,67{4)} | 1 204,50
                        W-8 | bez opłat | <
                        """).read(folder, format);

        assertThat(rowsOf(document.tables().get(0)))
                .containsExactly(
                        "Grupa|Stała|Zmienna",
                        "W-1.1|5,43|7,501",
                        "W-1.2|6,20|7,501",
                        "W-7|310,22|1 204,50",
                        "W-7|232,67|1 204,50",
                        "W-8|bez opłat|bez opłat");
    }

    @Test
    void givesEachItemOfAListItsOwnFee() {
        ParsedDocument document = new TestDocument()
                .table("Czynność | Opłata\nZałożenie plomb//a) małe grupy//b) pozostałe//grupy | 93,01//114,05")
                .read(folder, Format.DOCX);

        assertThat(rowsOf(document.tables().get(0)))
                .endsWith("Założenie plomb a) małe grupy|93,01", "b) pozostałe grupy|114,05");
    }

    @Test
    void followsATableOntoTheNextPageAndKeepsACaptionFromThePageBefore() {
        ParsedDocument document = new TestDocument()
                .header("Biuletyn Branżowy URE")
                .text("5.2. Stawki opłat przedstawia tabela:")
                .pageBreak()
                .table(GasTariff.HEADINGS + "W-1.1 | 5,43 | x | 7,501")
                .pageBreak()
                .table("W-4 | 271,90 | x | 4,804\nW-5.1 | x | 0,795 | 3,207")
                .read(folder, Format.RULED_PDF);

        assertThat(document.tables()).extracting(PrintedTable::continues).containsExactly(false, true);
        assertThat(document.tables().get(0).caption()).containsExactly("5.2. Stawki opłat przedstawia tabela:");
    }

    @Test
    void joinsAHeadingThatWasCutToFitItsCell() {
        ParsedDocument document = new TestDocument()
                .table("Grupa | Nocny//Pozaszczytow//y | Abona-//mentowa\nG11 | 0,0558 | 4,56")
                .read(folder, Format.RULED_PDF);

        assertThat(rowsOf(document.tables().get(0))).first().isEqualTo("Grupa|Nocny Pozaszczytowy|Abonamentowa");
    }

    @Test
    void readsATableWithinABoxThatTheUserDraws() {
        ParsedDocument document = GasTariff.sixAreas().read(folder, Format.UNRULED_PDF);
        PrintedTable found = document.tables().get(0);

        assertThat(PageTableDetector.within(
                        document.page(3), found.place().box().grownBy(3)))
                .hasValueSatisfying(drawn -> assertThat(rowsOf(drawn)).contains("W-3.9|58,61|–|5,596"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,3469¹⁾ | 0,3469
            0,34691) | 0,3469
            C12o ²⁾ | C12o
            5,92* | 5,92
            [zł/m³] | [zł/m³]
            Grupa (S1) | Grupa (S1)
            6⁰⁰ - 22⁰⁰ | 6:00 - 22:00
            """)
    void leavesOutFootnoteMarks(String printed, String read) {
        assertThat(FootnoteMarks.without(printed)).isEqualTo(read);
    }

    private static List<String> rowsOf(PrintedTable table) {
        return table.texts().stream().map(row -> String.join("|", row)).toList();
    }
}
