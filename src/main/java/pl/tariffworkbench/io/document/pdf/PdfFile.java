package pl.tariffworkbench.io.document.pdf;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.PDFRenderer;
import pl.tariffworkbench.analysis.document.Page;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.FileProblem;

/** An open PDF. It is not safe for several threads at once. */
public final class PdfFile implements Closeable {

    /** PDFBox logs each flaw that it mends. Held here, since a logger that is collected forgets its level. */
    private static final List<Logger> LOGGERS =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    private final PDDocument document;
    private final PDFRenderer renderer;

    private PdfFile(PDDocument document) {
        this.document = document;
        renderer = new PDFRenderer(document);
        renderer.setSubsamplingAllowed(true);
    }

    public static PdfFile open(byte[] bytes) throws IOException, FileProblem {
        LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
        try {
            return new PdfFile(Loader.loadPDF(bytes));
        } catch (InvalidPasswordException e) {
            throw new FileProblem(Message.of("document.problem.password"), e);
        }
    }

    public int pageCount() {
        return document.getNumberOfPages();
    }

    /** The number counts from 1. */
    public Page read(int number) throws IOException {
        return PageScanner.scan(document.getPage(number - 1), number);
    }

    /** The page as its file shows it, at so many pixels to a point. */
    public BufferedImage render(int number, float scale) throws IOException {
        return renderer.renderImage(number - 1, scale);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
