package pl.tariffworkbench.io.document.matching;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.tariff.paste.TariffColumnHeadingMatcher.Heading;

/**
 * The rows of a printed table that share one set of headings and one tariff area, and so fill one table of a version.
 *
 * @param columns those that hold figures
 * @param clause the number of the clause that prints it; may be empty
 */
public record SingleAreaPrintedSubtable(List<Column> columns, List<Row> rows, Optional<String> area, String clause) {

    /**
     * A column of figures.
     *
     * @param headings from the top down
     * @param unit the one in its headings or, failing that, the only one in the table's caption
     */
    public record Column(List<String> headings, Optional<Unit> unit) {

        public String text() {
            return String.join(" ", headings);
        }
    }

    /**
     * A group, a month or the like, with a cell for each column.
     *
     * @param unit where the table gives each row's unit in a column of its own
     */
    public record Row(String name, List<PrintedCell> cells, Optional<Unit> unit) {}

    private static final Pattern GROSS = Pattern.compile("(?i)brutto|gross|\\bz (podatkiem )?VAT");

    /** A part with no printed rows, for figures that the user types while looking at a page. */
    public static final SingleAreaPrintedSubtable EMPTY =
            new SingleAreaPrintedSubtable(List.of(), List.of(), Optional.empty(), "");

    /** A box round its figures on each page that holds some. */
    public List<PageRegion> places() {
        return PageRegion.byPage(cells().map(PrintedCell::place));
    }

    Stream<PrintedCell> cells() {
        return rows.stream().flatMap(row -> row.cells().stream());
    }

    Optional<Unit> unitOf(int column) {
        return columns.get(column).unit();
    }

    /** The headings of all but the gross columns. Versions hold net rates, and some publications print both. */
    List<Heading> netHeadings() {
        return IntStream.range(0, columns.size())
                .filter(column -> !GROSS.matcher(columns.get(column).text()).find())
                .mapToObj(column -> new Heading(column, columns.get(column).headings()))
                .toList();
    }
}
