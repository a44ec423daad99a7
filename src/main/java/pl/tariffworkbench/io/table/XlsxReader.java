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
    private final XlsxBook book;
    private final FormulaRecalculation results;

    private XlsxReader(Path file, XlsxPackage parts) throws IOException, XMLStreamException, FileProblem {
        this.file = file;
        this.parts = parts;
        this.book = new XlsxBook(parts);
        this.results = new FormulaRecalculation(file, book);
    }

    static TableFile read(Path file, @Nullable String sheet, Predicate<RawTable> suits, Progress progress)
            throws FileProblem {
        try (XlsxPackage parts = new XlsxPackage(file)) {
            return new XlsxReader(file, parts).readSheet(sheet, suits, progress);
        } catch (IOException | XMLStreamException | IllegalArgumentException | NoSuchElementException e) {
            throw new FileProblem(Message.of("table.damaged"), e);
        }
    }

    private TableFile readSheet(@Nullable String sheet, Predicate<RawTable> suits, Progress progress)
            throws IOException, XMLStreamException, FileProblem {
        List<XlsxBook.Tab> filled = new ArrayList<>();
        List<XlsxBook.Tab> suitable = new ArrayList<>();
        for (XlsxBook.Tab tab : book.tabs()) {
            RawTable top = new XlsxSheet(book, (row, column, style) -> FormulaRecalculation.UNKNOWN)
                    .read(parts, tab.part(), TableFile.TOP_ROWS, Progress.IGNORED);
            if (!top.rows().isEmpty()) {
                filled.add(tab);
                if (!tab.hidden() && suits.test(top)) {
                    suitable.add(tab);
                }
            }
        }

        XlsxBook.Tab chosen = choose(sheet, filled, suitable);
        if (parts.filledRowsIn(chosen.part()) > TableLimits.ROWS + TableFile.TOP_ROWS) {
            throw TableLimits.tooManyRows();
        }
        boolean tooLargeToCalculate = parts.unpackedBytes() > FormulaRecalculation.LARGEST_BOOK;
        XlsxSheet.Formulas formulas = (row, column, style) -> tooLargeToCalculate
                ? FormulaRecalculation.UNKNOWN
                : results.resultAt(chosen.name(), row, column, style);
        RawTable table = new XlsxSheet(book, formulas).read(parts, chosen.part(), Integer.MAX_VALUE, progress);
        return new TableFile(file, namesOf(filled), namesOf(suitable), chosen.name(), table);
    }

    private static XlsxBook.Tab choose(@Nullable String sheet, List<XlsxBook.Tab> filled, List<XlsxBook.Tab> suitable)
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

    private static List<String> namesOf(List<XlsxBook.Tab> tabs) {
        return tabs.stream().map(XlsxBook.Tab::name).toList();
    }
}
