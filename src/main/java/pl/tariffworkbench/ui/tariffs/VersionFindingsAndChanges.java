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
import pl.tariffworkbench.domain.tariff.VersionClauseNumberLookup;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;

/**
 * The review of a version: its findings, the figures left to fill in, and its changes from a baseline version.
 *
 * @param against which version the baseline is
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
        /** The baseline is the draft, and the version is a proposal from a workbook or a paste. */
        DRAFT,
        /** The baseline is the user's own version, edited since; the version is its copy in the open case. */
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

    /** The baseline's cell at this address. A renamed row is looked up by its id in the parent. */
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

    /** Describes a cell in one line: its value, clause, provenance, page, baseline value, note and symbol. */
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

    /** The symbol of the cell's general figure or column, if it has one. */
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

    /** Whether every copy has this change: other dates, or a table of clause numbers that a shipped parent lacks. */
    private static boolean comesWithCopying(VersionChange change, TariffVersion parent) {
        if (change.cell() == null) {
            return change.place() == null;
        }
        return change.cell().table().equals(VersionClauseNumberLookup.TABLE)
                && parent.table(VersionClauseNumberLookup.TABLE).isEmpty();
    }
}
