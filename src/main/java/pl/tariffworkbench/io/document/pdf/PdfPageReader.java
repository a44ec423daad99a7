package pl.tariffworkbench.io.document.pdf;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.PDFRenderer;
import pl.tariffworkbench.analysis.document.DocumentPage;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.FileProblem;

/** Reads the words and lines of a PDF's pages, and draws the pages. It is not safe for several threads at once. */
public final class PdfPageReader implements Closeable {

    /** PDFBox logs each flaw that it mends. Held here, since a logger that is collected forgets its level. */
    private static final List<Logger> LOGGERS =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    private static final int MOST_PIXELS = 8_000_000;

    private final PDDocument document;
    private final PDFRenderer renderer;

    private PdfPageReader(PDDocument document) {
        this.document = document;
        renderer = new PDFRenderer(document);
        renderer.setSubsamplingAllowed(true);
    }

    public static PdfPageReader open(byte[] bytes) throws IOException, FileProblem {
        LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
        try {
            return new PdfPageReader(Loader.loadPDF(bytes));
        } catch (InvalidPasswordException e) {
            throw new FileProblem(Message.of("document.problem.password"), e);
        }
    }

    public int pageCount() {
        return document.getNumberOfPages();
    }

    /** The number counts from 1. */
    public DocumentPage read(int number) throws IOException {
        return PdfPageScanner.scan(document.getPage(number - 1), number);
    }

    /**
     * Renders a page, rotated as its words were. The scale is in pixels per point, and is reduced if the image would be
     * too large.
     */
    public PdfPageImage draw(DocumentPage page, double scale) throws IOException {
        double allowed = Math.min(scale, Math.sqrt(MOST_PIXELS / (page.width() * page.height())));
        BufferedImage shown = renderer.renderImage(page.number() - 1, (float) allowed);
        boolean onItsSide = page.quarterTurns() % 2 == 1;
        int width = onItsSide ? shown.getHeight() : shown.getWidth();
        int height = onItsSide ? shown.getWidth() : shown.getHeight();

        BufferedImage upright = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = upright.createGraphics();
        graphics.translate(width / 2.0, height / 2.0);
        graphics.rotate(page.quarterTurns() * Math.PI / 2);
        graphics.translate(-shown.getWidth() / 2.0, -shown.getHeight() / 2.0);
        graphics.drawImage(shown, 0, 0, null);
        graphics.dispose();
        return new PdfPageImage(
                page.number(), width, height, IntBuffer.wrap(upright.getRGB(0, 0, width, height, null, 0, width)));
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
