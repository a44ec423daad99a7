package pl.tariffworkbench.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.xmlbeans.SchemaTypeLoader;
import org.apache.xmlbeans.XmlBeans;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;

/** Validates the parts of a workbook or a Word document against the ECMA-376 schemas, as POI has them compiled. */
public final class OfficeSchemas {

    private static final SchemaTypeLoader SCHEMAS =
            XmlBeans.typeLoaderUnion(WorkbookDocument.type.getTypeSystem(), XmlBeans.getBuiltinTypeSystem());

    /** The parts of the packaging layer, whose schemas POI does not compile. */
    private static final Set<String> PACKAGE_PARTS = Set.of("[Content_Types].xml", "docProps/core.xml");

    /** Excel itself marks a text that begins or ends with a space so, though the schema has no such attribute. */
    private static final String KEPT_SPACES = "space@http://www.w3.org/XML/1998/namespace in element t@";

    private OfficeSchemas() {}

    /** Excel and Word may offer to repair a file that fails this. */
    public static void assertValid(Path file) {
        assertThat(violations(file))
                .as("schema violations in " + file.getFileName())
                .isEmpty();
    }

    /** Each different violation, after the name of its part. A part that no schema describes is one too. */
    public static List<String> violations(Path file) {
        List<String> violations = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                if (part.getName().endsWith(".xml") && !PACKAGE_PARTS.contains(part.getName())) {
                    try (InputStream content = zip.getInputStream(part)) {
                        violationsIn(content).forEach(violation -> violations.add(part.getName() + ": " + violation));
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return violations;
    }

    private static List<String> violationsIn(InputStream content) throws IOException {
        XmlObject document;
        try {
            document = SCHEMAS.parse(content, null, new XmlOptions());
        } catch (XmlException e) {
            return List.of(e.getMessage());
        }
        if (!document.schemaType().isDocumentType()) {
            return List.of("no schema describes its root element");
        }
        List<XmlError> errors = new ArrayList<>();
        document.validate(new XmlOptions().setErrorListener(errors));
        return errors.stream()
                .map(XmlError::getMessage)
                .filter(message -> !message.contains(KEPT_SPACES))
                .distinct()
                .toList();
    }
}
