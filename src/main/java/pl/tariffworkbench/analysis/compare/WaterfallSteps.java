package pl.tariffworkbench.analysis.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.repricing.StorageFigureVolumeBasis;
import pl.tariffworkbench.domain.tariff.FormulaChange;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;

/**
 * The steps that turn the old version into the new: one figure at a time in table order, then one formula at a time.
 * Stage 0 is the old version, each step leads to the next stage, and the last stage is the new version.
 */
final class WaterfallSteps {

    /** A step with all the cells that it changes together. */
    private record CellStep(WaterfallStep step, List<TariffCellAddress> cells) {}

    private final TariffVersion target;
    private final List<WaterfallStep> steps = new ArrayList<>();
    private final List<TariffVersion> stages = new ArrayList<>();
    private final Map<TariffCellAddress, Integer> stepOfCell = new HashMap<>();

    WaterfallSteps(VersionComparison comparison) {
        target = comparison.after();
        stages.add(comparison.aligned());

        // A figure that an old formula reads can be removed only after that formula.
        List<CellStep> cellSteps = cellSteps(comparison);
        Predicate<CellStep> waitsForFormulas = step -> !comparison.formulas().isEmpty()
                && step.cells().stream().allMatch(cell -> target.cell(cell).isEmpty());
        cellSteps.stream().filter(waitsForFormulas.negate()).forEach(this::add);
        comparison.formulas().stream()
                .sorted(Comparator.comparingInt(WaterfallSteps::orderOf))
                .forEach(this::add);
        cellSteps.stream().filter(waitsForFormulas).forEach(this::add);

        // Whatever no single figure explains, such as the order of rows, falls on the last step.
        steps.add(WaterfallStep.named(Message.of("compare.step.together")));
        stages.add(target);
    }

    /** The number of steps, which is also the last stage. */
    int count() {
        return steps.size();
    }

    /** The step for changes that cannot be told apart. */
    int together() {
        return steps.size() - 1;
    }

    /** The step at an index, with no amount yet. */
    WaterfallStep step(int index) {
        return steps.get(index);
    }

    TariffVersion stage(int index) {
        return stages.get(index);
    }

    IntStream formulaSteps() {
        return IntStream.range(0, steps.size()).filter(index -> steps.get(index).formula() != null);
    }

    /** The step that changes a cell, if any does. */
    Optional<Integer> stepOf(TariffCellAddress address) {
        return Optional.ofNullable(stepOfCell.get(address));
    }

    private static List<CellStep> cellSteps(VersionComparison comparison) {
        List<FigureChange> figures = comparison.figures();
        List<CellStep> found = new ArrayList<>();
        Set<TariffCellAddress> taken = new HashSet<>();
        for (TariffTableDiff table : comparison.tables()) {
            for (TariffRowDiff row : table.rows()) {
                if (row.presence() == TariffRowDiff.Presence.BOTH) {
                    for (FigureChange figure : row.figures()) {
                        if (figure.differs() && !taken.contains(figure.address())) {
                            CellStep step = ofFigure(figure, figures);
                            taken.addAll(step.cells());
                            found.add(step);
                        }
                    }
                } else if (!row.figures().isEmpty()) {
                    found.add(ofRow(table, row));
                }
            }
        }
        return found;
    }

    private static CellStep ofRow(TariffTableDiff table, TariffRowDiff row) {
        Message place = Message.of("core.cell.inRow", table.title(), row.title());
        Message name =
                Message.of("core.cited", place, ComparisonWording.presence(row).orElseThrow());
        return new CellStep(
                WaterfallStep.named(name),
                row.figures().stream().map(FigureChange::address).toList());
    }

    /** A volume changes in one step with all the figures stated for it, so that the step compares equal volumes. */
    private static CellStep ofFigure(FigureChange figure, List<FigureChange> all) {
        StorageFigureVolumeBasis basis = figure.basis();
        List<TariffCellAddress> cells = new ArrayList<>(List.of(figure.address()));
        if (basis != null && basis.hasChanged()) {
            cells.add(basis.address());
            all.stream()
                    .filter(other -> basis.equals(other.basis()))
                    .map(FigureChange::address)
                    .forEach(cells::add);
        }
        return new CellStep(new WaterfallStep(figure.name(), figure, null, Money.ZERO, 0), cells);
    }

    /** A named quantity is added before the formulas that use it, and removed after them. */
    private static int orderOf(FormulaChange change) {
        FormulaDefinition formula = change.after().or(change::before).orElseThrow();
        if (formula.role() != FormulaDefinition.Role.QUANTITY) {
            return 0;
        }
        return change.after().isPresent() ? -1 : 1;
    }

    private void add(CellStep step) {
        TariffVersion version = Lists.last(stages);
        for (TariffCellAddress address : step.cells()) {
            stepOfCell.putIfAbsent(address, steps.size());
            version = withTargetCell(version, address);
        }
        steps.add(step.step());
        stages.add(version);
    }

    /** A new formula may read inputs that only the new version's rule declares, so that rule comes with it. */
    private void add(FormulaChange change) {
        TariffVersion version = Lists.last(stages);
        Optional<RuleDefinition> rule =
                change.after().flatMap(formula -> target.formulas().rule(formula.rule()));
        if (rule.isPresent()) {
            version = version.withFormulas(version.formulas().with(rule.get()));
        }
        steps.add(new WaterfallStep(Message.of("compare.step.formula", change.title()), null, change, Money.ZERO, 0));
        stages.add(change.applyTo(version));
    }

    private TariffVersion withTargetCell(TariffVersion version, TariffCellAddress address) {
        Optional<TariffTable> wanted = target.table(address.table());
        TariffTable table = version.table(address.table())
                .orElseGet(() -> wanted.orElseThrow().withRows(List.of()));
        List<TariffRow> rows = new ArrayList<>(table.rows());
        Optional<TariffRow> present = table.row(address.row());
        Optional<TariffRow> wantedRow = target.row(address.table(), address.row());
        if (wantedRow.isEmpty()) {
            present.ifPresent(rows::remove);
        } else if (present.isEmpty()) {
            rows.add(Math.min(wanted.orElseThrow().rows().indexOf(wantedRow.get()), rows.size()), wantedRow.get());
        } else {
            TariffRow changed = target.cell(address)
                    .map(cell -> present.get().withCell(address.column(), cell))
                    .orElseGet(() -> present.get().withoutCell(address.column()));
            rows.set(rows.indexOf(present.get()), changed);
        }
        List<TariffColumn> columns = new ArrayList<>(table.columns());
        wanted.map(TariffTable::columns).orElse(List.of()).stream()
                .filter(column -> table.column(column.id()).isEmpty())
                .forEach(columns::add);
        TariffTable changed = table.withColumns(columns).withRows(rows);
        return version.table(table.id()).isPresent() ? version.withTable(changed) : version.plusTable(changed);
    }
}
