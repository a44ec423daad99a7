package pl.tariffworkbench.io.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.clauses.DocumentClauses;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.document.matching.PrintedTableJoinerAndSplitter;
import pl.tariffworkbench.io.document.matching.SingleAreaPrintedSubtable;
import pl.tariffworkbench.io.document.pdf.PdfPageImage;
import pl.tariffworkbench.io.document.pdf.PdfPageReader;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;

/** A publication in memory: the bytes of its file, and all that was found in them. */
public final class LoadedDocument {

    private final String fileName;
    private final byte[] bytes;
    private final ParsedDocument content;
    private final DocumentClauses clauses;
    private final List<SingleAreaPrintedSubtable> parts;
    private final DocumentTextSearch search;

    private LoadedDocument(String fileName, byte[] bytes, ParsedDocument content) {
        this.fileName = fileName;
        this.bytes = bytes;
        this.content = content;
        clauses = DocumentClauses.of(content);
        parts = PrintedTableJoinerAndSplitter.of(content.tables(), clauses);
        search = new DocumentTextSearch(content);
    }

    public static LoadedDocument read(Path file, Progress progress) throws FileProblem {
        byte[] bytes = DocumentReader.bytesOf(file);
        return new LoadedDocument(
                String.valueOf(file.getFileName()), bytes, DocumentReader.read(file, bytes, progress));
    }

    public String fileName() {
        return fileName;
    }

    public ParsedDocument content() {
        return content;
    }

    public DocumentClauses clauses() {
        return clauses;
    }

    /** The parts of its tables that hold figures. */
    public List<SingleAreaPrintedSubtable> parts() {
        return parts;
    }

    /** Each match of a typed text, in reading order, as the places of its words. */
    public List<List<PageRegion>> search(String typed) {
        return search.find(typed);
    }

    /** Draws a page of a PDF. The scale is in pixels per point. It is slow, and may be called on any thread. */
    public PdfPageImage draw(int pageNumber, double scale) throws FileProblem {
        try (PdfPageReader pdf = PdfPageReader.open(bytes)) {
            return pdf.draw(content.page(pageNumber), scale);
        } catch (IOException | RuntimeException e) {
            throw new FileProblem(Message.of("document.problem.notDrawn", pageNumber), e);
        }
    }

    void saveAs(Path file) throws FileProblem {
        AtomicFileWriter.write(file, out -> out.write(bytes));
    }
}
