package pl.tariffworkbench.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;

/** Picks a sheet of a workbook, and reads it. */
final class XlsxReader {

    private final Path file;
    private final XlsxPackage parts;
    private final XlsxWorkbookMetadata book;
    private final ExcelFormulaRecalculator results;

    private XlsxReader(Path file, XlsxPackage parts) throws IOException, XMLStreamException, FileProblem {
        this.file = file;
        this.parts = parts;
        this.book = new XlsxWorkbookMetadata(parts);
        this.results = new ExcelFormulaRecalculator(file, book);
    }

    static CsvOrXlsxTable read(Path file, @Nullable String sheet, Predicate<RawTable> suits, Progress progress)
            throws FileProblem {
        try (XlsxPackage parts = new XlsxPackage(file)) {
            return new XlsxReader(file, parts).readSheet(sheet, suits, progress);
        } catch (IOException | XMLStreamException | IllegalArgumentException | NoSuchElementException e) {
            throw new FileProblem(Message.of("table.damaged"), e);
        }
    }

    private CsvOrXlsxTable readSheet(@Nullable String sheet, Predicate<RawTable> suits, Progress progress)
            throws IOException, XMLStreamException, FileProblem {
        List<XlsxWorkbookMetadata.Tab> filled = new ArrayList<>();
        List<XlsxWorkbookMetadata.Tab> suitable = new ArrayList<>();
        for (XlsxWorkbookMetadata.Tab tab : book.tabs()) {
            RawTable top = new XlsxSheetReader(book, (row, column, style) -> ExcelFormulaRecalculator.UNKNOWN)
                    .read(parts, tab.part(), CsvOrXlsxTable.TOP_ROWS, Progress.IGNORED);
            if (!top.rows().isEmpty()) {
                filled.add(tab);
                if (!tab.hidden() && suits.test(top)) {
                    suitable.add(tab);
                }
            }
        }

        XlsxWorkbookMetadata.Tab chosen = choose(sheet, filled, suitable);
        if (parts.filledRowsIn(chosen.part()) > TableLimits.ROWS + CsvOrXlsxTable.TOP_ROWS) {
            throw TableLimits.tooManyRows();
        }
        boolean tooLargeToCalculate = parts.unpackedBytes() > ExcelFormulaRecalculator.LARGEST_BOOK;
        XlsxSheetReader.Formulas formulas = (row, column, style) -> tooLargeToCalculate
                ? ExcelFormulaRecalculator.UNKNOWN
                : results.resultAt(chosen.name(), row, column, style);
        RawTable table = new XlsxSheetReader(book, formulas).read(parts, chosen.part(), Integer.MAX_VALUE, progress);
        return new CsvOrXlsxTable(file, namesOf(filled), namesOf(suitable), chosen.name(), table);
    }

    private static XlsxWorkbookMetadata.Tab choose(
            @Nullable String sheet, List<XlsxWorkbookMetadata.Tab> filled, List<XlsxWorkbookMetadata.Tab> suitable)
            throws FileProblem {
        if (filled.isEmpty()) {
            throw new FileProblem(Message.of("file.empty"));
        }
        if (sheet == null) {
            return Stream.concat(suitable.stream(), filled.stream().filter(tab -> !tab.hidden()))
                    .findFirst()
                    .orElse(filled.get(0));
        }
        return filled.stream()
                .filter(tab -> tab.name().equalsIgnoreCase(sheet))
                .findFirst()
                .orElseThrow(() -> new FileProblem(Message.of("table.noSheet", sheet, namesOf(filled))));
    }

    private static List<String> namesOf(List<XlsxWorkbookMetadata.Tab> tabs) {
        return tabs.stream().map(XlsxWorkbookMetadata.Tab::name).toList();
    }
}
