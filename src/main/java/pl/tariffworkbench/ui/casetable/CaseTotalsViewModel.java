package pl.tariffworkbench.ui.casetable;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.summary.CaseTotalsGrouping;
import pl.tariffworkbench.analysis.summary.CaseTotalsGrouping.Sum;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.grid.GridCell;
import pl.tariffworkbench.ui.grid.GridCellEdit;
import pl.tariffworkbench.ui.grid.GridColumn;
import pl.tariffworkbench.ui.grid.GridModel;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.services.TextClipboard;

/** The case's sums by month, rule or group, as a grid to read and copy. */
final class CaseTotalsViewModel implements GridModel {

    /**
     * The data of the grid and the chart. Searching or sorting the items does not change it, so they are not redrawn.
     */
    private record Content(CaseTotalsGrouping grouping, List<Sum> sums, List<Sum> spread, Texts texts) {}

    private final CaseTableViewModel table;
    private final ObjectProperty<CaseTotalsGrouping> grouping = new SimpleObjectProperty<>(CaseTotalsGrouping.MONTH);

    private final GridViewModel grid;
    private final ObservableValue<Content> content;

    CaseTotalsViewModel(CaseTableViewModel table, TextClipboard clipboard) {
        this.table = table;
        this.content = Bindings.createObjectBinding(
                () -> new Content(grouping.get(), sums(), spreadOverMonths(), texts()), grouping, table.current());
        this.grid = new GridViewModel(this, clipboard);
    }

    GridViewModel grid() {
        return grid;
    }

    ObjectProperty<CaseTotalsGrouping> grouping() {
        return grouping;
    }

    List<Sum> sums() {
        return requireNonNull(table.get().sums().byGrouping().get(grouping.get()));
    }

    List<Sum> spreadOverMonths() {
        return table.get().sums().spreadOverMonths();
    }

    String nameOf(Sum sum) {
        return table.get().itemTexts().sum(grouping.get(), sum.key());
    }

    String describe(Sum sum) {
        return nameOf(sum) + ": " + texts().money(sum.net());
    }

    /** The tax at each rate, as on an invoice. Empty with one rate, which the heading shows already. */
    ObservableValue<String> vatByRate() {
        return table.current().map(current -> {
            Totals totals = current.sums().totals();
            return totals.byRate().size() == 1
                    ? ""
                    : totals.byRate().stream()
                            .map(rate -> texts().get("core.place.problem", totals.labelOf(rate), rate.vat()))
                            .collect(Collectors.joining("   ·   "));
        });
    }

    void copyAll() {
        grid.selectAll();
        grid.copy();
    }

    @Override
    public List<GridColumn> columns() {
        return List.of(
                GridColumn.text(texts().get("case.totals.of." + grouping.get().code())),
                GridColumn.number(texts().get("case.totals.items"), ""),
                GridColumn.number(texts().get("core.total.net"), texts().unit(Unit.PLN)));
    }

    @Override
    public int rowCount() {
        return sums().size() + 1;
    }

    @Override
    public String rowHeader(int row) {
        return row < sums().size() ? String.valueOf(row + 1) : "Σ";
    }

    @Override
    public GridCell cell(int row, int column) {
        NumberFormatter numbers = texts().numbers();
        if (row == sums().size()) {
            Money net = table.get().sums().totals().net();
            List<String> total = List.of(texts().get("case.totals.all"), "", numbers.of(net));
            return GridCell.of(total.get(column)).readOnly().withStyle("total");
        }
        Sum sum = sums().get(row);
        List<String> cells = List.of(nameOf(sum), numbers.of(BigDecimal.valueOf(sum.items())), numbers.of(sum.net()));
        return GridCell.of(cells.get(column)).withTip(nameOf(sum)).readOnly();
    }

    @Override
    public Optional<Message> setTexts(List<GridCellEdit> texts) {
        return Optional.of(Message.of("case.totals.readOnly"));
    }

    @Override
    public ObservableValue<?> changes() {
        return content;
    }

    private Texts texts() {
        return table.get().itemTexts().texts();
    }
}
