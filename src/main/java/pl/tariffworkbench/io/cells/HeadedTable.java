package pl.tariffworkbench.io.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;
import pl.tariffworkbench.io.table.RawTable;

/**
 * A table split into its header and the rows beneath.
 *
 * @param headings one for each column; empty where the header has none
 */
public record HeadedTable(RawTable source, RawRow header, List<String> headings, List<RawRow> rows) {

    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(razem|suma|ogółem|łącznie|(grand |sub)?totals?|sum)(?!\\p{L}).*");
    private static final Pattern NUMBER_OR_PLACEHOLDER = Pattern.compile("[-−+(]?[\\d ,.]+\\)? ?(zł|PLN)?|[-–—xX]");

    /** Takes the row at an index as the header; -1 for none. A row of units beneath it is merged into the headings. */
    public static HeadedTable at(RawTable table, int index) {
        List<RawRow> all = table.rows();
        RawRow header = index < 0 ? new RawRow(0, List.of(), 0) : all.get(index);
        boolean hasUnits = index >= 0 && index + 1 < all.size() && isUnits(all.get(index + 1));
        List<String> headings = IntStream.range(0, table.width())
                .mapToObj(column -> {
                    String unit = hasUnits ? unbracketed(all.get(index + 1).cell(column)) : "";
                    return header.cell(column).text() + (unit.isEmpty() ? "" : " [" + unit + "]");
                })
                .toList();
        return new HeadedTable(table, header, headings, all.subList(index + (hasUnits ? 2 : 1), all.size()));
    }

    public static boolean isUnits(RawRow row) {
        return row.filled().stream()
                .map(HeadedTable::unbracketed)
                .allMatch(text -> text.isEmpty() || HeadingAndUnitNormalizer.isUnit(text));
    }

    /** Whether a cell begins with a word such as "Total". */
    public static boolean labelsTotal(RawCell cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.text().charAt(0))
                && TOTAL.matcher(cell.text()).matches();
    }

    public int width() {
        return headings.size();
    }

    /** The rows above the header. */
    public List<RawRow> title() {
        return source.rowsAbove(header.number());
    }

    public HeadedTable with(List<String> newHeadings, List<RawRow> newRows) {
        return new HeadedTable(source, header, newHeadings, newRows);
    }

    /** Notes about the table as a whole: wide rows ignored above the header, and hidden rows. */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        int widestTitle = 2;
        if (title().stream().anyMatch(row -> row.filled().size() > widestTitle)) {
            notes.add(Message.of("table.note.aboveHeader", String.valueOf(header.number())));
        }
        if (source.hiddenRows() > 0) {
            notes.add(Message.of("table.note.hidden", source.hiddenRows()));
        }
        return notes;
    }

    /** Its heading, or else its letter. */
    public String nameOf(int column) {
        return headings.get(column).isEmpty() ? RawTable.letterOf(column) : headings.get(column);
    }

    public Stream<RawCell> filledCells(int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
    }

    /** Why a row holds no data, if it is a repeated header, a total or a remark. */
    public Optional<Message> reasonToSkip(int index) {
        RawRow row = rows.get(index);
        if (row.cells().equals(header.cells())) {
            return Optional.of(Message.of("table.skipped.header"));
        }
        List<RawCell> filled = row.filled();
        RawCell first = filled.get(0);
        if (labelsTotal(first) && filled.stream().skip(1).allMatch(HeadedTable::isNumberOrPlaceholder)) {
            return Optional.of(Message.of("table.skipped.total"));
        }
        return isRemark(index)
                ? Optional.of(Message.of("table.skipped.remark", Value.of(first.text())))
                : Optional.empty();
    }

    /**
     * The column at which a decimal comma seems to have split a number in two, moving the rest of its row to the right.
     */
    public OptionalInt splitNumberIn(RawRow row) {
        boolean longer = source.separator().equals(",") && header.written() > 0 && row.written() > header.written();
        // Some programs write a separator at the end of every row but the header.
        if (!longer || (row.cells().size() <= header.cells().size() && isNoLongerThanOtherRows(row))) {
            return OptionalInt.empty();
        }
        return IntStream.range(0, row.cells().size() - 1)
                .filter(column -> row.cell(column).text().matches("-?[\\d ]+")
                        && row.cell(column + 1).text().matches("\\d+"))
                .findFirst();
    }

    private boolean isNoLongerThanOtherRows(RawRow row) {
        return rows.stream()
                .limit(CsvOrXlsxTable.TOP_ROWS)
                .allMatch(other ->
                        other.written() >= row.written() || other.filled().size() == 1);
    }

    /**
     * Whether the row is a lone text that starts with "#" or follows an empty row. A truncated data row does neither.
     */
    private boolean isRemark(int index) {
        for (int at = index; at >= 0 && index - at < CsvOrXlsxTable.TOP_ROWS && isLoneText(rows.get(at)); at--) {
            int above = at == 0 ? header.number() : rows.get(at - 1).number();
            if (rows.get(at).cell(0).text().startsWith("#") || rows.get(at).number() > above + 1) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLoneText(RawRow row) {
        List<RawCell> filled = row.filled();
        String text = filled.get(0).text();
        return filled.get(0).type() == RawCell.Type.TEXT
                && (text.startsWith("# ")
                        || (filled.size() == 1
                                && !Character.isDigit(text.charAt(0))
                                && text.split("[;,|]\\S", -1).length < 3));
    }

    private static boolean isNumberOrPlaceholder(RawCell cell) {
        return cell.type() == RawCell.Type.NUMBER
                || cell.type() == RawCell.Type.UNCALCULATED
                || NUMBER_OR_PLACEHOLDER.matcher(cell.text()).matches();
    }

    private static String unbracketed(RawCell cell) {
        return cell.text().replaceAll("^[\\[(]|[\\])]$", "").replaceFirst("^[-–]$", "");
    }
}
