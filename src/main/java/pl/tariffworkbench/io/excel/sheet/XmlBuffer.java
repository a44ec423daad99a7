package pl.tariffworkbench.io.excel.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing buffer of XML in UTF-8. A large workbook is some hundred megabytes of it, so nothing is copied twice. */
final class XmlBuffer {

    private static final int FIRST_BYTES = 1024;
    private static final char LAST_ASCII = 0x7F;
    private static final int LONGEST_INT = 10;

    private byte[] bytes = new byte[FIRST_BYTES];
    private int size;

    /** Encodes a constant once. */
    static byte[] markup(String xml) {
        return xml.getBytes(StandardCharsets.UTF_8);
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    XmlBuffer add(byte[] markup) {
        return add(markup, markup.length);
    }

    XmlBuffer add(XmlBuffer other) {
        return add(other.bytes, other.size);
    }

    /** The number is not negative. */
    XmlBuffer addNumber(int number) {
        makeRoom(LONGEST_INT);
        int end = size + 1;
        for (int rest = number / 10; rest > 0; rest /= 10) {
            end++;
        }
        for (int position = end - 1, rest = number; position >= size; position--, rest /= 10) {
            bytes[position] = (byte) ('0' + rest % 10);
        }
        size = end;
        return this;
    }

    /** Adds the content of an element, escaped. */
    XmlBuffer addText(String text) {
        int length = text.length();
        makeRoom(length);
        for (int i = 0; i < length; i++) {
            char letter = text.charAt(i);
            if (letter > LAST_ASCII || letter == '&' || letter == '<' || letter == '>') {
                return add(
                        markup(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")));
            }
            bytes[size + i] = (byte) letter;
        }
        size += length;
        return this;
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }

    private XmlBuffer add(byte[] more, int length) {
        makeRoom(length);
        System.arraycopy(more, 0, bytes, size, length);
        size += length;
        return this;
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
