package pl.tariffworkbench.io.document.typeset;

/**
 * A table cell as a file stores it, before it is laid out on a page. One that spans rows or columns is the same object
 * in each of them.
 */
final class CellToTypeset {

    private final String text;

    CellToTypeset(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }
}
