package pl.tariffworkbench.io.pdf;

import java.awt.Color;
import java.util.List;

/** The size, weight and colour of a text in a PDF. Sizes are in points. */
record PdfTextStyle(float size, boolean bold, Color colour) {
    static final Color INK = new Color(0x1f2328);
    static final Color GREY = new Color(0x59636e);
    static final Color ACCENT = new Color(0x0b4f8a);
    static final Color HAIRLINE = new Color(0xd1d9e0);
    static final Color TINT = new Color(0xeef4fa);

    static final PdfTextStyle TITLE = new PdfTextStyle(20, true, ACCENT);
    static final PdfTextStyle SUBTITLE = new PdfTextStyle(12, false, INK);
    static final PdfTextStyle HEADING = new PdfTextStyle(11.5f, true, ACCENT);
    static final PdfTextStyle NAME = new PdfTextStyle(11, true, INK);
    static final PdfTextStyle BODY = new PdfTextStyle(9, false, INK);
    static final PdfTextStyle STRONG = new PdfTextStyle(9, true, INK);
    static final PdfTextStyle DETAIL = new PdfTextStyle(8, false, INK);
    static final PdfTextStyle MARK = new PdfTextStyle(8, true, ACCENT);
    static final PdfTextStyle SMALL = new PdfTextStyle(8, false, GREY);
    static final PdfTextStyle WARNING = new PdfTextStyle(9, false, new Color(0xb3261e));

    private static final float LEADING = 1.36f;

    float lineHeight() {
        return size * LEADING;
    }

    StyledText of(String text) {
        return new StyledText(text, this);
    }

    /** Joins the lines into one text in this style. */
    StyledText ofLines(List<String> lines) {
        return of(String.join("\n", lines));
    }

    /** A row of a {@link PdfTable}, with one text in each cell. */
    List<List<StyledText>> row(List<String> cells) {
        return cells.stream().map(cell -> List.of(of(cell))).toList();
    }
}
