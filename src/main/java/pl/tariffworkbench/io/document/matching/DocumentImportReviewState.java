package pl.tariffworkbench.io.document.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.text.Texts;

/**
 * The state of a review of a document's tables. Only the accepted tables go into the new version.
 *
 * @param accepted the indexes of the accepted matches, in the order in which they were accepted
 * @param current the index of the match in view
 */
public record DocumentImportReviewState(
        Base base, List<PrintedTableMatch> matches, List<Integer> accepted, Set<Integer> skipped, int current) {

    /**
     * What the new version starts from.
     *
     * @param parent a version or a template
     * @param draft the new version before any figure is read
     */
    public record Base(TariffVersion parent, TariffVersion draft, TariffCellEdits edits, Texts texts) {}

    public enum Status implements CodedEnum {
        TO_REVIEW,
        ACCEPTED,
        SKIPPED,
        UNMATCHED
    }

    public DocumentImportReviewState {
        matches = List.copyOf(matches);
        accepted = List.copyOf(accepted);
        skipped = Set.copyOf(skipped);
    }

    /**
     * Proposes a match for each part, and lists the matched ones first. With no parts, as in a scan, it adds a table to
     * type into.
     */
    public static DocumentImportReviewState proposed(Base base, List<SingleAreaPrintedSubtable> parts) {
        PrintedTableMatcher matcher = new PrintedTableMatcher(base.draft(), base.texts());
        List<PrintedTableMatch> matches = parts.stream()
                .map(matcher::propose)
                .sorted(Comparator.comparing(match -> match.table().isEmpty()))
                .toList();
        DocumentImportReviewState review = new DocumentImportReviewState(base, matches, List.of(), Set.of(), 0);
        return parts.isEmpty() ? review.adding(SingleAreaPrintedSubtable.EMPTY) : review;
    }

    public PrintedTableMatch match() {
        return matches.get(current);
    }

    /** Whether the user has accepted or corrected anything. */
    public boolean hasWork() {
        return !accepted.isEmpty()
                || matches.stream().anyMatch(match -> !match.corrections().isEmpty());
    }

    public Status statusOf(int index) {
        if (accepted.contains(index)) {
            return Status.ACCEPTED;
        }
        if (skipped.contains(index)) {
            return Status.SKIPPED;
        }
        return matches.get(index).table().isPresent() ? Status.TO_REVIEW : Status.UNMATCHED;
    }

    public List<Integer> toReview() {
        return Lists.indexes(matches.size(), index -> statusOf(index) == Status.TO_REVIEW);
    }

    /** The new version, with the accepted tables. */
    public TariffVersion version() {
        return filledWith(accepted);
    }

    /** The version before the table in view is filled in. */
    public TariffVersion versionBefore() {
        return filledWith(accepted.stream().takeWhile(index -> index != current).toList());
    }

    /** The version with the table in view filled in, whether or not it is accepted. */
    public VersionWithImportedTable filled() {
        return PrintedTableImporter.fill(versionBefore(), match(), base);
    }

    public PrintedTableMatcher matcher() {
        return new PrintedTableMatcher(versionBefore(), base.texts());
    }

    public DocumentImportReviewState showing(int index) {
        return new DocumentImportReviewState(base, matches, accepted, skipped, index);
    }

    /** Replaces the current table's match. It then has to be accepted again. */
    public DocumentImportReviewState changing(PrintedTableMatch changed) {
        List<PrintedTableMatch> all = new ArrayList<>(matches);
        all.set(current, changed);
        return new DocumentImportReviewState(base, all, accepted, skipped, current).marking(Status.TO_REVIEW);
    }

    /** Adds a table and shows it. One with no printed rows is given the version's first table, to be typed into. */
    public DocumentImportReviewState adding(SingleAreaPrintedSubtable part) {
        PrintedTableMatcher matcher = new PrintedTableMatcher(version(), base.texts());
        PrintedTableMatch match = part.rows().isEmpty()
                ? matcher.targetsFor(part).stream()
                        .findFirst()
                        .map(id -> matcher.into(part, id))
                        .orElse(PrintedTableMatch.none(part))
                : matcher.propose(part);
        return new DocumentImportReviewState(base, Lists.plus(matches, match), accepted, skipped, matches.size());
    }

    /** Gives the table in view a status. */
    public DocumentImportReviewState marking(Status status) {
        if (status == statusOf(current)) {
            return this;
        }
        List<Integer> nowAccepted = new ArrayList<>(accepted);
        Set<Integer> nowSkipped = new HashSet<>(skipped);
        nowAccepted.remove(Integer.valueOf(current));
        nowSkipped.remove(current);
        if (status == Status.ACCEPTED) {
            nowAccepted.add(current);
        } else if (status == Status.SKIPPED) {
            nowSkipped.add(current);
        }
        return new DocumentImportReviewState(base, matches, nowAccepted, nowSkipped, current);
    }

    /** Goes on to the next table to review, wrapping round after the last. It stays if there is none. */
    public DocumentImportReviewState next() {
        List<Integer> open = toReview();
        int first = open.isEmpty() ? current : open.get(0);
        return showing(
                open.stream().filter(index -> index > current).findFirst().orElse(first));
    }

    private TariffVersion filledWith(List<Integer> indexes) {
        TariffVersion version = base.draft();
        for (int index : indexes) {
            version =
                    PrintedTableImporter.fill(version, matches.get(index), base).version();
        }
        return version;
    }
}
