package pl.tariffworkbench.io.document.search;

import java.util.List;
import java.util.regex.Pattern;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.analysis.document.clauses.ClauseNumber;
import pl.tariffworkbench.analysis.document.clauses.DocumentClauses;
import pl.tariffworkbench.domain.tariff.VersionClauseNumberLookup;
import pl.tariffworkbench.domain.value.Message;

/** Finds what a citation such as {@code 3.3.1, 3.3.2}, {@code 7.1a} or {@code 6.2–6.4} refers to. */
public record CitedClauseLocator(DocumentClauses clauses) {

    /** A citation of another act has a capital letter, as in "21(6) Dz.U. 2021/280". */
    private static final Pattern OF_ANOTHER_ACT = Pattern.compile("\\p{Lu}");

    public static boolean citesAnotherAct(String citation) {
        return OF_ANOTHER_ACT.matcher(citation).find();
    }

    public DocumentLocation locate(String citation) {
        List<PageRegion> marks = marksOf(citation);
        if (!marks.isEmpty()) {
            return DocumentLocation.of(marks);
        }
        Message cited = Message.of("core.clause", citation);
        if (citesAnotherAct(citation)) {
            return ClauseForRegulationFinder.find(citation, clauses)
                    .filter(clause -> !clauses.isRegulation())
                    .map(clause -> DocumentLocation.of(marksOf(clause.number().toString()))
                            .withNote(Message.of("document.note.sameSubject", citation)))
                    .orElse(DocumentLocation.START.withNote(Message.of("document.note.otherAct", citation)));
        }
        return ClauseNumber.leading(citation)
                .filter(number -> !clauses.isAmendment())
                .flatMap(clauses::lastBefore)
                .map(before -> DocumentLocation.of(List.of(before.firstLine().place()))
                        .withNote(Message.of(
                                "document.note.nearClause",
                                cited,
                                Message.of("core.clause", before.number().toString()))))
                .orElse(DocumentLocation.START.withNote(Message.of("document.note.noClause", cited)));
    }

    /** The lines of all the cited clauses, with their subclauses. None if the document has none of them. */
    List<TextLine> linesOf(String citation) {
        return passagesOf(citation).stream().flatMap(List::stream).toList();
    }

    private List<PageRegion> marksOf(String citation) {
        return passagesOf(citation).stream()
                .flatMap(lines -> PageRegion.byPage(lines.stream().map(TextLine::place)).stream())
                .toList();
    }

    private List<List<TextLine>> passagesOf(String citation) {
        return VersionClauseNumberLookup.clausesIn(citation)
                .filter(part -> clauses.isRegulation() || !citesAnotherAct(part))
                .flatMap(part -> ClauseNumber.leading(part).stream())
                .map(this::linesOf)
                .toList();
    }

    /** A letter is either part of the clause's number, or names an item within it. */
    private List<TextLine> linesOf(ClauseNumber number) {
        List<TextLine> own = clauses.within(number).stream()
                .flatMap(clause -> clause.lines().stream())
                .toList();
        if (!own.isEmpty() || number.letter().isEmpty()) {
            return own;
        }
        return clauses.find(number.withoutLetter())
                .map(clause -> clause.item(number.letter()))
                .filter(item -> !item.isEmpty())
                .orElseGet(() -> linesOf(number.withoutLetter()));
    }
}
