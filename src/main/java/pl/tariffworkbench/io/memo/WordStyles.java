package pl.tariffworkbench.io.memo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;
import pl.tariffworkbench.text.Language;

/** The named styles of a memo. Word knows them by these names, so its outline, contents and themes work. */
final class WordStyles {
    static final String TITLE = "Title";
    static final String SUBTITLE = "Subtitle";
    static final String HEADING = "Heading1";
    static final String SUBHEADING = "Heading2";
    static final String BULLET = "ListBullet";
    static final String CAPTION = "Caption";
    static final String WARNING = "Warning";
    static final String NOTE = "Note";
    static final String CELL = "TableText";
    static final String TABLE = "MemoTable";

    private WordStyles() {}

    static void addTo(XWPFDocument document, Language language) throws IOException {
        try {
            String styles =
                    resource("styles.xml").replace("{language}", language == Language.POLISH ? "pl-PL" : "en-GB");
            document.createStyles()
                    .setStyles(StylesDocument.Factory.parse(styles).getStyles());
            NumberingDocument numbering = NumberingDocument.Factory.parse(resource("numbering.xml"));
            document.createNumbering().setNumbering(numbering.getNumbering());
        } catch (XmlException e) {
            throw new IllegalStateException("The memo's styles are damaged", e);
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(WordStyles.class.getResourceAsStream("/memo/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
