package pl.tariffworkbench.ui.compare;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.compare.FigureChange;
import pl.tariffworkbench.analysis.compare.FigureChangeStatus;
import pl.tariffworkbench.analysis.compare.TariffRowDiff;
import pl.tariffworkbench.analysis.compare.TariffTableDiff;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.domain.tariff.TariffColumn;

/** The state of the tables tab: the table that the heat map shows, and whether only its changes. */
final class TableComparisonViewModel {

    /** A table, cut down to the rows and columns that are asked for. */
    record Shown(TariffTableDiff table, List<TariffColumn> columns, List<TariffRowDiff> rows) {

        static Shown of(TariffTableDiff table, boolean changesOnly) {
            if (!changesOnly) {
                return new Shown(table, table.columns(), table.rows());
            }
            List<TariffRowDiff> rows =
                    table.rows().stream().filter(TariffRowDiff::differs).toList();
            List<TariffColumn> columns = table.columns().stream()
                    .filter(column -> rows.stream()
                            .flatMap(row -> row.figure(column.id()).stream())
                            .anyMatch(FigureChange::differs))
                    .toList();
            return new Shown(table, columns, rows);
        }

        /** Counts the hidden figures that are not known to be unchanged, such as assumed or unknown ones. */
        long hiddenUnconfirmed() {
            List<FigureChange> inView = rows.stream()
                    .flatMap(row -> columns.stream().flatMap(column -> row.figure(column.id()).stream()))
                    .toList();
            return table.figures().stream()
                    .filter(figure -> !inView.contains(figure))
                    .filter(figure -> figure.status() != FigureChangeStatus.UNCHANGED)
                    .count();
        }
    }

    private final ObservableValue<VersionComparison> comparison;
    private final BooleanProperty changesOnly = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
    private String tableId = "";

    TableComparisonViewModel(ObservableValue<VersionComparison> comparison) {
        this.comparison = comparison;
        comparison.addListener((property, before, after) -> refresh());
        changesOnly.addListener((property, before, after) -> refresh());
        refresh();
    }

    BooleanProperty changesOnly() {
        return changesOnly;
    }

    /** Empty only for versions with no tables. */
    ObservableValue<Optional<Shown>> shown() {
        return shown;
    }

    void choose(TariffTableDiff table) {
        tableId = table.id();
        refresh();
    }

    private void refresh() {
        List<TariffTableDiff> tables = comparison.getValue().tables();
        shown.set(tables.stream()
                .filter(table -> table.id().equals(tableId))
                .findFirst()
                .or(() -> tables.stream().filter(TariffTableDiff::differs).findFirst())
                .or(() -> tables.stream().findFirst())
                .map(table -> Shown.of(table, changesOnly.get())));
    }
}
