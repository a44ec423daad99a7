package pl.tariffworkbench.io.document.typeset;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilder;
import org.apache.poi.util.XMLHelper;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import pl.tariffworkbench.analysis.document.FootnoteMarks;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;

/** Reads the paragraphs and tables of a DOCX file, with tracked changes as if they were accepted. */
public final class DocxDocumentReader {

    public static final String MAIN_PART = "word/document.xml";

    private static final String PAGE_BREAK = "\f";
    private static final String RENDERED_BREAK = "lastRenderedPageBreak";
    private static final Set<String> BLOCKS = Set.of("p", "tbl");
    private static final Set<String> UNSEEN = Set.of("pPr", "rPr", "del", "moveFrom", "instrText", "Fallback", "sdtPr");
    private static final int WIDEST_SPAN = 64;

    private final DocxParagraphNumbering numbers;
    private final DocumentTypesetter typesetter;

    private DocxDocumentReader(DocxParagraphNumbering numbers, DocumentTypesetter typesetter) {
        this.numbers = numbers;
        this.typesetter = typesetter;
    }

    public static ParsedDocument read(ZipFile zip, Progress progress) throws IOException, FileProblem {
        DocxElement body =
                part(zip, MAIN_PART).flatMap(root -> root.find("body")).orElseThrow(() -> new IOException("No body"));
        DocxDocumentReader reader = new DocxDocumentReader(
                new DocxParagraphNumbering(part(zip, "word/numbering.xml"), part(zip, "word/styles.xml")),
                new DocumentTypesetter(!body.holds(RENDERED_BREAK)));
        List<DocxElement> blocks = body.content(BLOCKS);
        for (int index = 0; index < blocks.size(); index++) {
            progress.reached(index, blocks.size());
            reader.set(blocks.get(index));
        }
        return reader.typesetter.finish(ParsedDocument.Format.DOCX);
    }

    private static Optional<DocxElement> part(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream in = zip.getInputStream(entry)) {
            DocumentBuilder parser = XMLHelper.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            byte[] stated = in.readNBytes(Math.toIntExact(entry.getSize()));
            return Optional.of(new DocxElement(
                    parser.parse(new ByteArrayInputStream(stated)).getDocumentElement()));
        } catch (SAXException e) {
            throw new IOException(e);
        }
    }

    private void set(DocxElement block) throws FileProblem {
        if (block.name().equals("tbl")) {
            setTable(block);
            return;
        }
        if (block.isOn("pPr", "pageBreakBefore")) {
            typesetter.pageBreak();
        }
        String[] parts = textOf(block).split(PAGE_BREAK, -1);
        for (int part = 0; part < parts.length; part++) {
            if (part > 0) {
                typesetter.pageBreak();
            }
            typesetter.paragraph(parts[part]);
        }
        if (block.find("pPr", "sectPr").isPresent()) {
            typesetter.pageBreak();
        }
    }

    private void setTable(DocxElement table) throws FileProblem {
        List<DocxElement> rows = table.content(Set.of("tr")).stream()
                .filter(row -> row.find("trPr", "del").isEmpty())
                .toList();
        List<DocxElement> cells =
                rows.stream().flatMap(row -> row.content(Set.of("tc")).stream()).toList();
        if (cells.stream().anyMatch(cell -> cell.holds("tbl"))) {
            // A table that holds tables only arranges the page.
            for (DocxElement cell : cells) {
                for (DocxElement block : cell.content(BLOCKS)) {
                    set(block);
                }
            }
            return;
        }
        List<List<CellToTypeset>> onPage = new ArrayList<>();
        List<CellToTypeset> above = List.of();
        for (DocxElement row : rows) {
            if (row.holds(RENDERED_BREAK)) {
                typesetter.table(onPage);
                typesetter.pageBreak();
                onPage.clear();
            }
            above = cellsOf(row, above);
            onPage.add(above);
        }
        typesetter.table(onPage);
    }

    private List<CellToTypeset> cellsOf(DocxElement row, List<CellToTypeset> above) {
        List<CellToTypeset> cells = new ArrayList<>();
        int skipped = Math.min(WIDEST_SPAN, row.number("trPr", "gridBefore").orElse(0));
        IntStream.range(0, skipped).forEach(column -> cells.add(new CellToTypeset("")));
        for (DocxElement stored : row.content(Set.of("tc"))) {
            String text = stored.content(Set.of("p")).stream().map(this::textOf).collect(Collectors.joining("\n"));
            CellToTypeset cell = new CellToTypeset(text.replace(PAGE_BREAK, "").strip());
            if (continues(stored, "vMerge") && cells.size() < above.size()) {
                cell = above.get(cells.size());
            } else if (continues(stored, "hMerge") && !cells.isEmpty()) {
                cell = Lists.last(cells);
            }
            int span = Math.max(
                    1, Math.min(WIDEST_SPAN, stored.number("tcPr", "gridSpan").orElse(1)));
            cells.addAll(Collections.nCopies(span, cell));
        }
        return cells;
    }

    private static boolean continues(DocxElement cell, String merge) {
        return !cell.value("tcPr", merge).orElse("restart").equals("restart");
    }

    private String textOf(DocxElement paragraph) {
        String number = numbers.next(paragraph);
        String text = visibleText(paragraph);
        int start = text.startsWith(PAGE_BREAK) ? 1 : 0;
        return number.isEmpty() ? text : text.substring(0, start) + number + " " + text.substring(start);
    }

    private static String visibleText(DocxElement xml) {
        if (UNSEEN.contains(xml.name()) || xml.isOn("rPr", "vanish") || xml.isOn("rPr", "strike")) {
            return "";
        }
        String text = switch (xml.name()) {
            case "t" -> xml.element().getTextContent();
            case "tab" -> "\t";
            case "br" -> xml.attribute("type").equals("page") ? PAGE_BREAK : "\n";
            case "cr" -> "\n";
            case "noBreakHyphen" -> "-";
            case RENDERED_BREAK -> PAGE_BREAK;
            default ->
                xml.children().stream().map(DocxDocumentReader::visibleText).collect(Collectors.joining());
        };
        return isRaised(xml) ? FootnoteMarks.raised(text) : text;
    }

    private static boolean isRaised(DocxElement run) {
        int halfPointsUp = run.number("rPr", "position").orElse(0);
        return halfPointsUp > 3
                || run.value("rPr", "vertAlign").orElse("").equals("superscript")
                || run.value("rPr", "rStyle").orElse("").matches("FootnoteReference|Odwoanieprzypisu.*");
    }
}
