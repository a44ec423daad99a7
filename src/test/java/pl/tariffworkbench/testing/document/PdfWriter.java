package pl.tariffworkbench.testing.document;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.shading.PDShading;
import org.apache.pdfbox.pdmodel.graphics.shading.PDShadingType2;
import org.apache.pdfbox.util.Matrix;
import pl.tariffworkbench.io.document.typeset.TypesetTextWidths;
import pl.tariffworkbench.testing.document.TestDocument.Block;
import pl.tariffworkbench.testing.document.TestDocument.Cell;
import pl.tariffworkbench.testing.document.TestDocument.Format;

/** Draws a test's document as a PDF. Distances are in points, from the top of the page. */
final class PdfWriter {

    private static final float MARGIN = 55;
    private static final float TOP = 90;
    private static final float SIZE = 10;
    private static final float MARK_SIZE = 6.5f;
    private static final float LEADING = 13;
    private static final float PADDING = 4;

    private final PDDocument document;
    private final PDType0Font font;
    private final String header;
    private final Format format;
    private final float width;
    private final float height;
    private PDPageContentStream page;
    private float y;

    private PdfWriter(PDDocument document, String header, Format format) throws IOException {
        this.document = document;
        this.header = header;
        this.format = format;
        width = format == Format.ROTATED_PDF ? 1000 : 595;
        height = 842;
        try (InputStream in = PdfWriter.class.getResourceAsStream(TypesetTextWidths.FONT)) {
            font = PDType0Font.load(document, in);
        }
    }

    static void write(List<Block> blocks, String header, Format format, Path file) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PdfWriter writer = new PdfWriter(document, header, format);
            writer.startPage();
            for (Block block : blocks) {
                writer.draw(block);
            }
            writer.page.close();
            document.save(file.toFile());
        }
    }

    static void scan(Path file) throws IOException {
        BufferedImage picture = new BufferedImage(20, 20, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 200; pixel < 400; pixel++) {
            picture.setRGB(pixel % 20, pixel / 20, 0xFFFFFF);
        }
        try (PDDocument document = new PDDocument()) {
            PDPage sheet = new PDPage(PDRectangle.A4);
            document.addPage(sheet);
            try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
                content.drawImage(LosslessFactory.createFromImage(document, picture), 0, 0, 595, 842);
            }
            document.save(file.toFile());
        }
    }

    private void draw(Block block) throws IOException {
        if (block instanceof TestDocument.Line line) {
            print(line.text(), MARGIN, y + SIZE);
            y += LEADING;
        } else if (block instanceof TestDocument.Table table) {
            drawTable(table);
        } else {
            page.close();
            startPage();
        }
    }

    private void startPage() throws IOException {
        PDPage sheet = new PDPage(
                format == Format.ROTATED_PDF ? new PDRectangle(height, width) : new PDRectangle(width, height));
        document.addPage(sheet);
        page = new PDPageContentStream(document, sheet);
        if (format == Format.ROTATED_PDF) {
            sheet.setRotation(90);
            page.transform(new Matrix(0, 1, -1, 0, height, 0));
        }
        page.setLineWidth(0.5f);
        print(header, MARGIN, 45);
        print("- " + document.getNumberOfPages() + " -", width / 2, height - 35);
        y = TOP;
    }

    private void drawTable(TestDocument.Table table) throws IOException {
        float[] edges = new float[table.rows().size() + 1];
        edges[0] = y + LEADING / 2;
        for (int row = 0; row < table.rows().size(); row++) {
            int lines = table.rows().get(row).stream()
                    .mapToInt(text -> text.split("//", -1).length)
                    .max()
                    .orElseThrow();
            edges[row + 1] = edges[row] + lines * LEADING + PADDING;
        }

        float column = (width - 2 * MARGIN) / table.width();
        for (Cell cell : table.cells()) {
            float left = MARGIN + cell.left() * column;
            float right = MARGIN + cell.right() * column;
            drawBorders(left, edges[cell.top()], right, edges[cell.bottom()]);
            if (format == Format.ROW_RULED_PDF || (format == Format.FRAMELESS_PDF && cell.top() > 0)) {
                drawRule(left, edges[cell.top()], right, edges[cell.top()]);
            }
            if ((format == Format.COLUMN_RULED_PDF || format == Format.FRAMELESS_PDF) && cell.left() > 0) {
                drawRule(left, edges[cell.top()], left, edges[cell.bottom()]);
            }
            float baseline =
                    (edges[cell.top()] + edges[cell.bottom()] - cell.lines().size() * LEADING) / 2 + SIZE;
            for (String line : cell.lines()) {
                float lineWidth = font.getStringWidth(line.replaceAll("\\{.*?}", "")) * SIZE / 1000;
                print(line, (left + right - lineWidth) / 2, baseline);
                baseline += LEADING;
            }
        }
        float bottom = edges[edges.length - 1];
        if (format == Format.COLUMN_RULED_PDF) {
            page.addRect(MARGIN, height - bottom, width - 2 * MARGIN, bottom - edges[0]);
            page.stroke();
        }
        y = bottom + LEADING;
    }

    private void drawRule(float left, float top, float right, float bottom) throws IOException {
        page.moveTo(left, height - top);
        page.lineTo(right, height - bottom);
        page.stroke();
    }

    private void drawBorders(float left, float top, float right, float bottom) throws IOException {
        if (format == Format.GRADIENT_PDF) {
            drawStrip(left, top, right - left, 0.5f);
            drawStrip(left, bottom, right - left, 0.5f);
            drawStrip(left, bottom, 0.5f, bottom - top);
            drawStrip(right, bottom, 0.5f, bottom - top);
        } else if (format == Format.RULED_PDF || format == Format.ROTATED_PDF) {
            page.addRect(left, height - bottom, right - left, bottom - top);
            page.stroke();
        }
    }

    private void drawStrip(float left, float bottom, float across, float up) throws IOException {
        PDShading gradient = new PDShadingType2(new COSDictionary());
        gradient.setShadingType(PDShading.SHADING_TYPE2);
        page.saveGraphicsState();
        page.addRect(left, height - bottom, across, up);
        page.clip();
        page.shadingFill(gradient);
        page.restoreGraphicsState();
    }

    private void print(String line, float x, float baseline) throws IOException {
        page.beginText();
        page.newLineAtOffset(x, height - baseline);
        List<String> runs = TestDocument.runsOf(line);
        for (int run = 0; run < runs.size(); run++) {
            boolean raised = run % 2 == 1;
            page.setFont(font, raised ? MARK_SIZE : SIZE);
            page.setTextRise(raised ? SIZE / 3 : 0);
            page.showText(runs.get(run));
        }
        page.endText();
    }
}
