package pl.tariffworkbench.analysis.document.clauses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.TextLine;

/**
 * The clauses of a publication.
 *
 * @param all in the order of their numbers, which is also that of the pages
 * @param isAmendment whether it prints only the clauses that it changes in an earlier publication
 * @param isRegulation whether its clauses are sections marked with §
 */
public record DocumentClauses(List<PrintedClause> all, boolean isAmendment, boolean isRegulation) {

    public DocumentClauses {
        all = List.copyOf(all);
    }

    public static DocumentClauses of(ParsedDocument document) {
        List<TextLine> body = document.body();
        ClauseStartFinder finder = new ClauseStartFinder(document);
        List<ClauseStartFinder.Start> starts = finder.find();
        List<PrintedClause> clauses = new ArrayList<>();
        for (int index = 0; index < starts.size(); index++) {
            int first = starts.get(index).line();
            int limit = index + 1 < starts.size() ? starts.get(index + 1).line() : body.size();
            int end = first + 1;
            while (end < limit && !isInstruction(body, end)) {
                end++;
            }
            clauses.add(new PrintedClause(starts.get(index).number(), body.subList(first, end)));
        }
        return new DocumentClauses(
                clauses,
                IntStream.range(0, body.size()).anyMatch(index -> isInstruction(body, index)),
                finder.hasSectionSigns());
    }

    public Optional<PrintedClause> find(ClauseNumber number) {
        return all.stream().filter(clause -> clause.number().equals(number)).findFirst();
    }

    /** The clause and its subclauses, as far as they were found. */
    public List<PrintedClause> within(ClauseNumber number) {
        return all.stream().filter(clause -> number.contains(clause.number())).toList();
    }

    /** The last clause with a lower number, which is where to look for one that was not found. */
    public Optional<PrintedClause> lastBefore(ClauseNumber number) {
        return all.stream()
                .filter(clause -> clause.number().compareTo(number) < 0)
                .reduce((earlier, later) -> later);
    }

    /** The clause that a place belongs to. */
    public Optional<PrintedClause> at(PageRegion place) {
        return all.stream()
                .filter(clause -> clause.firstLine().beginsBefore(place))
                .reduce((earlier, later) -> later);
    }

    /** The number of the clause that a place belongs to; empty if it belongs to none. */
    public String numberAt(PageRegion place) {
        return at(place).map(clause -> clause.number().toString()).orElse("");
    }

    private static boolean isInstruction(List<TextLine> body, int index) {
        return ClauseStartFinder.instructionAt(body, index).matches();
    }
}
