package pl.tariffworkbench.io.document.typeset;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The widths of texts in the font that laid-out pages are drawn in. */
public final class TypesetTextWidths {

    /** On the class path. */
    public static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private static final int KNOWN_LETTERS = 0x2300;

    private final double[] widths = new double[KNOWN_LETTERS];

    TypesetTextWidths() throws IOException {
        try (InputStream in = requireNonNull(TypesetTextWidths.class.getResourceAsStream(FONT));
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            for (int letter = 0; letter < KNOWN_LETTERS; letter++) {
                widths[letter] = (double) font.getAdvanceWidth(glyphs.getGlyphId(letter)) / font.getUnitsPerEm();
            }
        }
    }

    double of(String text, double size) {
        double atSizeOne = text.chars()
                .mapToDouble(letter -> letter < KNOWN_LETTERS ? widths[letter] : 1)
                .sum();
        return size * atSizeOne;
    }

    /** The width of the widest; 0 if there are none. */
    double widest(Stream<String> texts, double size) {
        return texts.mapToDouble(text -> of(text, size)).max().orElse(0);
    }
}
