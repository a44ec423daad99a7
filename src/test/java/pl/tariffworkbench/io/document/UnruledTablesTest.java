package pl.tariffworkbench.io.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.testing.document.TestDocument;
import pl.tariffworkbench.testing.document.TestDocument.Format;

/** A table reads the same whichever of its borders are drawn. */
class UnruledTablesTest {

    private static final String HEADINGS = """
            Grupa taryfowa | Stawki opłat dystrybucyjnych | < | <
            ^ | Stawka opłaty stałej | < | Stawka opłaty//zmiennej
            ^ | [zł/m-c] | [gr/(kWh/h) za h] | [gr/kWh]
            """;

    private static final String MERGED_RATES = HEADINGS + """
            Dla gazu wysokometanowego E | < | < | <
            W-3.6 | 51,76 | – | 4,995{2)}
            W-3.9 | 52,87 | – | ^
            W-4 | 1 280,26 | – | 5,300
            W-6A.1 | – | 0,757 | 2,755
            W-6A.2 | – | 0,768 | ^
            W-6B.1 | – | 0,743 | ^
            W-8 | – | 0,635 | 2,377
            W-9 | – | 0,690 | ^
            W-10 | – | 0,713 | ^
            W-11 | – | 0,684 | ^
            Dla gazu zaazotowanego Lw | < | < | <
            Lw-4 | 5,37 | – | 5,077
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"UNRULED_PDF", "ROW_RULED_PDF", "COLUMN_RULED_PDF", "FRAMELESS_PDF"})
    void readsHeadingsSectionsAndRatesMergedOverSeveralGroups(Format format) {
        assertThat(rowsOf(MERGED_RATES, format))
                .isEqualTo(rowsOf(MERGED_RATES, Format.RULED_PDF))
                .contains("Grupa taryfowa|Stawka opłaty stałej|Stawka opłaty stałej|Stawka opłaty zmiennej")
                .contains("W-6A.1|–|0,757|2,755", "W-8|–|0,635|2,377", "W-11|–|0,684|2,377");
    }

    @ParameterizedTest
    @EnumSource(names = {"UNRULED_PDF", "ROW_RULED_PDF", "COLUMN_RULED_PDF"})
    void joinsWrappedNamesAndLeavesTheBlanksOfAStorageTableEmpty(Format format) {
        assertThat(rowsOf("""
                        Grupa | Sp//[zł/miesiąc] | Sv//[zł/MWh] | Smo//[zł/(MWh/h)/h]
                        GIM Kawerna//90/40 1p | 4 172 | |
                        GIM Kawerna 1r | | 2,84 | 2,54
                        GIM Sanok//Reverse 2p | 455 | |
                        GIM Sanok//Reverse 2pe | | 0,29 | 0,19
                        MZW1r | | 2,02 | 2,94
                        MZW2p | 851 | |
                        MZW2pe | | 0,28 | 0,99
                        """, format))
                .containsExactly(
                        "Grupa|Sp [zł/miesiąc]|Sv [zł/MWh]|Smo [zł/(MWh/h)/h]",
                        "GIM Kawerna 90/40 1p|4 172||",
                        "GIM Kawerna 1r||2,84|2,54",
                        "GIM Sanok Reverse 2p|455||",
                        "GIM Sanok Reverse 2pe||0,29|0,19",
                        "MZW1r||2,02|2,94",
                        "MZW2p|851||",
                        "MZW2pe||0,28|0,99");
    }

    @Test
    void takesARateAtTheTopOfItsCellForTheGroupsUnderItAndMarksThemAsInferred() {
        PrintedTable table = new TestDocument()
                .table(HEADINGS + """
                        W-1.1 | 5,41 | – | 7,571
                        W-1.2 | 5,23 | – |
                        W-2.1 | 14,71 | – | 5,813
                        W-2.2 | 15,85 | – |
                        """)
                .read(folder, Format.UNRULED_PDF)
                .tables()
                .get(0);

        assertThat(table.rows().subList(3, 7))
                .extracting(row -> row.get(3).text() + " " + row.get(3).inferred())
                .containsExactly("7,571 false", "7,571 true", "5,813 false", "5,813 true");
    }

    @ParameterizedTest
    @EnumSource(names = {"RULED_PDF", "UNRULED_PDF"})
    void carriesAMergedRateOverAPageBreak(Format format) {
        ParsedDocument document = new TestDocument()
                .table(HEADINGS + "W-4 | 280,26 | – | 5,300\nW-5.1 | – | 0,788 | 2,965")
                .pageBreak()
                .table("W-5.2 | – | 0,768 |\nW-6A.1 | – | 0,757 | 2,755")
                .read(folder, format);

        PrintedCell carried = document.tables().get(1).rows().get(0).get(3);
        assertThat(carried.text()).isEqualTo("2,965");
        assertThat(carried.place().page()).isEqualTo(1);
        assertThat(carried.inferred()).isTrue();
    }

    @Test
    void keepsTheUnitOfAnEmptyColumnFromItsNeighbour() {
        assertThat(rowsOf("""
                        Grupa | Stała | < | Zmienna
                        | [zł/m-c] | [gr/(kWh/h) za h] | [gr/kWh]
                        W-1.1 | 5,41 | | 7,571
                        W-4 | 280,26 | | 5,300
                        """, Format.UNRULED_PDF))
                .endsWith("Grupa|[zł/m-c]|[gr/(kWh/h) za h]|[gr/kWh]", "W-1.1|5,41||7,571", "W-4|280,26||5,300");
    }

    @Test
    void findsALastRowThatStandsAloneOnTheNextPage() {
        ParsedDocument document = new TestDocument()
                .table("Czynność | Opłata [zł]\nOdczyt | 63,63\nPlombowanie | 818,17")
                .pageBreak()
                .table("Sprawdzenie | 1 163,63")
                .read(folder, Format.UNRULED_PDF);

        assertThat(document.tables()).extracting(PrintedTable::continues).containsExactly(false, true);
        assertThat(document.tables().get(1).texts()).containsExactly(List.of("Sprawdzenie", "1 163,63"));
    }

    @Test
    void tellsApartStorageGroupsThatShareARuledRow() {
        assertThat(rowsOf("""
                        Grupa | Sp | Sv
                        GIM Sanok 1p//GIM Sanok 1pe//GIM Sanok 1r | 676//// | //1,12//2,24
                        MZW1p | 670 |
                        """, Format.RULED_PDF))
                .contains("GIM Sanok 1p|676|", "GIM Sanok 1pe||1,12", "GIM Sanok 1r||2,24");
    }

    private List<String> rowsOf(String table, Format format) {
        List<PrintedTable> tables = new TestDocument()
                .text("5.2. Stawki:")
                .table(table)
                .read(folder, format)
                .tables();
        assertThat(tables).hasSize(1);
        return tables.get(0).texts().stream().map(row -> String.join("|", row)).toList();
    }
}
