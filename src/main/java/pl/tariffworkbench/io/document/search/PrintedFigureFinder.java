package pl.tariffworkbench.io.document.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.document.LoadedDocument;
import pl.tariffworkbench.io.document.matching.PrintedTableMatcher;
import pl.tariffworkbench.io.document.matching.SingleAreaPrintedSubtable;
import pl.tariffworkbench.io.tariff.paste.TariffRowNameMatcher;
import pl.tariffworkbench.text.SearchTextNormalizer;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;

/** Finds where a publication prints one of a version's figures: in a table's row if it can, or else in the text. */
public final class PrintedFigureFinder {

    /** A number that is no part of a clause's number, a date or a name. */
    private static final Pattern NUMBER = Pattern.compile(
            "(?<![0-9\\p{L}]|[0-9][.,]|\\p{Lu}-)[0-9]{1,9}( [0-9]{3}(?![0-9]))*([.,][0-9]+)?(?![.,]?[0-9])");

    private static final NumberParser NUMBERS = new NumberParser(".,");
    private static final int MOST_MARKS = 4;

    private record Candidate(PageRegion place, int score) {}

    private final LoadedDocument document;
    private final TariffVersion version;
    private final TariffCellAddress address;
    private final Texts texts;
    private final Optional<TariffCell> cell;
    private final String citation;

    /** 0 unless the cell records a page that this document has. */
    private final int page;

    public PrintedFigureFinder(LoadedDocument document, TariffVersion version, TariffCellAddress address, Texts texts) {
        this.document = document;
        this.version = version;
        this.address = address;
        this.texts = texts;
        cell = version.cell(address);
        citation = version.cite(cell.map(TariffCell::clause)
                .or(() -> version.table(address.table()).map(TariffTable::clause))
                .orElse(""));
        int pageCount = document.content().pages().size();
        page = cell.map(TariffCell::page)
                .filter(recorded -> recorded <= pageCount)
                .orElse(0);
    }

    public DocumentLocation locate() {
        Optional<BigDecimal> number = cell.flatMap(TariffCell::number);
        List<PageRegion> marks = number.flatMap(this::inTables)
                .map(List::of)
                .or(() -> number.map(this::inText))
                .orElse(List.of());
        if (!marks.isEmpty()) {
            return DocumentLocation.of(marks);
        }
        DocumentLocation near = nearby();
        return number.isEmpty() || !document.content().hasText()
                ? near
                : near.withNote(Message.of("document.note.noFigure", VersionChange.figure(cell)));
    }

    private DocumentLocation nearby() {
        DocumentLocation ofClause = citation.isEmpty()
                ? DocumentLocation.START
                : new CitedClauseLocator(document.clauses()).locate(citation);
        return page == 0 || (ofClause.isExact() && ofClause.page() == page) ? ofClause : DocumentLocation.ofPage(page);
    }

    /**
     * Finds the figure in the tables. The same number often occurs several times, so the page, clause, table and column
     * rank them.
     */
    private Optional<PageRegion> inTables(BigDecimal number) {
        TariffRowNameMatcher names =
                new TariffRowNameMatcher(version, version.table(address.table()).orElseThrow());
        PrintedTableMatcher matcher = new PrintedTableMatcher(version, texts);
        List<Candidate> found = new ArrayList<>();
        for (SingleAreaPrintedSubtable part : document.parts()) {
            List<SingleAreaPrintedSubtable.Row> rows = part.rows().stream()
                    .filter(row -> isNameOfRow(row.name(), names))
                    .toList();
            if (rows.isEmpty()) {
                continue;
            }
            boolean sameTable = matcher.propose(part).table().equals(Optional.of(address.table()));
            Map<Integer, String> columns = matcher.into(part, address.table()).columns();
            for (SingleAreaPrintedSubtable.Row row : rows) {
                for (int column = 0; column < row.cells().size(); column++) {
                    PrintedCell printed = row.cells().get(column);
                    boolean samePage = printed.place().page() == page;
                    boolean sameClause = part.clause().equals(citation);
                    if ((sameTable || samePage || sameClause) && holds(printed, number)) {
                        boolean sameColumn = address.column().equals(columns.get(column));
                        int score =
                                (samePage ? 8 : 0) + (sameClause ? 4 : 0) + (sameTable ? 2 : 0) + (sameColumn ? 1 : 0);
                        found.add(new Candidate(printed.place(), score));
                    }
                }
            }
        }
        return found.stream().max(Comparator.comparingInt(Candidate::score)).map(Candidate::place);
    }

    private boolean isNameOfRow(String printed, TariffRowNameMatcher names) {
        return names.namesIn(printed).stream()
                .anyMatch(name -> names.idOfSameOrSimilar(name).equals(Optional.of(address.row())));
    }

    private static boolean holds(PrintedCell printed, BigDecimal number) {
        return ParsedNumberAndUnit.of(printed.text())
                .filter(figure -> isSame(figure.number(), number))
                .isPresent();
    }

    /** Finds the number in the text of its clause, on its page. Lines that name its row are preferred. */
    private List<PageRegion> inText(BigDecimal number) {
        List<TextLine> lines = new CitedClauseLocator(document.clauses()).linesOf(citation);
        if (page > 0) {
            List<TextLine> onPage = TextLine.onPage(page, lines);
            lines = onPage.isEmpty() ? TextLine.onPage(page, document.content().body()) : onPage;
        }
        List<PageRegion> inRow =
                occurrences(lines.stream().filter(this::namesRow).toList(), number);
        return inRow.isEmpty() ? occurrences(lines, number) : inRow;
    }

    private boolean namesRow(TextLine line) {
        String name = version.row(address.table(), address.row())
                .map(row -> row.title().polish())
                .orElse(address.row());
        return (SearchTextNormalizer.plain(line.text()) + " ").contains(SearchTextNormalizer.plain(name) + " ");
    }

    private List<PageRegion> occurrences(List<TextLine> lines, BigDecimal number) {
        return lines.stream()
                .flatMap(line -> NUMBER.matcher(line.text())
                        .results()
                        .filter(found -> isSame(found.group(), number) && !isClauseNumber(line, found))
                        .map(found -> line.placeOf(found.start(), found.end())))
                .limit(MOST_MARKS)
                .toList();
    }

    private boolean isClauseNumber(TextLine line, MatchResult found) {
        return found.start() == 0
                && document.clauses().all().stream()
                        .anyMatch(clause -> clause.firstLine().equals(line));
    }

    private static boolean isSame(String printed, BigDecimal number) {
        return NUMBERS.parse(printed)
                .found()
                .filter(read -> read.abs().compareTo(number.abs()) == 0)
                .isPresent();
    }

    /** The printed figure at a point: a table's cell, or else the number that the word there holds. */
    public static Optional<PrintedCell> at(ParsedDocument document, PageRegion point) {
        Stream<PrintedCell> cells = document.tables().stream()
                .flatMap(table -> table.rows().stream())
                .flatMap(List::stream)
                .filter(cell -> ParsedNumberAndUnit.isNumber(cell.text()));
        Stream<PrintedCell> numbers = TextLine.onPage(point.page(), document.body()).stream()
                .flatMap(line -> NUMBER.matcher(line.text())
                        .results()
                        .map(found -> new PrintedCell(found.group(), line.placeOf(found.start(), found.end()))));
        return Stream.concat(cells, numbers)
                .filter(cell -> cell.place().holdsCentreOf(point))
                .findFirst();
    }
}
