package pl.tariffworkbench.io.table;

import static pl.tariffworkbench.io.table.XlsxPackage.attribute;

import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.table.XlsxWorkbookMetadata.Tab;

/** Streams one worksheet into a table. */
final class XlsxSheetReader {

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");
    private static final int LETTERS = 26;
    private static final int ROWS_BETWEEN_REPORTS = 2048;

    private final XlsxWorkbookMetadata metadata;
    private final Tab tab;
    private final @Nullable MissingFormulaResultEvaluator formulas;
    private final RawTableBuilder table = new RawTableBuilder();
    private int row;
    private int column;
    private boolean hidden;

    /** With no evaluator, a formula that was saved with no result stays unknown. */
    XlsxSheetReader(XlsxWorkbookMetadata metadata, Tab tab, @Nullable MissingFormulaResultEvaluator formulas) {
        this.metadata = metadata;
        this.tab = tab;
        this.formulas = formulas;
    }

    /** Stops once it has the number of rows that is wanted. */
    RawTable read(XlsxPackage parts, int wanted, Progress progress)
            throws IOException, XMLStreamException, FileProblem {
        int expected = parts.filledRowsIn(tab.part());
        parts.walk(tab.part(), (element, xml) -> {
            switch (element) {
                case "c" -> readCell(xml);
                case "row" -> {
                    startRow(xml);
                    if (row % ROWS_BETWEEN_REPORTS == 0) {
                        progress.reached(table.size(), expected);
                    }
                }
                case "mergeCell" -> merge(attribute(xml, "ref"));
                default -> {}
            }
            return table.size() < wanted;
        });
        endRow();
        return table.build("", metadata.dayZero());
    }

    /** The text of the element at whose start the reader stands, without its phonetic hints. */
    static RawCell richText(XMLStreamReader xml) throws XMLStreamException, FileProblem {
        String enclosing = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (nextWithin(enclosing, xml)) {
            if (xml.hasName() && xml.getLocalName().equals("rPh")) {
                phonetic = xml.isStartElement();
            } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
            }
            if (text.length() > ImportTableSizeLimits.CELL_CHARS) {
                throw ImportTableSizeLimits.cellTooLong();
            }
        }
        return RawCell.ofText(unescaped(text.toString()));
    }

    /** Advances the reader. Returns false at the end of the element. */
    private static boolean nextWithin(String element, XMLStreamReader xml) throws XMLStreamException {
        return xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(element);
    }

    private static String unescaped(String text) {
        return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(XlsxSheetReader::letterOf) : text;
    }

    private static String letterOf(MatchResult escape) {
        return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
    }

    private void startRow(XMLStreamReader xml) throws FileProblem {
        endRow();
        String number = attribute(xml, "r");
        row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
        hidden = XlsxPackage.isSet(xml, "hidden");
        column = -1;
    }

    private void endRow() throws FileProblem {
        table.endRow(row, 0, hidden);
    }

    private void merge(String reference) throws FileProblem {
        endRow();
        Matcher range = RANGE.matcher(reference);
        if (range.matches()) {
            table.fillDown(
                    columnOf(range.group(1)), Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)));
        }
    }

    private void readCell(XMLStreamReader xml) throws XMLStreamException, FileProblem {
        int named = columnOf(attribute(xml, "r"));
        column = named < 0 ? column + 1 : named;
        String type = attribute(xml, "t");
        String styleId = attribute(xml, "s");
        int style = styleId.isEmpty() ? 0 : Integer.parseInt(styleId);

        String stored = null;
        RawCell inline = null;
        boolean formula = false;
        while (nextWithin("c", xml)) {
            if (xml.isStartElement()) {
                switch (xml.getLocalName()) {
                    case "v" -> stored = xml.getElementText().strip();
                    case "is" -> inline = richText(xml);
                    case "f" -> formula = true;
                    default -> {}
                }
            }
        }

        RawCell cell;
        if (inline != null) {
            cell = inline;
        } else if (formula && lacksResult(stored, type)) {
            cell = formulas == null
                    ? MissingFormulaResultEvaluator.UNKNOWN
                    : formulas.resultAt(tab.name(), row - 1, column, style);
        } else {
            cell = stored == null || stored.isEmpty() ? RawCell.EMPTY : valueOf(stored, type, style);
        }
        table.put(row, column, type.equals("s") ? cell : metadata.interner().intern(cell));
    }

    private boolean lacksResult(@Nullable String stored, String type) {
        return stored == null
                || (stored.isEmpty() && !type.equals("str"))
                || (metadata.asksForCalculation() && (stored.equals("0") || stored.equals("0.0")));
    }

    private RawCell valueOf(String stored, String type, int style) throws XMLStreamException {
        return switch (type) {
            case "s" -> metadata.sharedText(Integer.parseInt(stored));
            case "str", "inlineStr" -> RawCell.ofText(unescaped(stored));
            case "b" -> RawCell.ofText(String.valueOf(stored.equals("1") || stored.equals("true")));
            case "e" -> new RawCell(RawCell.Type.ERROR, stored);
            case "d" ->
                new RawCell(
                        RawCell.Type.DATE,
                        stored.replace('T', ' ').replace("Z", "").strip());
            default -> metadata.number(stored, style);
        };
    }

    /** From 0 for {@code A1}; below 0 if no column is named. */
    private static int columnOf(String reference) {
        int number = 0;
        for (int i = 0;
                i < reference.length() && reference.charAt(i) >= 'A' && number <= ImportTableSizeLimits.LAST_ROW;
                i++) {
            number = number * LETTERS + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return number - 1;
    }
}
