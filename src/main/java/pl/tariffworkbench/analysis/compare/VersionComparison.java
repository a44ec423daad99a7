package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.compare.TariffRowDiff.Presence;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.analysis.repricing.StorageFigureVolumeBasis;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.FormulaChange;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionClauseNumberLookup;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/** Compares two versions of a family. Tables, rows and columns are matched by their ids, or their former ids. */
public final class VersionComparison {

    private final TariffVersion before;
    private final TariffVersion after;
    private final RenamedTariffRows renamed;
    private final TariffVersion aligned;
    private final List<TariffTableDiff> tables;
    private final List<FormulaChange> formulas;

    public VersionComparison(TariffVersion before, TariffVersion after) {
        if (before.family() != after.family()) {
            throw new IllegalArgumentException(before.id() + " and " + after.id() + " are of different families");
        }
        this.before = before;
        this.after = after;
        this.renamed = new RenamedTariffRows(before, after);
        this.aligned = renamed.align(before);
        this.formulas = FormulaChange.between(before, after);
        this.tables = merged(before.tables(), after.tables(), TariffTable::id).stream()
                .filter(table -> !table.id().equals(VersionClauseNumberLookup.TABLE))
                .map(this::compare)
                .toList();
    }

    public TariffVersion before() {
        return before;
    }

    public TariffVersion after() {
        return after;
    }

    public List<TariffVersion> versions() {
        return List.of(before, after);
    }

    public List<TariffTableDiff> tables() {
        return tables;
    }

    /** The formulas that were added, removed or changed. */
    public List<FormulaChange> formulas() {
        return formulas;
    }

    public List<FigureChange> figures() {
        return tables.stream().flatMap(table -> table.figures().stream()).toList();
    }

    public long count(FigureChangeStatus status) {
        return tables.stream().mapToLong(table -> table.count(status)).sum();
    }

    /** The old version with its rows under the ids that the new one gives them. */
    TariffVersion aligned() {
        return aligned;
    }

    /** The table of rates, or one for each tariff area. The network code has none. */
    List<TariffTableDiff> rateTables() {
        Set<String> ids = versions().stream()
                .filter(version -> version.family() != Family.NETWORK)
                .flatMap(version -> RateFigureClassifier.tablesOf(version).stream())
                .map(TariffTable::id)
                .collect(Collectors.toSet());
        return tables.stream().filter(table -> ids.contains(table.id())).toList();
    }

    public List<FigureChange> rates() {
        return rateTables().stream()
                .flatMap(table -> table.figures().stream())
                .filter(figure -> figure.unit().isMoney())
                .toList();
    }

    /** A rate's row and column, and its area where there are several. */
    public Phrase nameOfRate(FigureChange rate) {
        List<TariffTableDiff> rateTables = rateTables();
        return rateTables.size() == 1 ? rateTables.get(0).placeOf(rate) : rate.name();
    }

    /** What a bar chart shows, from the largest rise down: the changed rates or, with none, the other figures. */
    public List<Bar> bars() {
        List<Bar> ofRates = barsOfRates();
        return ofRates.isEmpty() ? bars(figures(), FigureChange::name) : ofRates;
    }

    public Message barsTitle() {
        return Message.of(barsOfRates().isEmpty() ? "compare.chart.figures" : "compare.chart.rates");
    }

    private List<Bar> barsOfRates() {
        return bars(rates(), this::nameOfRate);
    }

    /** A changed figure that has a percentage. */
    public record Bar(Phrase label, BigDecimal percent, FigureChange figure) {}

    private static List<Bar> bars(List<FigureChange> figures, Function<FigureChange, Phrase> label) {
        return figures.stream()
                .filter(figure -> figure.status() == FigureChangeStatus.CHANGED)
                .flatMap(figure ->
                        figure.percent().map(percent -> new Bar(label.apply(figure), percent, figure)).stream())
                .sorted(Comparator.comparing(Bar::percent).reversed())
                .toList();
    }

    private TariffTableDiff compare(TariffTable table) {
        Optional<TariffTable> old = before.table(table.id());
        Optional<TariffTable> current = after.table(table.id());
        List<TariffColumn> columns = merged(
                old.map(TariffTable::columns).orElse(List.of()),
                current.map(TariffTable::columns).orElse(List.of()),
                TariffColumn::id);
        List<TariffRow> rows = merged(aligned.rows(table.id()), after.rows(table.id()), TariffRow::id);
        return new TariffTableDiff(
                table.id(),
                table.title(),
                (current.isPresent() ? after : before).cite(table.clause()),
                columns,
                rows.stream().map(row -> compare(table.id(), row, columns)).toList());
    }

    private TariffRowDiff compare(String table, TariffRow row, List<TariffColumn> columns) {
        List<FigureChange> figures = columns.stream()
                .map(column -> new TariffCellAddress(table, row.id(), column.id()))
                .filter(address ->
                        aligned.cell(address).isPresent() || after.cell(address).isPresent())
                .map(this::compare)
                .toList();
        return new TariffRowDiff(
                row.id(), row.title(), presence(table, row.id()), figures, renamed.inOld(table, row.id()));
    }

    private Presence presence(String table, String row) {
        if (aligned.row(table, row).isEmpty()) {
            return Presence.ADDED;
        }
        return after.row(table, row).isEmpty() ? Presence.REMOVED : Presence.BOTH;
    }

    private FigureChange compare(TariffCellAddress address) {
        Optional<TariffCell> current = after.cell(address);
        return new FigureChange(
                address,
                RateFigureClassifier.describe(current.isPresent() ? after : aligned, address),
                aligned.cell(address).map(cell -> asCitedBy(before, cell)).orElse(null),
                current.map(cell -> asCitedBy(after, cell)).orElse(null),
                StorageFigureVolumeBasis.of(address, aligned, after).orElse(null));
    }

    /** A cell stores the clause number of the tariff that its version was copied from, which may be renumbered. */
    private static TariffCell asCitedBy(TariffVersion version, TariffCell cell) {
        return cell.withClause(version.cite(cell.clause()));
    }

    /** Merges two lists: the new members in their order, with each removed one after the member that it followed. */
    private static <T> List<T> merged(List<T> old, List<T> current, Function<T, String> id) {
        List<T> all = new ArrayList<>(current);
        List<String> ids = new ArrayList<>(current.stream().map(id).toList());
        int next = 0;
        for (T member : old) {
            int position = ids.indexOf(id.apply(member));
            if (position < 0) {
                position = next;
                all.add(position, member);
                ids.add(position, id.apply(member));
            }
            next = position + 1;
        }
        return all;
    }
}
