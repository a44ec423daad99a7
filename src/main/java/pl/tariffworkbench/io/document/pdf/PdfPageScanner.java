package pl.tariffworkbench.io.document.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import pl.tariffworkbench.analysis.document.DocumentPage;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PrintedWord;

/** Runs through a page's drawing instructions once, and keeps its glyphs and straight lines. */
final class PdfPageScanner extends PDFGraphicsStreamEngine {

    /** Text that leans further than this, as a watermark does, is left out. */
    private static final double MOST_SLOPE = 0.1;

    private final AffineTransform toPage;
    private final PageRectangle bounds;
    private final PdfWordBuilder words = new PdfWordBuilder();
    private final RulingLineCollector rulingLines = new RulingLineCollector();
    private Point2D current = new Point2D.Float();

    private PdfPageScanner(PDPage page) {
        super(page);
        PDRectangle crop = page.getCropBox();
        toPage = new AffineTransform(1, 0, 0, -1, -crop.getLowerLeftX(), crop.getUpperRightY());
        bounds = new PageRectangle(0, 0, crop.getWidth(), crop.getHeight());
    }

    static DocumentPage scan(PDPage page, int number) throws IOException {
        PdfPageScanner scanner = new PdfPageScanner(page);
        scanner.processPage(page);
        return scanner.upright(number, page.getRotation() / 90);
    }

    private DocumentPage upright(int number, int shownTurns) {
        List<PrintedWord> found = words.finish();
        int[] letters = new int[4];
        found.forEach(word -> letters[word.quarterTurns()] += word.text().length());
        int turns = Math.floorMod(shownTurns, 4);
        for (int candidate = 0; candidate < 4; candidate++) {
            if (letters[(4 - candidate) % 4] > letters[(4 - turns) % 4]) {
                turns = candidate;
            }
        }
        int chosen = turns;
        PageRectangle sheet = bounds.turned(chosen);
        UnaryOperator<PageRectangle> turn = box -> box.turned(chosen).moved(-sheet.left(), -sheet.top());
        return new DocumentPage(
                number,
                sheet.width(),
                sheet.height(),
                Math.floorMod(chosen - shownTurns, 4),
                found.stream()
                        .map(word -> new PrintedWord(
                                word.text(), turn.apply(word.box()), (word.quarterTurns() + chosen) % 4))
                        .toList(),
                rulingLines.finish().stream().map(turn).toList());
    }

    @Override
    protected void showGlyph(Matrix matrix, PDFont font, int code, Vector displacement) {
        Point2D origin = onPage(matrix.getTranslateX(), matrix.getTranslateY());
        double alongX = matrix.getScaleX();
        double alongY = -matrix.getShearY();
        double scale = Math.hypot(alongX, alongY);
        double size = Math.hypot(matrix.getShearX(), matrix.getScaleY()) * emOf(font);
        if (size == 0
                || Math.min(Math.abs(alongX), Math.abs(alongY)) > MOST_SLOPE * scale
                || !bounds.grownBy(size).contains(origin.getX(), origin.getY())) {
            return;
        }
        int turns = Math.floorMod(Math.round(Math.atan2(alongY, alongX) / (Math.PI / 2)), 4);
        PageRectangle start = PageRectangle.between(origin.getX(), origin.getY(), origin.getX(), origin.getY())
                .turned(-turns);
        double top = start.top() - PrintedWord.ASCENT * size;
        PageRectangle glyph =
                new PageRectangle(start.left(), top, start.left() + displacement.getX() * scale, top + size);
        words.add(Objects.requireNonNullElse(font.toUnicode(code), "\uFFFD"), glyph, turns);
    }

    /** A Type 3 font may draw its glyphs at any scale. */
    private static double emOf(PDFont font) {
        if (font instanceof PDType3Font drawn && drawn.getFontBBox() != null) {
            double height = Math.abs(
                    drawn.getFontBBox().getHeight() * drawn.getFontMatrix().getScaleY());
            return height > 2 ? height : 1;
        }
        return 1;
    }

    private Point2D onPage(double x, double y) {
        return toPage.transform(new Point2D.Double(x, y), null);
    }

    @Override
    public void appendRectangle(Point2D first, Point2D second, Point2D third, Point2D fourth) {
        moveTo((float) first.getX(), (float) first.getY());
        Stream.of(second, third, fourth).forEach(corner -> lineTo((float) corner.getX(), (float) corner.getY()));
        closePath();
    }

    @Override
    public void moveTo(float x, float y) {
        current = new Point2D.Float(x, y);
        rulingLines.moveTo(onPage(x, y));
    }

    @Override
    public void lineTo(float x, float y) {
        current = new Point2D.Float(x, y);
        rulingLines.lineTo(onPage(x, y));
    }

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
        moveTo(x3, y3);
    }

    @Override
    public Point2D getCurrentPoint() {
        return current;
    }

    @Override
    public void closePath() {
        rulingLines.closePath();
    }

    @Override
    public void endPath() {
        rulingLines.dropPath();
    }

    @Override
    public void strokePath() {
        rulingLines.stroke();
    }

    @Override
    public void fillPath(int windingRule) {
        rulingLines.fill(
                Arrays.toString(getGraphicsState().getNonStrokingColor().getComponents()));
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        rulingLines.stroke();
    }

    @Override
    public void drawImage(PDImage image) {
        // Some printer drivers draw dotted borders as thin pictures.
        Matrix matrix = getGraphicsState().getCurrentTransformationMatrix();
        Point2D.Float from = matrix.transformPoint(0, 0);
        Point2D.Float to = matrix.transformPoint(1, 1);
        rulingLines.image(onPage(from.x, from.y), onPage(to.x, to.y));
    }

    @Override
    public void clip(int windingRule) {
        rulingLines.clip();
    }

    @Override
    public void shadingFill(COSName name) {
        rulingLines.fillClip();
    }

    @Override
    public void restoreGraphicsState() {
        super.restoreGraphicsState();
        rulingLines.dropClip();
    }
}
