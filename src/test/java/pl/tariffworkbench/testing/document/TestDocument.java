package pl.tariffworkbench.testing.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.PrintedWord;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.document.DocumentReader;
import pl.tariffworkbench.io.file.FileProblem;

/**
 * A publication that a test writes for itself, in any format.
 *
 * <p>A table has a row to a line, with {@code |} between cells. A cell of {@code ^} is merged with the one above and
 * one of {@code <} with the one on its left. Within a cell, {@code //} breaks the line and braces raise a footnote mark.
 */
public final class TestDocument {

    public enum Format {
        RULED_PDF("pdf"),
        /** Its rules are thin strips of a gradient, as Distiller draws some. */
        GRADIENT_PDF("pdf"),
        UNRULED_PDF("pdf"),
        ROW_RULED_PDF("pdf"),
        COLUMN_RULED_PDF("pdf"),
        /** It has the rules between cells, and none round the table. */
        FRAMELESS_PDF("pdf"),
        /** Its pages are upright sheets that the file turns on their side. */
        ROTATED_PDF("pdf"),
        DOCX("docx"),
        XLSX("xlsx");

        private final String extension;

        Format(String extension) {
            this.extension = extension;
        }
    }

    sealed interface Block {}

    record Line(String text) implements Block {}

    record PageBreak() implements Block {}

    record Table(List<List<String>> rows) implements Block {

        int width() {
            return rows.get(0).size();
        }

        /** The cells that are not merged into another. */
        List<Cell> cells() {
            List<Cell> cells = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < width(); column++) {
                    if (!List.of("^", "<").contains(rows.get(row).get(column))) {
                        cells.add(cellAt(row, column));
                    }
                }
            }
            return cells;
        }

        private Cell cellAt(int row, int column) {
            int bottom = row + 1;
            while (bottom < rows.size() && rows.get(bottom).get(column).equals("^")) {
                bottom++;
            }
            int right = column + 1;
            while (right < width() && rows.get(row).get(right).equals("<")) {
                right++;
            }
            return new Cell(rows.get(row).get(column), row, column, bottom, right);
        }
    }

    /** The bottom row and the right column lie just outside it. */
    record Cell(String text, int top, int left, int bottom, int right) {

        List<String> lines() {
            return List.of(text.split("//", -1));
        }
    }

    private final List<Block> blocks = new ArrayList<>();
    private String header = "";

    /** Printed on each page of a PDF, as is the page's number. */
    public TestDocument header(String text) {
        header = text;
        return this;
    }

    public TestDocument text(String lines) {
        lines.lines().forEach(line -> blocks.add(new Line(line)));
        return this;
    }

    public TestDocument table(String rows) {
        blocks.add(new Table(rows.lines()
                .map(row -> List.of(row.strip().split("\\s*\\|\\s*", -1)))
                .toList()));
        return this;
    }

    public TestDocument pageBreak() {
        blocks.add(new PageBreak());
        return this;
    }

    /** The file is named so, with the format's extension. */
    public Path write(Path folder, String name, Format format) {
        Path file = folder.resolve(name + "." + format.extension);
        try {
            switch (format) {
                case DOCX -> OfficeWriter.word(blocks, file);
                case XLSX -> OfficeWriter.workbook(blocks, file);
                default -> PdfWriter.write(blocks, header, format, file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    public ParsedDocument read(Path folder, Format format) {
        return read(write(folder, "tariff", format));
    }

    public static ParsedDocument read(Path file) {
        try {
            return DocumentReader.read(file, Progress.IGNORED);
        } catch (FileProblem e) {
            throw new AssertionError(e);
        }
    }

    /** The words that lie within some places. */
    public static String wordsAt(ParsedDocument document, List<PageRegion> places) {
        return places.stream()
                .flatMap(place -> document.page(place.page()).lines().stream()
                        .flatMap(line -> line.words().stream())
                        .filter(word -> place.box().holdsCentreOf(word.box())))
                .map(PrintedWord::text)
                .collect(Collectors.joining(" "));
    }

    /** A page that holds only a picture: black in its top half, and white below. */
    public static Path scan(Path folder) throws IOException {
        Path file = folder.resolve("scan.pdf");
        PdfWriter.scan(file);
        return file;
    }

    /** The parts of a line, of which every second one is raised. */
    static List<String> runsOf(String line) {
        return List.of(line.split("[{}]", -1));
    }
}
