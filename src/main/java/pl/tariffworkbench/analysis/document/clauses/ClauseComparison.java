package pl.tariffworkbench.analysis.document.clauses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.domain.value.Progress;

/**
 * The clauses that differ between two publications. Clauses are paired by their words, so that one added clause
 * renumbers the later ones without rewording them.
 *
 * @param isPartial whether one of the two is an amendment, which says nothing of the clauses that it leaves out
 * @param ignoresPolishLetters whether text recognition lost the Polish letters in one of the two, so that differences
 *     in those letters are ignored
 */
public record ClauseComparison(
        List<ClauseChange> changes, int unchanged, boolean isPartial, boolean ignoresPolishLetters) {

    /** The share of their words that two clauses must have in common to be one clause, reworded. */
    private static final double ALIKE = 0.55;

    private static final double ALIKE_UNDER_ONE_NUMBER = 0.25;

    /** Tie-breakers among equally similar clauses: prefer the same number, then the nearest position. */
    private static final double FOR_SAME_NUMBER = 0.05;

    private static final double FOR_SAME_POSITION = 0.001;

    private record Pair(ClauseText before, ClauseText after, double score) {}

    public ClauseComparison {
        changes = List.copyOf(changes);
    }

    public static ClauseComparison between(ParsedDocument older, ParsedDocument newer, Progress progress) {
        DocumentClauses oldClauses = DocumentClauses.of(older);
        DocumentClauses newClauses = DocumentClauses.of(newer);
        List<ClauseText> before = textsOf(oldClauses, older);
        List<ClauseText> after = textsOf(newClauses, newer);
        boolean isPartial = oldClauses.isAmendment() || newClauses.isAmendment();

        boolean lostLetters = LostPolishLetterDetector.areLostIn(older) || LostPolishLetterDetector.areLostIn(newer);
        BiPredicate<String, String> sameWord =
                lostLetters ? LostPolishLetterDetector::differOnlyInThem : String::equals;

        List<ClauseChange> all = new ArrayList<>();
        Set<ClauseText> unpairedBefore = new LinkedHashSet<>(before);
        Set<ClauseText> unpairedAfter = new LinkedHashSet<>(after);
        for (Pair pair : likelyPairs(before, after, isPartial, progress)) {
            if (unpairedBefore.contains(pair.before()) && unpairedAfter.remove(pair.after())) {
                unpairedBefore.remove(pair.before());
                all.add(ClauseChange.between(pair.before(), pair.after(), sameWord));
                progress.reached(after.size() + (long) all.size(), 2L * after.size());
            }
        }
        if (!newClauses.isAmendment()) {
            unpairedBefore.forEach(clause -> all.add(ClauseChange.removed(clause)));
        }
        if (!oldClauses.isAmendment()) {
            unpairedAfter.forEach(clause -> all.add(ClauseChange.added(clause)));
        }

        List<ClauseChange> changes = all.stream()
                .filter(change -> !change.kinds().isEmpty())
                .sorted(Comparator.comparing(ClauseChange::number)
                        .thenComparing(change -> change.after().isPresent()))
                .toList();
        return new ClauseComparison(changes, all.size() - changes.size(), isPartial, lostLetters);
    }

    public long count(ClauseChange.Kind kind) {
        return changes.stream().filter(change -> change.kinds().contains(kind)).count();
    }

    private static List<ClauseText> textsOf(DocumentClauses clauses, ParsedDocument document) {
        return clauses.all().stream()
                .map(clause -> ClauseText.of(clause, document))
                .toList();
    }

    /**
     * The candidate pairs, the most similar first. An amendment names each clause that it replaces, so it pairs by
     * number.
     */
    private static List<Pair> likelyPairs(
            List<ClauseText> before, List<ClauseText> after, boolean byNumber, Progress progress) {
        List<Set<String>> oldWords =
                before.stream().map(ClauseComparison::vocabularyOf).toList();
        List<Pair> pairs = new ArrayList<>();
        for (int later = 0; later < after.size(); later++) {
            progress.reached(later, 2L * after.size());
            ClauseText newer = after.get(later);
            Set<String> newWords = vocabularyOf(newer);
            for (int earlier = 0; earlier < before.size(); earlier++) {
                ClauseText older = before.get(earlier);
                boolean sameNumber = older.number().equals(newer.number());
                double likeness = likeness(oldWords.get(earlier), newWords);
                if (byNumber ? sameNumber : likeness >= (sameNumber ? ALIKE_UNDER_ONE_NUMBER : ALIKE)) {
                    double distance = Math.abs((double) earlier / before.size() - (double) later / after.size());
                    boolean sameWords = likeness == 1 && older.keys().equals(newer.keys());
                    double score = likeness + (sameWords ? 1 : 0) + (sameNumber ? FOR_SAME_NUMBER : 0);
                    pairs.add(new Pair(older, newer, score - FOR_SAME_POSITION * distance));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::score).reversed());
        return pairs;
    }

    private static Set<String> vocabularyOf(ClauseText clause) {
        return clause.keys().stream()
                .map(word -> word.toLowerCase(Locale.ROOT).replaceAll("[.,;:]+$", ""))
                .collect(Collectors.toSet());
    }

    /** Dice's coefficient: 1 for the same words, and 0 for none in common. */
    private static double likeness(Set<String> one, Set<String> other) {
        int sizes = one.size() + other.size();
        return sizes == 0 ? 1 : 2.0 * one.stream().filter(other::contains).count() / sizes;
    }
}
