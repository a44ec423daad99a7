package pl.tariffworkbench.io.table;

import static pl.tariffworkbench.io.table.XlsxPackage.attribute;
import static pl.tariffworkbench.io.table.XlsxPackage.isSet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.FileProblem;

/** What the sheets of a workbook share: their names, the texts, the number formats and the date system. */
final class XlsxWorkbookMetadata {

    private static final String WORKBOOK = "xl/workbook.xml";
    private static final String RELATIONS = "xl/_rels/workbook.xml.rels";
    private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);

    /** A worksheet, and the part of the package that holds it. */
    record Tab(String name, String part, boolean hidden) {}

    private final Map<String, String> sheetParts = new HashMap<>();
    private final List<Tab> tabs = new ArrayList<>();
    private final List<RawCell> texts = new ArrayList<>();
    private final XlsxNumberFormats formats = new XlsxNumberFormats();
    private final RawCellInterner interner = new RawCellInterner();
    private LocalDate dayZero = RawTable.USUAL_DAY_ZERO;
    private boolean asksForCalculation;

    XlsxWorkbookMetadata(XlsxPackage parts) throws IOException, XMLStreamException, FileProblem {
        if (!parts.has(WORKBOOK)) {
            throw new FileProblem(Message.of("table.otherFormat"));
        }
        ImportTableSizeLimits.checkUnpackedSize(parts.unpackedBytes());
        Map<String, String> partsByType = readRelations(parts);
        readTabs(parts);
        String styles = partsByType.get("styles");
        if (styles != null) {
            formats.read(parts, styles);
        }
        String sharedTexts = partsByType.get("sharedStrings");
        if (sharedTexts != null && parts.has(sharedTexts)) {
            readTexts(parts, sharedTexts);
        }
    }

    List<Tab> tabs() {
        return tabs;
    }

    LocalDate dayZero() {
        return dayZero;
    }

    RawCellInterner interner() {
        return interner;
    }

    /**
     * Whether the workbook asks to be recalculated on opening. Programs that cannot calculate set this, and store 0 as
     * every formula's result.
     */
    boolean asksForCalculation() {
        return asksForCalculation;
    }

    RawCell sharedText(int index) throws XMLStreamException {
        if (index < 0 || index >= texts.size()) {
            throw new XMLStreamException("No shared text " + index);
        }
        return texts.get(index);
    }

    RawCell number(String stored, int style) {
        return formats.cell(stored, style, dayZero);
    }

    private Map<String, String> readRelations(XlsxPackage parts) throws IOException, XMLStreamException, FileProblem {
        Map<String, String> byType = new HashMap<>();
        parts.walk(RELATIONS, (element, xml) -> {
            String type = attribute(xml, "Type").replaceFirst(".*/", "");
            String target = attribute(xml, "Target");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            byType.put(type, part);
            if (type.equals("worksheet")) {
                sheetParts.put(attribute(xml, "Id"), part);
            }
            return true;
        });
        return byType;
    }

    private void readTabs(XlsxPackage parts) throws IOException, XMLStreamException, FileProblem {
        parts.walk(WORKBOOK, (element, xml) -> {
            String part = sheetParts.get(attribute(xml, "id"));
            if (element.equals("sheet") && part != null) {
                String state = attribute(xml, "state");
                tabs.add(new Tab(attribute(xml, "name"), part, !state.isEmpty() && !state.equals("visible")));
            } else if (element.equals("workbookPr") && isSet(xml, "date1904")) {
                dayZero = DAY_ZERO_1904;
            } else if (element.equals("calcPr")) {
                asksForCalculation = isSet(xml, "fullCalcOnLoad");
            }
            return true;
        });
    }

    private void readTexts(XlsxPackage parts, String part) throws IOException, XMLStreamException, FileProblem {
        parts.walk(part, (element, xml) -> {
            if (element.equals("si")) {
                texts.add(interner.intern(XlsxSheetReader.richText(xml)));
            }
            if (texts.size() > ImportTableSizeLimits.CELLS) {
                throw ImportTableSizeLimits.tooMuchData();
            }
            return true;
        });
    }
}
