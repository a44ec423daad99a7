package pl.tariffworkbench.io.pdf;

import java.awt.Color;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import pl.tariffworkbench.text.Texts;

/** A4 pages, filled from the top down. Lengths are in points, and {@code x} counts from the left margin. */
final class PdfPages {
    private static final float MARGIN = 50;
    private static final float TOP = PDRectangle.A4.getHeight() - MARGIN;
    private static final float BOTTOM = 66;
    private static final float HEADER = TOP + 24;
    private static final float FOOTER = 46;

    static final float WIDTH = PDRectangle.A4.getWidth() - 2 * MARGIN;
    static final float HEIGHT = TOP - BOTTOM;

    /** The font has no bold face, so bold letters are outlined by this share of their size. */
    private static final float BOLD_OUTLINE = 0.035f;

    private static final float HAIRLINE = 0.5f;

    private final PDDocument document;
    private final Typeface typeface;
    private PDPageContentStream content;
    private float y = TOP;

    PdfPages(PDDocument document) throws IOException {
        this.document = document;
        this.typeface = new Typeface(document);
        this.content = addPage();
    }

    Typeface typeface() {
        return typeface;
    }

    /** Turns the page unless so much still fits on it. True if it did. */
    boolean makeRoom(float height) throws IOException {
        if (y - height >= BOTTOM || y == TOP) {
            return false;
        }
        content.close();
        content = addPage();
        y = TOP;
        return true;
    }

    void down(float height) {
        y -= height;
    }

    /** One line, whose top is so far below the present position. */
    void write(StyledText line, float x, float below) throws IOException {
        TextStyle style = line.style();
        content.setNonStrokingColor(style.colour());
        content.setStrokingColor(style.colour());
        content.setLineWidth(style.size() * BOLD_OUTLINE);
        content.beginText();
        content.setFont(typeface.font(), style.size());
        content.setRenderingMode(style.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        content.newLineAtOffset(MARGIN + x, y - below - style.size());
        content.showText(line.text());
        content.endText();
    }

    /** Flows over as many lines and pages as it takes. */
    void paragraph(StyledText passage) throws IOException {
        for (StyledText line : typeface.wrap(passage, WIDTH)) {
            makeRoom(line.style().lineHeight());
            write(line, 0, 0);
            down(line.style().lineHeight());
        }
    }

    /** A band across the page, from the present position down. */
    void shade(float height, Color colour) throws IOException {
        content.setNonStrokingColor(colour);
        content.addRect(MARGIN, y - height, WIDTH, height);
        content.fill();
    }

    void rule(Color colour) throws IOException {
        shade(HAIRLINE, colour);
    }

    /** At the left margin, as large as fits the box. Returns its height. */
    float draw(Logo logo, float mostWidth, float mostHeight) throws IOException {
        float scale = Math.min(
                mostWidth / logo.picture().getWidth(),
                mostHeight / logo.picture().getHeight());
        float height = logo.picture().getHeight() * scale;
        content.drawImage(
                LosslessFactory.createFromImage(document, logo.picture()),
                MARGIN,
                y - height,
                logo.picture().getWidth() * scale,
                height);
        return height;
    }

    /** Ends the document, with any warning at the head of each page, and a caption and a number at its foot. */
    void finish(String warning, String caption, Texts texts) throws IOException {
        content.close();
        StyledText shown = oneLine(TextStyle.SMALL.of(caption), WIDTH * 0.8f);
        int number = 0;
        for (PDPage page : document.getPages()) {
            content = new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true);
            if (!warning.isEmpty()) {
                y = HEADER;
                write(oneLine(TextStyle.WARNING.of(warning), WIDTH), 0, 0);
            }
            y = FOOTER;
            rule(TextStyle.HAIRLINE);
            StyledText count = TextStyle.SMALL.of(texts.get("pdf.page", ++number, document.getNumberOfPages()));
            write(shown, 0, count.style().size() / 2);
            write(count, WIDTH - typeface.width(count), count.style().size() / 2);
            content.close();
        }
    }

    private PDPageContentStream addPage() throws IOException {
        PDPage page = new PDPage(PDRectangle.A4);
        document.addPage(page);
        return new PDPageContentStream(document, page);
    }

    private StyledText oneLine(StyledText passage, float width) throws IOException {
        List<StyledText> lines = typeface.wrap(passage, width);
        return lines.size() == 1
                ? lines.get(0)
                : passage.style().of(lines.get(0).text() + "…");
    }
}
