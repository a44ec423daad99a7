package pl.tariffworkbench.analysis.document.clauses;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.value.CodedEnum;

/**
 * How one clause differs between two publications.
 *
 * @param before empty if it was added
 * @param after empty if it was removed
 */
public record ClauseChange(Optional<ClauseNumber> before, Optional<ClauseNumber> after, List<Run> runs) {

    /** A clause may be both renumbered and reworded. */
    public enum Kind implements CodedEnum {
        ADDED,
        REMOVED,
        RENUMBERED,
        REWORDED
    }

    public enum Edit implements CodedEnum {
        KEPT,
        DELETED,
        INSERTED
    }

    /** Consecutive words that were all kept, all added or all removed. */
    public record Run(Edit edit, String text) {}

    public ClauseChange {
        runs = List.copyOf(runs);
    }

    static ClauseChange added(ClauseText clause) {
        return new ClauseChange(
                Optional.empty(), Optional.of(clause.number()), List.of(run(Edit.INSERTED, clause.words())));
    }

    static ClauseChange removed(ClauseText clause) {
        return new ClauseChange(
                Optional.of(clause.number()), Optional.empty(), List.of(run(Edit.DELETED, clause.words())));
    }

    static ClauseChange between(ClauseText before, ClauseText after, BiPredicate<String, String> sameWord) {
        List<Run> runs = new ArrayList<>();
        int next = 0;
        for (AbstractDelta<String> delta :
                DiffUtils.diff(before.keys(), after.keys(), sameWord).getDeltas()) {
            Chunk<String> deleted = delta.getSource();
            Chunk<String> inserted = delta.getTarget();
            // A word that only a space has cut in two is the same word.
            if (!String.join("", deleted.getLines()).equals(String.join("", inserted.getLines()))) {
                runs.add(run(Edit.KEPT, after.words().subList(next, inserted.getPosition())));
                runs.add(run(Edit.DELETED, before.words().subList(deleted.getPosition(), deleted.last() + 1)));
                next = inserted.last() + 1;
                runs.add(run(Edit.INSERTED, after.words().subList(inserted.getPosition(), next)));
            }
        }
        runs.add(run(Edit.KEPT, after.words().subList(next, after.words().size())));
        runs.removeIf(run -> run.text().isEmpty());
        return new ClauseChange(Optional.of(before.number()), Optional.of(after.number()), runs);
    }

    /** None if the clause is as it was. */
    public List<Kind> kinds() {
        if (before.isEmpty() || after.isEmpty()) {
            return List.of(before.isEmpty() ? Kind.ADDED : Kind.REMOVED);
        }
        List<Kind> kinds = new ArrayList<>();
        if (!before.equals(after)) {
            kinds.add(Kind.RENUMBERED);
        }
        if (runs.stream().anyMatch(run -> run.edit() != Edit.KEPT)) {
            kinds.add(Kind.REWORDED);
        }
        return kinds;
    }

    /** Its number in the new publication or, if it was removed, in the old one. */
    public ClauseNumber number() {
        return after.or(() -> before).orElseThrow();
    }

    /** Its words in the new publication or, if it was removed, in the old one. */
    public String text() {
        return runs.stream()
                .filter(run -> after.isEmpty() || run.edit() != Edit.DELETED)
                .map(Run::text)
                .collect(Collectors.joining(" "));
    }

    private static Run run(Edit edit, List<String> words) {
        return new Run(edit, String.join(" ", words));
    }
}
