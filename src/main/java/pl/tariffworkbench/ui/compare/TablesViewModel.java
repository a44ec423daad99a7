package pl.tariffworkbench.ui.compare;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.compare.Comparison;
import pl.tariffworkbench.analysis.compare.RowChange;
import pl.tariffworkbench.analysis.compare.TableChange;
import pl.tariffworkbench.analysis.compare.Verdict;

/** Which table the heat map shows, and which of its rows. */
final class TablesViewModel {

    /** A table, cut down to the rows that are asked for. */
    record Shown(TableChange table, List<RowChange> rows) {

        /** The hidden figures that a reader might wrongly take to be unchanged. */
        long hiddenUnconfirmed() {
            return table.rows().stream()
                    .filter(row -> !rows.contains(row))
                    .flatMap(row -> row.figures().stream())
                    .filter(figure -> figure.verdict() != Verdict.UNCHANGED)
                    .count();
        }
    }

    private final ObservableValue<Comparison> comparison;
    private final BooleanProperty changesOnly = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
    private String tableId = "";

    TablesViewModel(ObservableValue<Comparison> comparison) {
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

    void choose(TableChange table) {
        tableId = table.id();
        refresh();
    }

    private void refresh() {
        List<TableChange> tables = comparison.getValue().tables();
        shown.set(tables.stream()
                .filter(table -> table.id().equals(tableId))
                .findFirst()
                .or(() -> tables.stream().filter(TableChange::differs).findFirst())
                .or(() -> tables.stream().findFirst())
                .map(table -> new Shown(
                        table,
                        table.rows().stream()
                                .filter(row -> !changesOnly.get() || row.differs())
                                .toList())));
    }
}
