package pl.tariffworkbench.io.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;

/** Reads a CSV file, detecting its separator. */
final class CsvReader {

    /** In the order that settles a tie. */
    private static final List<String> SEPARATORS = List.of("\t", ";", "|", ",");

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\r\\n])\"?[;,\\t]*\\R");
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[\\t;|]|(?<!\\d),|,(?!\\d)");

    /** The forms {@code ="…"} and {@code '…}, by which some programs keep Excel from converting a text. */
    private static final Pattern PROTECTED = Pattern.compile("=\"([^\"]*)\"|'([=+@\\d-].*)");

    private static final int SAMPLE_CHARS = 32_768;
    private static final int ROWS_BETWEEN_REPORTS = 4096;

    private CsvReader() {}

    static RawTable read(Reader source, Progress progress) throws FileProblem {
        try (RowLengthLimitingReader text = new RowLengthLimitingReader(source)) {
            String sample = text.peek(SAMPLE_CHARS);
            if (isBinary(sample)
                    || sample.startsWith("%PDF")
                    || sample.stripLeading().startsWith("<")) {
                throw new FileProblem(Message.of("table.notATable"));
            }
            Matcher declared = DECLARED.matcher(sample);
            if (declared.lookingAt() && !declared.group(1).equals("\"")) {
                text.skip(declared.end());
                return parse(text, declared.group(1), CSVRecord::toList, 1, progress);
            }
            Optional<SpaceDelimitedLogSplitter> spaced = SpaceDelimitedLogSplitter.in(sample);
            if (spaced.isPresent()) {
                // With tabs for the separator, each line comes whole.
                return parse(text, "\t", line -> spaced.get().split(String.join("  ", line)), 0, progress);
            }
            return parse(text, separatorOf(sample), CSVRecord::toList, 0, progress);
        } catch (IOException e) {
            throw new FileProblem(Message.of("file.unreadable"), e);
        }
    }

    /** Counts control characters. NULs are ignored, since some programs pad their texts with them. */
    private static boolean isBinary(String sample) {
        long controls =
                sample.chars().filter(letter -> letter > 0 && letter < '\t').count();
        return 100 * controls > sample.length();
    }

    private static RawTable parse(
            RowLengthLimitingReader text,
            String separator,
            Function<CSVRecord, List<String>> cellsOf,
            int rowsAbove,
            Progress progress)
            throws IOException, FileProblem {
        RawTableBuilder table = new RawTableBuilder();
        RawCellInterner interner = new RawCellInterner();
        int number = rowsAbove;
        try (CSVParser parser = format(separator).parse(text)) {
            for (CSVRecord record : parser) {
                text.rowEnded();
                if (++number > ImportTableSizeLimits.LAST_ROW) {
                    throw ImportTableSizeLimits.tooManyRows();
                }
                List<String> cells = cellsOf.apply(record);
                for (int column = 0; column < cells.size(); column++) {
                    checkQuotes(cells.get(column), separator, number);
                    table.put(number, column, interner.intern(RawCell.ofText(unprotected(cells.get(column)))));
                }
                table.endRow(number, cells.size(), false);
                if (number % ROWS_BETWEEN_REPORTS == 0) {
                    progress.reached(table.size(), ImportTableSizeLimits.ROWS);
                }
            }
        } catch (UncheckedIOException e) {
            String key = text.isOverrun() ? "table.limit.row" : "table.openQuote";
            throw new FileProblem(Message.of(key, String.valueOf(number + 1)), e);
        }
        return table.build(separator, RawTable.USUAL_DAY_ZERO);
    }

    /** Refuses a cell that seems to hold whole rows, as happens between two stray quotation marks. */
    private static void checkQuotes(String cell, String separator, int row) throws FileProblem {
        if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
            return;
        }
        int fewestInRow = 4;
        if (cell.lines()
                .anyMatch(line -> line.split(Pattern.quote(separator), -1).length > fewestInRow
                        && !line.contains(separator + " "))) {
            throw new FileProblem(Message.of("table.openQuote", String.valueOf(row)));
        }
    }

    private static String unprotected(String cell) {
        if (!cell.startsWith("=") && !cell.startsWith("'")) {
            return cell;
        }
        Matcher wrapped = PROTECTED.matcher(cell);
        return wrapped.matches() ? wrapped.group(cell.startsWith("=") ? 1 : 2) : cell;
    }

    /** Picks the separator that gives the most cells with no other separator left in them. */
    private static String separatorOf(String sample) throws IOException {
        String best = SEPARATORS.get(0);
        long mostCells = -1;
        for (String separator : SEPARATORS) {
            long cells = sample.contains(separator) ? cleanCells(sample, separator) : -1;
            if (cells > mostCells) {
                best = separator;
                mostCells = cells;
            }
        }
        return best;
    }

    private static long cleanCells(String sample, String separator) throws IOException {
        // The sample may end within quotes.
        try (CSVParser parser =
                format(separator).builder().setLenientEof(true).get().parse(new StringReader(sample))) {
            return parser.stream()
                    .limit(CsvOrXlsxTable.TOP_ROWS * 2L)
                    .filter(record -> record.size() > 1)
                    .flatMap(CSVRecord::stream)
                    .filter(cell ->
                            !cell.isEmpty() && !OTHER_SEPARATOR.matcher(cell).find())
                    .count();
        }
    }

    private static CSVFormat format(String separator) {
        return CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(false)
                .get();
    }
}
