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
import pl.tariffworkbench.io.table.XlsxWorkbookMetadata.Tab;

/** Picks a sheet of a workbook, and reads it. */
final class XlsxReader {

    private XlsxReader() {}

    static CsvOrXlsxTable read(Path file, @Nullable String sheet, Predicate<RawTable> suits, Progress progress)
            throws FileProblem {
        try (XlsxPackage parts = new XlsxPackage(file)) {
            XlsxWorkbookMetadata metadata = new XlsxWorkbookMetadata(parts);
            List<Tab> filled = new ArrayList<>();
            List<Tab> suitable = new ArrayList<>();
            for (Tab tab : metadata.tabs()) {
                RawTable top =
                        new XlsxSheetReader(metadata, tab, null).read(parts, CsvOrXlsxTable.TOP_ROWS, Progress.IGNORED);
                if (!top.rows().isEmpty()) {
                    filled.add(tab);
                    if (!tab.hidden() && suits.test(top)) {
                        suitable.add(tab);
                    }
                }
            }

            Tab chosen = choose(sheet, filled, suitable);
            if (parts.filledRowsIn(chosen.part()) > ImportTableSizeLimits.ROWS + CsvOrXlsxTable.TOP_ROWS) {
                throw ImportTableSizeLimits.tooManyRows();
            }
            MissingFormulaResultEvaluator formulas =
                    new MissingFormulaResultEvaluator(file, metadata, parts.unpackedBytes());
            RawTable table = new XlsxSheetReader(metadata, chosen, formulas).read(parts, Integer.MAX_VALUE, progress);
            return new CsvOrXlsxTable(file, namesOf(filled), namesOf(suitable), chosen.name(), table);
        } catch (IOException | XMLStreamException | IllegalArgumentException | NoSuchElementException e) {
            throw new FileProblem(Message.of("table.damaged"), e);
        }
    }

    private static Tab choose(@Nullable String sheet, List<Tab> filled, List<Tab> suitable) throws FileProblem {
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

    private static List<String> namesOf(List<Tab> tabs) {
        return tabs.stream().map(Tab::name).toList();
    }
}
