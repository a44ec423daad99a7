package pl.tariffworkbench.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import pl.tariffworkbench.io.file.FileProblem;

/**
 * The parts of a workbook, as streams of XML. POI's own streaming reader starts slowly, and does not tell a formula
 * that has no result from an empty cell.
 */
final class XlsxPackage implements Closeable {

    private static final int DEEPEST_NESTING = 64;
    private static final int LONGEST_XML_TEXT = 1_000_000;
    private static final int BUFFER_BYTES = 65_536;

    /** Called at the start of each element. Returns whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(String element, XMLStreamReader xml) throws XMLStreamException, FileProblem;
    }

    private final ZipFile zip;
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    private final Map<String, Integer> filledRows = new HashMap<>();
    private long unpacked;

    XlsxPackage(Path file) throws IOException {
        zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST_NESTING);
    }

    boolean has(String part) {
        return zip.getEntry(part) != null;
    }

    /** The total size of the parts, as the archive declares it. */
    long unpackedBytes() {
        return zip.stream().mapToLong(ZipEntry::getSize).sum();
    }

    void walk(String part, Visitor visitor) throws IOException, XMLStreamException, FileProblem {
        filledRowsIn(part);
        try (InputStream in = open(part)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            boolean more = true;
            while (more && xml.hasNext()) {
                more = xml.next() != XMLStreamConstants.START_ELEMENT || visitor.visit(xml.getLocalName(), xml);
            }
        }
    }

    /**
     * Counts the rows by scanning the bytes, many times faster than parsing, so that a part beyond the limits is
     * refused at once.
     */
    int filledRowsIn(String part) throws IOException, FileProblem {
        Integer rows = filledRows.get(part);
        if (rows == null) {
            rows = scan(part);
            filledRows.put(part, rows);
        }
        return rows;
    }

    /** An attribute in any namespace; empty if there is none. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static boolean isSet(XMLStreamReader xml, String name) {
        String value = attribute(xml, name);
        return value.equals("1") || value.equals("true");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private int scan(String part) throws IOException, FileProblem {
        int rowStart = '<' << 24 | 'r' << 16 | 'o' << 8 | 'w';
        int valueEnd = '<' << 24 | '/' << 16 | 'v' << 8 | '>';
        int textEnd = '<' << 24 | '/' << 16 | 't' << 8 | '>';
        int rows = 0;
        int lastFour = 0;
        int textLength = 0;
        boolean counted = true;
        byte[] buffer = new byte[BUFFER_BYTES];
        try (InputStream in = open(part)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    lastFour = lastFour << 8 | (buffer[i] & 0xFF);
                    textLength = buffer[i] == '<' ? 0 : textLength + 1;
                    if (lastFour == rowStart) {
                        counted = false;
                    } else if (!counted && (lastFour == valueEnd || lastFour == textEnd)) {
                        counted = true;
                        rows++;
                    }
                }
                unpacked += count;
                ImportTableSizeLimits.checkUnpackedSize(unpacked);
                if (textLength > LONGEST_XML_TEXT) {
                    throw ImportTableSizeLimits.cellTooLong();
                }
            }
        }
        return rows;
    }

    private InputStream open(String part) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new NoSuchFileException(part);
        }
        return zip.getInputStream(entry);
    }
}
