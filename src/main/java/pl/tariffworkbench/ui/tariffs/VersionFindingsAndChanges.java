package pl.tariffworkbench.ui.tariffs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding;
import pl.tariffworkbench.analysis.checks.TariffChecks;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.tariff.VersionClauseRenumbering;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;

/**
 * A version as the editor shows it: with its findings, what is left to fill in, and how it differs from a baseline.
 *
 * @param against what the baseline is to the version
 */
record VersionFindingsAndChanges(
        TariffVersion version,
        Optional<TariffVersion> baseline,
        Against against,
        List<TariffCheckFinding> findings,
        List<TariffCellAddress> toFillIn,
        List<VersionChange> changes) {

    enum Against implements CodedEnum {
        PARENT,
        /** The version comes from a workbook, and has not been accepted yet. */
        DRAFT,
        /** The version is carried by the open case, and the user's own has been edited since. */
        OWN
    }

    static VersionFindingsAndChanges of(
            TariffVersion version, Optional<TariffVersion> baseline, Against against, TariffLibrary library) {
        List<VersionChange> changes =
                baseline.map(other -> changesAgainst(other, version, against)).orElse(List.of());
        List<TariffCheckFinding> findings = TariffChecks.run(version, library);
        return new VersionFindingsAndChanges(
                version, baseline, against, findings, TariffChecks.toFillIn(version), changes);
    }

    /** What the baseline has in a cell's place. A renamed row keeps its link to the parent's. */
    Optional<TariffCell> baselineCell(TariffCellAddress address) {
        return baseline.flatMap(other -> other.cell(against == Against.PARENT ? version.inParent(address) : address));
    }

    boolean differsAt(TariffCellAddress address) {
        return baseline.filter(other -> !VersionChange.same(baselineCell(address), version.cell(address)))
                .isPresent();
    }

    /** A finding about a whole row shows in each of its cells. */
    List<Message> problemsAt(TariffCellAddress address) {
        TariffCellAddress wholeRow = new TariffCellAddress(address.table(), address.row(), "");
        return findings.stream()
                .filter(finding -> address.equals(finding.cell()) || wholeRow.equals(finding.cell()))
                .map(TariffCheckFinding::problem)
                .toList();
    }

    /** A cell's unit, clause, provenance and note, and what the baseline has in its place. */
    String describe(TariffCellAddress address, Texts texts) {
        List<String> parts = new ArrayList<>();
        Optional<TariffCell> cell = version.cell(address);
        parts.add(texts.get("core.itself", VersionChange.figure(cell)));
        cell.ifPresent(present -> {
            parts.add(texts.clause(version.cite(present.clause())));
            String provenance = texts.of(present.provenance().label());
            parts.add(present.value() == null ? texts.unit(present.unit()) : provenance);
            if (present.page() > 0) {
                parts.add(texts.get("formula.table.page", present.page()));
            }
        });
        baseline.filter(other -> differsAt(address))
                .ifPresent(other -> parts.add(texts.get(
                        "editor.was." + against.code(), other.name(), VersionChange.figure(baselineCell(address)))));
        cell.map(TariffCell::note).ifPresent(note -> parts.add(texts.of(note)));
        symbolAt(address).ifPresent(symbol -> parts.add(texts.get("formula.table.symbol", symbol)));
        parts.removeIf(String::isEmpty);
        return String.join("  ·  ", parts);
    }

    /** What formulas call the cell's general figure or column, if it has a symbol. */
    private Optional<String> symbolAt(TariffCellAddress address) {
        return version.table(address.table())
                .flatMap(table -> table.id().equals(Figures.GENERAL)
                        ? table.row(address.row()).map(TariffRow::symbol)
                        : table.column(address.column()).map(TariffColumn::symbol))
                .filter(symbol -> !symbol.isEmpty());
    }

    private static List<VersionChange> changesAgainst(TariffVersion baseline, TariffVersion version, Against against) {
        return switch (against) {
            case PARENT ->
                Lists.without(VersionChange.between(baseline, version), change -> comesWithCopying(change, baseline));
            case DRAFT -> VersionChange.between(baseline, version);
            case OWN -> VersionChange.between(version, baseline);
        };
    }

    /** Every copy has other dates than its parent, and a table of clause numbers where a shipped parent has none. */
    private static boolean comesWithCopying(VersionChange change, TariffVersion parent) {
        if (change.cell() == null) {
            return change.place() == null;
        }
        return change.cell().table().equals(VersionClauseRenumbering.TABLE)
                && parent.table(VersionClauseRenumbering.TABLE).isEmpty();
    }
}
