package pl.tariffworkbench.analysis.editing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;

/** Turns a draft into a published version, and finds unfinished tables and clashing start dates. */
public final class VersionPublisher {

    /** A table with its counts of unconfirmed and unknown figures. */
    public record UnfinishedTable(TariffTable table, long unconfirmed, long unknown) {}

    private VersionPublisher() {}

    /** The tables that hold figures to confirm or to fill in. */
    public static List<UnfinishedTable> unfinishedTables(TariffVersion version) {
        return version.tables().stream()
                .map(table -> new UnfinishedTable(
                        table,
                        count(table, FigureProvenance::needsConfirming),
                        count(table, FigureProvenance.UNKNOWN::equals)))
                .filter(open -> open.unconfirmed() + open.unknown() > 0)
                .toList();
    }

    /**
     * Upgrades a draft from an older release, which has no operator and still marks its parent's figures as printed.
     * This marks them as carried over, and sets the parent's operator.
     */
    public static TariffVersion withCopiesMarked(TariffVersion draft, TariffLibrary library) {
        Optional<TariffVersion> parent = library.parentOf(draft);
        if (!draft.operator().isEmpty() || !draft.isDraft() || parent.isEmpty()) {
            return draft;
        }
        TariffVersion marked = draft.withPublication(draft.publication().withOperator(library.operatorOf(draft)));
        for (TariffCellAddress address : draft.addresses()) {
            TariffCell cell = draft.cell(address).orElseThrow();
            if (parent.get().cell(address).equals(Optional.of(cell))) {
                marked = marked.withCell(
                        address, cell.carriedOverFrom(parent.get().name()));
            }
        }
        return marked;
    }

    /**
     * Returns the version as published. Figures that the user edited are now marked as printed.
     *
     * @param confirmed the ids of the tables whose remaining figures the user has found in the publication
     */
    public static TariffVersion publish(TariffVersion draft, Set<String> confirmed) {
        List<TariffTable> tables = draft.tables().stream()
                .map(table -> confirmed.contains(table.id()) ? table.withEachCell(TariffCell::confirmed) : table)
                .map(table -> table.withEachCell(cell -> cell.provenance() == FigureProvenance.EDITED
                        ? cell.printed(requireNonNull(cell.value()), cell.page())
                        : cell))
                .toList();
        Validity dates = draft.validity();
        return draft.withTables(tables)
                .withValidity(new Validity(dates.from(), dates.to(), FigureProvenance.PRINTED, null))
                .withPublication(draft.publication().withStatus(VersionOperatorAndStatus.Status.PUBLISHED));
    }

    /** Another published version of the operator with the same first day. No date could choose between the two. */
    public static Optional<TariffVersion> publishedWithSameStart(TariffVersion version, TariffLibrary library) {
        return library.versions().stream()
                .filter(other -> !other.isDraft() && !other.id().equals(version.id()) && startTogether(other, version))
                .findFirst();
    }

    public static boolean startTogether(TariffVersion one, TariffVersion other) {
        return one.family() == other.family()
                && one.operator().equals(other.operator())
                && Objects.equals(one.validity().from(), other.validity().from());
    }

    private static long count(TariffTable table, Predicate<FigureProvenance> wanted) {
        return table.rows().stream()
                .flatMap(row -> row.cells().values().stream())
                .map(TariffCell::provenance)
                .filter(wanted)
                .count();
    }
}
