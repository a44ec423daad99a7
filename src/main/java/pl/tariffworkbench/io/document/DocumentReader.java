package pl.tariffworkbench.io.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import pl.tariffworkbench.analysis.document.DocumentPage;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.document.pdf.PdfPageReader;
import pl.tariffworkbench.io.document.tables.HeaderFooterFinder;
import pl.tariffworkbench.io.document.tables.PageTableDetector;
import pl.tariffworkbench.io.document.tables.PrintedTableCaptionFinder;
import pl.tariffworkbench.io.document.typeset.DocxDocumentReader;
import pl.tariffworkbench.io.document.typeset.TextDocumentReader;
import pl.tariffworkbench.io.document.typeset.WorkbookDocumentReader;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.TextFile;

/** Reads a publication from a file, and detects its format from the content. */
public final class DocumentReader {

    public static final int MOST_PAGES = 500;

    private static final int MEGABYTE = 1024 * 1024;

    /** The limit on the unzipped XML of a Word file, which takes many times that in memory. A workbook has its own. */
    private static final int MOST_WORD_MEGABYTES = 30;

    private static final int MOST_WORKBOOK_MEGABYTES = 10;
    private static final int MOST_TEXT_MEGABYTES = 5;
    private static final int HEADER_BYTES = 1024;
    private static final String OLE_HEADER = "\u00D0\u00CF\u0011\u00E0";
    private static final Pattern BINARY_EXTENSION = Pattern.compile("(?i)\\.(pdf|docx|xlsx)\\z");

    private DocumentReader() {}

    /** A scan is read too, as pages with no words. */
    public static ParsedDocument read(Path file, Progress progress) throws FileProblem {
        return read(file, bytesOf(file), progress);
    }

    static byte[] bytesOf(Path file) throws FileProblem {
        try {
            return TextFile.bytesOf(file);
        } catch (FileProblem problem) {
            throw problem.in(file);
        }
    }

    static ParsedDocument read(Path file, byte[] bytes, Progress progress) throws FileProblem {
        try {
            ParsedDocument document = parse(file, bytes, progress);
            if (document.pages().isEmpty() || (!document.hasText() && document.format() != ParsedDocument.Format.PDF)) {
                throw new FileProblem(Message.of("document.problem.noWords"));
            }
            return document;
        } catch (FileProblem problem) {
            throw problem.in(file);
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // PDFBox and POI report a malformed file with all kinds of unchecked exceptions.
            throw new FileProblem(Message.of("document.problem.damaged"), e).in(file);
        }
    }

    private static ParsedDocument parse(Path file, byte[] bytes, Progress progress) throws IOException, FileProblem {
        if (bytes.length == 0) {
            throw new FileProblem(Message.of("file.empty"));
        }
        String header = new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
        if (header.startsWith("PK\u0003\u0004")) {
            return readZipped(file, bytes, progress);
        }
        if (header.contains("%PDF-")) {
            return readPdf(bytes, progress);
        }
        if (header.startsWith(OLE_HEADER)) {
            boolean encrypted = new String(bytes, StandardCharsets.UTF_16LE).contains("EncryptedPackage");
            throw new FileProblem(Message.of(encrypted ? "document.problem.password" : "document.problem.oldOffice"));
        }
        if (BINARY_EXTENSION.matcher(file.toString()).find()) {
            throw new FileProblem(Message.of("document.problem.damaged"));
        }
        String text = TextFile.decode(bytes);
        if (header.startsWith("{\\rtf")
                || 100 * text.chars().filter(letter -> letter < '\t').count() > text.length()) {
            throw new FileProblem(Message.of("document.problem.otherFormat"));
        }
        checkSize(bytes.length, MOST_TEXT_MEGABYTES);
        return TextDocumentReader.read(text, progress);
    }

    private static ParsedDocument readPdf(byte[] bytes, Progress progress) throws IOException, FileProblem {
        List<DocumentPage> pages = new ArrayList<>();
        try (PdfPageReader pdf = PdfPageReader.open(bytes)) {
            if (pdf.pageCount() > MOST_PAGES) {
                throw new FileProblem(Message.of("document.problem.tooManyPages", pdf.pageCount(), MOST_PAGES));
            }
            for (int number = 1; number <= pdf.pageCount(); number++) {
                progress.reached(number - 1L, pdf.pageCount());
                pages.add(pdf.read(number));
            }
        }
        List<TextLine> body = HeaderFooterFinder.body(pages);
        List<PrintedTable> tables = new ArrayList<>();
        for (DocumentPage page : pages) {
            progress.reached(pages.size(), pages.size());
            tables.addAll(PageTableDetector.on(page, body));
        }
        return new ParsedDocument(
                ParsedDocument.Format.PDF, pages, body, PrintedTableCaptionFinder.withCaptions(tables, body));
    }

    private static ParsedDocument readZipped(Path file, byte[] bytes, Progress progress)
            throws IOException, FileProblem {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            long xmlBytes = zip.stream()
                    .filter(entry -> entry.getName().endsWith(".xml"))
                    .mapToLong(ZipEntry::getSize)
                    .sum();
            if (zip.getEntry(DocxDocumentReader.MAIN_PART) != null) {
                checkSize(xmlBytes, MOST_WORD_MEGABYTES);
                return DocxDocumentReader.read(zip, progress);
            }
            if (zip.getEntry("xl/workbook.xml") != null) {
                checkSize(xmlBytes, MOST_WORKBOOK_MEGABYTES);
                return WorkbookDocumentReader.read(bytes, progress);
            }
            throw new FileProblem(Message.of("document.problem.otherFormat"));
        }
    }

    private static void checkSize(long bytes, int mostMegabytes) throws FileProblem {
        if (bytes > (long) mostMegabytes * MEGABYTE) {
            throw new FileProblem(Message.of("document.problem.tooMuchText", mostMegabytes));
        }
    }
}
