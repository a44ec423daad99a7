package pl.tariffworkbench.io.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The one typeface of a document: Liberation Sans, regular and bold, which has the Polish letters. */
final class PdfTypeface {
    private static final String FOLDER = "/com/mpobjects/jasperreports/fonts/liberation/";
    private static final float UNITS_IN_EM = 1000;

    private final PDType0Font regular;
    private final PDType0Font bold;
    private final List<CmapLookup> glyphs = new ArrayList<>();

    PdfTypeface(PDDocument document) throws IOException {
        regular = load(document, "LiberationSans-Regular.ttf");
        bold = load(document, "LiberationSans-Bold.ttf");
    }

    private PDType0Font load(PDDocument document, String name) throws IOException {
        try (InputStream in = requireNonNull(PdfTypeface.class.getResourceAsStream(FOLDER + name))) {
            TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Ligatures would make the width of a text differ from the sum of its letters.
            parsed.setEnableGsub(false);
            glyphs.add(parsed.getUnicodeCmapLookup());
            return PDType0Font.load(document, parsed, true);
        }
    }

    PDType0Font font(PdfTextStyle style) {
        return style.bold() ? bold : regular;
    }

    float width(StyledText line) throws IOException {
        PdfTextStyle style = line.style();
        return font(style).getStringWidth(line.text()) / UNITS_IN_EM * style.size();
    }

    /** Printable lines that fit the width. A word is broken only if it is too long for a line of its own. */
    List<StyledText> wrap(StyledText styled, float width) throws IOException {
        List<StyledText> lines = new ArrayList<>();
        for (String paragraph : styled.text().strip().lines().toList()) {
            String rest = printable(paragraph).strip();
            do {
                int end = endOfLine(rest, styled.style(), width);
                lines.add(styled.style().of(rest.substring(0, end).stripTrailing()));
                rest = rest.substring(end).stripLeading();
            } while (!rest.isEmpty());
        }
        return lines;
    }

    private int endOfLine(String text, PdfTextStyle style, float width) throws IOException {
        float used = 0;
        for (int end = 0; end < text.length(); end++) {
            used += width(style.of(text.substring(end, end + 1)));
            if (used > width && end > 0) {
                int space = text.lastIndexOf(' ', end);
                return space > 0 ? space : end;
            }
        }
        return text.length();
    }

    /** A character that the font lacks loses its accents or, failing that, becomes a question mark. */
    private String printable(String text) {
        StringBuilder printable = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(character -> {
            if (Character.isISOControl(character) || Character.isWhitespace(character)) {
                printable.append(' ');
            } else if (Character.getType(character) != Character.FORMAT) {
                printable.append(has(character) ? Character.toString(character) : substitute(character));
            }
        });
        return printable.toString();
    }

    private String substitute(int character) {
        String plain = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "");
        return plain.codePoints().allMatch(this::has) ? plain : "?";
    }

    private boolean has(int character) {
        return Character.isBmpCodePoint(character) && glyphs.stream().allMatch(face -> face.getGlyphId(character) != 0);
    }
}
