package pl.tariffworkbench.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.ProductFileType;
import pl.tariffworkbench.io.file.TextFile;

/**
 * A table read from a CSV file or from one sheet of a workbook. The format is detected from the content, not the name.
 *
 * @param sheets the names of the sheets that are not empty; none in a CSV file
 * @param suitable the sheets whose top rows look like the kind of table wanted
 * @param sheet the one that was read
 */
public record CsvOrXlsxTable(Path path, List<String> sheets, List<String> suitable, String sheet, RawTable table) {

    /** A header is looked for among this many rows that are not empty. */
    public static final int TOP_ROWS = 50;

    private static final int HEAD_BYTES = 512;
    private static final String ZIP_START = "PK\3\4";

    /** A brace, perhaps after comments. */
    private static final Pattern JSON_START = Pattern.compile("(?:\\s|//.*+|#.*+)*+(?:\\{|/\\*)");

    /** The signature of .xls files, and of any workbook that has a password. */
    private static final String COMPOUND_START = "\u00D0\u00CF\u0011\u00E0";

    /** With no sheet named, it reads the first that suits. */
    public static CsvOrXlsxTable read(Path file, @Nullable String sheet, Predicate<RawTable> suits, Progress progress)
            throws FileProblem {
        try {
            TextFile.checkSize(file);
            String head = new String(headOf(file), StandardCharsets.ISO_8859_1);
            if (head.startsWith(COMPOUND_START)) {
                throw new FileProblem(Message.of("table.otherFormat"));
            }
            CsvOrXlsxTable found = head.startsWith(ZIP_START)
                    ? XlsxReader.read(file, sheet, suits, progress)
                    : readCsv(file, progress);
            if (found.table().rows().isEmpty()) {
                throw new FileProblem(Message.of("file.empty"));
            }
            return found.table().width() == 1 ? found.splitSingleColumn(progress) : found;
        } catch (FileProblem e) {
            throw e.in(file);
        }
    }

    /** Whether a file may be a table. False for JSON, such as a case, and for an empty or unreadable file. */
    public static boolean isTable(Path file) {
        try {
            byte[] head = headOf(file);
            return head.length > 0
                    && !ProductFileType.isNamedAsJson(file)
                    && !JSON_START.matcher(TextFile.decode(head)).lookingAt();
        } catch (FileProblem e) {
            return false;
        }
    }

    /** The file's name with no folder and no extension. */
    public String title() {
        return String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private static CsvOrXlsxTable readCsv(Path file, Progress progress) throws FileProblem {
        RawTable table = CsvReader.read(TextFile.reader(TextFile.bytesOf(file)), progress);
        return new CsvOrXlsxTable(file, List.of(), List.of(), "", table);
    }

    /**
     * Parses a one-column table as CSV. Excel puts each line of a file with a foreign separator into column A, and
     * people save it that way.
     */
    private CsvOrXlsxTable splitSingleColumn(Progress progress) throws FileProblem {
        StringBuilder lines = new StringBuilder();
        int number = 1;
        for (RawRow row : table.rows()) {
            for (; number < Math.min(row.number(), ImportTableSizeLimits.LAST_ROW); number++) {
                lines.append('\n');
            }
            lines.append(row.cell(0).text());
            if (lines.length() > ImportTableSizeLimits.VALUE_BYTES / 4) {
                throw ImportTableSizeLimits.tooMuchData();
            }
        }
        RawTable split = CsvReader.read(new StringReader(lines.toString()), progress);
        return split.rows().isEmpty() ? this : new CsvOrXlsxTable(path, sheets, suitable, sheet, split);
    }

    private static byte[] headOf(Path file) throws FileProblem {
        if (!Files.isRegularFile(file)) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw new FileProblem(Message.of("file.unreadable"), e);
        }
    }
}
