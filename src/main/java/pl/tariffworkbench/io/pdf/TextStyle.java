package pl.tariffworkbench.io.pdf;

import java.awt.Color;
import java.util.List;

/** How a text is set. Sizes are in points. */
record TextStyle(float size, boolean bold, Color colour) {
    static final Color INK = new Color(0x1f2328);
    static final Color GREY = new Color(0x59636e);
    static final Color ACCENT = new Color(0x0b4f8a);
    static final Color HAIRLINE = new Color(0xd1d9e0);
    static final Color TINT = new Color(0xeef4fa);

    static final TextStyle TITLE = new TextStyle(20, true, ACCENT);
    static final TextStyle SUBTITLE = new TextStyle(12, false, INK);
    static final TextStyle HEADING = new TextStyle(11.5f, true, ACCENT);
    static final TextStyle NAME = new TextStyle(11, true, INK);
    static final TextStyle BODY = new TextStyle(9, false, INK);
    static final TextStyle STRONG = new TextStyle(9, true, INK);
    static final TextStyle DETAIL = new TextStyle(8, false, INK);
    static final TextStyle MARK = new TextStyle(8, true, ACCENT);
    static final TextStyle SMALL = new TextStyle(8, false, GREY);
    static final TextStyle WARNING = new TextStyle(9, false, new Color(0xb3261e));

    private static final float LEADING = 1.36f;

    float lineHeight() {
        return size * LEADING;
    }

    StyledText of(String text) {
        return new StyledText(text, this);
    }

    /** One text under another. */
    StyledText ofLines(List<String> lines) {
        return of(String.join("\n", lines));
    }

    /** A row of a {@link PdfTable}, with one text in each cell. */
    List<List<StyledText>> row(List<String> cells) {
        return cells.stream().map(cell -> List.of(of(cell))).toList();
    }
}
