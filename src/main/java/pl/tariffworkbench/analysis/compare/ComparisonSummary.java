package pl.tariffworkbench.analysis.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.compare.TariffRowDiff.Presence;
import pl.tariffworkbench.analysis.repricing.SuccessorGroupFinder;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.FormulaChange;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;

/** Summarises the differences between two versions in sentences, the most important first. */
public final class ComparisonSummary {

    /** A table with more changes than this is summed up in one sentence. */
    private static final int MOST_NAMED_FIGURES = 3;

    private final VersionComparison comparison;
    private final List<Message> sentences = new ArrayList<>();

    private ComparisonSummary(VersionComparison comparison) {
        this.comparison = comparison;
    }

    public static List<Message> of(VersionComparison comparison) {
        ComparisonSummary summary = new ComparisonSummary(comparison);
        if (comparison.tables().stream().noneMatch(TariffTableDiff::differs)
                && comparison.formulas().isEmpty()) {
            summary.addSentence("compare.summary.same");
        } else {
            summary.rates();
            summary.formulas();
            summary.packageSizes();
            summary.renamedRows();
            summary.rows(Presence.REMOVED, "compare.summary.groupsRemoved", "compare.summary.rowsRemoved");
            summary.rows(Presence.ADDED, "compare.summary.groupsAdded", "compare.summary.rowsAdded");
            summary.otherFigures();
        }
        summary.caveat(FigureChangeStatus.OTHER_UNIT, "compare.summary.otherUnit");
        summary.caveat(FigureChangeStatus.ASSUMED, "compare.summary.assumed");
        summary.caveat(FigureChangeStatus.UNKNOWN, "compare.summary.unknown");
        return List.copyOf(summary.sentences);
    }

    private void rates() {
        List<FigureChange> comparable = comparison.rates().stream()
                .filter(figure -> figure.beforeAfter().isPresent() && figure.status() != FigureChangeStatus.ASSUMED)
                .toList();
        if (comparable.isEmpty()) {
            return;
        }
        List<FigureChange> rises = withDirection(1, comparable);
        List<FigureChange> falls = withDirection(-1, comparable);
        int same = comparable.size() - rises.size() - falls.size();
        addSentence("compare.summary.rates", comparable.size(), rises.size(), falls.size(), same);
        largest(rises, "compare.summary.largestRise");
        largest(falls, "compare.summary.largestFall");
    }

    private void formulas() {
        List<FormulaChange> changes = comparison.formulas();
        if (!changes.isEmpty()) {
            addSentence(
                    "compare.summary.formulas",
                    changes.size(),
                    changes.stream().map(FormulaChange::title).toList());
        }
    }

    private void renamedRows() {
        List<Message> pairs = comparison.tables().stream()
                .flatMap(table -> table.rows().stream())
                .flatMap(row -> row.formerId().map(former -> Message.of("compare.fromTo", former, row.id())).stream())
                .distinct()
                .toList();
        if (!pairs.isEmpty()) {
            addSentence("compare.summary.renamed", pairs);
        }
    }

    private static List<FigureChange> withDirection(int direction, List<FigureChange> figures) {
        return figures.stream()
                .filter(figure -> changeOf(figure).direction() == direction)
                .toList();
    }

    private static BeforeAfter changeOf(FigureChange figure) {
        return figure.beforeAfter().orElseThrow();
    }

    private void largest(List<FigureChange> figures, String key) {
        figures.stream()
                .filter(figure -> figure.percent().isPresent())
                .max(Comparator.comparing(
                        figure -> changeOf(figure).percent().orElseThrow().abs()))
                .ifPresent(figure -> addSentence(key, comparison.nameOfRate(figure), ComparisonWording.change(figure)));
    }

    /** One sentence for each change of package size, with the first rate that it affects as the example. */
    private void packageSizes() {
        Set<BeforeAfter> mentioned = new HashSet<>();
        for (TariffRowDiff row : comparison.rateTables().stream()
                .flatMap(table -> table.rows().stream())
                .toList()) {
            for (FigureChange figure : row.figures()) {
                figure.restatedFor()
                        .filter(basis -> mentioned.add(BeforeAfter.of(basis.sizeBefore(), basis.sizeAfter())))
                        .ifPresent(basis -> addSentence(
                                "compare.summary.packageSize",
                                size(requireNonNull(basis.before())),
                                size(requireNonNull(basis.after())),
                                row.title(),
                                ComparisonWording.change(figure)));
            }
        }
    }

    private static Message size(TariffCell cell) {
        Quantity size = Quantity.of(cell.number().orElseThrow(), cell.unit());
        return cell.provenance() == FigureProvenance.PRINTED
                ? Message.of("core.itself", size)
                : Message.of("core.cited", size, cell.provenance().label());
    }

    /** A group has a row in many tables, and is named once. */
    private void rows(Presence presence, String groupsKey, String rowsKey) {
        List<TariffRowDiff> groups = comparison.tables().stream()
                .filter(table -> table.id().equals(SuccessorGroupFinder.GROUPS))
                .flatMap(table -> table.rows(presence).stream())
                .toList();
        if (!groups.isEmpty()) {
            addSentence(
                    groupsKey,
                    groups.size(),
                    groups.stream().map(TariffRowDiff::title).toList());
        }
        Set<String> groupIds = groups.stream().map(TariffRowDiff::id).collect(Collectors.toSet());
        for (TariffTableDiff table : comparison.tables()) {
            List<BilingualText> others = table.rows(presence).stream()
                    .filter(row -> !groupIds.contains(row.id()))
                    .map(TariffRowDiff::title)
                    .toList();
            if (!others.isEmpty()) {
                addSentence(rowsKey, table.title(), others);
            }
        }
    }

    private void otherFigures() {
        List<FigureChange> rates = comparison.rates();
        Set<TariffCellAddress> mentioned = new HashSet<>();
        for (FigureChange rate : rates) {
            rate.beforeAfter().ifPresent(beforeAfter -> mentioned.add(rate.address()));
            rate.restatedFor().ifPresent(basis -> mentioned.add(basis.address()));
        }
        for (TariffTableDiff table : comparison.tables()) {
            List<FigureChange> changed = table.rows(Presence.BOTH).stream()
                    .flatMap(row -> row.figures().stream())
                    .filter(figure -> isChange(figure.status()) && !mentioned.contains(figure.address()))
                    .toList();
            if (changed.size() > MOST_NAMED_FIGURES) {
                addSentence("compare.summary.table", table.title(), changed.size());
            } else {
                changed.forEach(figure ->
                        addSentence("compare.summary.figure", figure.name(), ComparisonWording.change(figure)));
            }
        }
    }

    private static boolean isChange(FigureChangeStatus status) {
        return status == FigureChangeStatus.CHANGED
                || status == FigureChangeStatus.ADDED
                || status == FigureChangeStatus.REMOVED;
    }

    private void caveat(FigureChangeStatus status, String key) {
        List<BilingualText> tables = comparison.tables().stream()
                .filter(table -> table.count(status) > 0)
                .map(TariffTableDiff::title)
                .toList();
        if (!tables.isEmpty()) {
            addSentence(key, comparison.count(status), tables);
        }
    }

    private void addSentence(String key, Object... arguments) {
        sentences.add(Message.of(key, arguments));
    }
}
