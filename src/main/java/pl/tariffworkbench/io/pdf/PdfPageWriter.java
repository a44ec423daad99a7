package pl.tariffworkbench.io.pdf;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.util.Matrix;
import pl.tariffworkbench.text.Texts;

/**
 * Writes text and pictures on A4 pages, from the top down. Lengths are in points before the pages' scale is applied,
 * and {@code x} counts from the left margin.
 */
final class PdfPageWriter {
    /** In points on the paper, whatever the scale. */
    private static final float MARGIN = 50;

    private static final float BOTTOM_MARGIN = 66;
    private static final float HEADER_ABOVE_TOP = 24;
    private static final float FOOTER_BELOW_BOTTOM = 20;
    private static final float HAIRLINE = 0.5f;

    private final PDDocument document;
    private final PdfTypeface typeface;
    private final float scale;
    private final float width;
    private final float height;
    private PDPageContentStream content;

    /** The current position, as a height above the bottom margin. */
    private float y;

    PdfPageWriter(PDDocument document, float scale) throws IOException {
        this.document = document;
        this.typeface = new PdfTypeface(document);
        this.scale = scale;
        this.width = (PDRectangle.A4.getWidth() - 2 * MARGIN) / scale;
        this.height = (PDRectangle.A4.getHeight() - MARGIN - BOTTOM_MARGIN) / scale;
        this.content = addPage();
        this.y = height;
    }

    PdfTypeface typeface() {
        return typeface;
    }

    float width() {
        return width;
    }

    float height() {
        return height;
    }

    /** How much of the present page is used, from 0 to 1. */
    float fill() {
        return 1 - y / height;
    }

    /** Starts a new page unless the height still fits on this one. True if it did. */
    boolean makeRoom(float needed) throws IOException {
        if (y >= needed || y == height) {
            return false;
        }
        content.close();
        content = addPage();
        y = height;
        return true;
    }

    void down(float distance) {
        y -= distance;
    }

    /** Writes one line, with its top at a distance below the current position. */
    void write(StyledText line, float x, float below) throws IOException {
        PdfTextStyle style = line.style();
        content.setNonStrokingColor(style.colour());
        content.beginText();
        content.setFont(typeface.font(style), style.size());
        content.newLineAtOffset(x, y - below - style.size());
        content.showText(line.text());
        content.endText();
    }

    /** Writes a text over as many lines and pages as it takes. */
    void paragraph(StyledText styled) throws IOException {
        for (StyledText line : typeface.wrap(styled, width)) {
            makeRoom(line.style().lineHeight());
            write(line, 0, 0);
            down(line.style().lineHeight());
        }
    }

    /** Fills a band across the page, from the current position down. */
    void shade(float depth, Color colour) throws IOException {
        content.setNonStrokingColor(colour);
        content.addRect(0, y - depth, width, depth);
        content.fill();
    }

    void horizontalLine(Color colour) throws IOException {
        shade(HAIRLINE, colour);
    }

    /** Draws the logo at the left margin, as large as fits the box. Returns its height. */
    float draw(SellerLogo logo, float mostWidth, float mostHeight) throws IOException {
        BufferedImage picture = logo.picture();
        float size = Math.min(mostWidth / picture.getWidth(), mostHeight / picture.getHeight());
        float depth = picture.getHeight() * size;
        content.drawImage(
                LosslessFactory.createFromImage(document, picture), 0, y - depth, picture.getWidth() * size, depth);
        return depth;
    }

    /** Ends the document, with any warning at the head of each page, and a caption and a number at its foot. */
    void finish(String warning, String caption, Texts texts) throws IOException {
        content.close();
        StyledText shown = oneLine(PdfTextStyle.SMALL.of(caption), width * 0.8f);
        int number = 0;
        for (PDPage page : document.getPages()) {
            content =
                    scaled(new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true, true));
            if (!warning.isEmpty()) {
                y = height + HEADER_ABOVE_TOP / scale;
                write(oneLine(PdfTextStyle.WARNING.of(warning), width), 0, 0);
            }
            y = -FOOTER_BELOW_BOTTOM / scale;
            horizontalLine(PdfTextStyle.HAIRLINE);
            StyledText count = PdfTextStyle.SMALL.of(texts.get("pdf.page", ++number, document.getNumberOfPages()));
            write(shown, 0, count.style().size() / 2);
            write(count, width - typeface.width(count), count.style().size() / 2);
            content.close();
        }
    }

    private PDPageContentStream addPage() throws IOException {
        PDPage page = new PDPage(PDRectangle.A4);
        document.addPage(page);
        return scaled(new PDPageContentStream(document, page));
    }

    private PDPageContentStream scaled(PDPageContentStream stream) throws IOException {
        stream.transform(new Matrix(scale, 0, 0, scale, MARGIN, BOTTOM_MARGIN));
        return stream;
    }

    private StyledText oneLine(StyledText styled, float room) throws IOException {
        List<StyledText> lines = typeface.wrap(styled, room);
        return lines.size() == 1 ? lines.get(0) : styled.style().of(lines.get(0).text() + "…");
    }
}
