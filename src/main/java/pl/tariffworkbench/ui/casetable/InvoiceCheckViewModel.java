package pl.tariffworkbench.ui.casetable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.summary.InvoiceCheck;
import pl.tariffworkbench.analysis.summary.InvoiceStatus;
import pl.tariffworkbench.analysis.summary.SettledItemSummary;
import pl.tariffworkbench.analysis.summary.SummarisedItem;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.grid.GridCell;
import pl.tariffworkbench.ui.grid.GridCellEdit;
import pl.tariffworkbench.ui.grid.GridColumn;
import pl.tariffworkbench.ui.grid.GridModel;
import pl.tariffworkbench.ui.grid.GridSelection;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.state.Workbench;

/** The invoice check: a grid of the items, in which only the invoiced amount can be edited. */
final class InvoiceCheckViewModel implements GridModel {

    /** The amounts come first, so that long names push only the descriptions out of view. */
    private enum Column {
        CALCULATED,
        INVOICED,
        DIFFERENCE,
        VERDICT,
        SUBJECT,
        PERIOD
    }

    private static final List<Column> COLUMNS = List.of(Column.values());
    private static final int INVOICED = COLUMNS.indexOf(Column.INVOICED);

    private static final int MOST_NAMES = 8;

    /** The data from which the cells are made. */
    private record Content(ItemSummaryTexts itemTexts, List<SummarisedItem> rows) {}

    private final Workbench workbench;
    private final CaseTableViewModel table;
    private final GridViewModel grid;
    private final BooleanProperty workingOpen = new SimpleBooleanProperty(true);
    private final BooleanProperty onlyDiffering = new SimpleBooleanProperty();
    private final ObjectProperty<Content> content;
    private final ObjectProperty<Optional<Message>> pasteProblem = new SimpleObjectProperty<>(Optional.empty());

    InvoiceCheckViewModel(Workbench workbench, CaseTableViewModel table) {
        this.workbench = workbench;
        this.table = table;
        this.content = new SimpleObjectProperty<>(new Content(table.get().itemTexts(), List.of()));
        this.grid = new GridViewModel(this, workbench.desktop().clipboard());
        onlyDiffering.subscribe((before, only) -> chooseRows());
        table.current().subscribe((before, now) -> updateRows());
        chooseRows();
        grid.select(GridSelection.cell(0, INVOICED));
    }

    GridViewModel grid() {
        return grid;
    }

    BooleanProperty workingOpen() {
        return workingOpen;
    }

    BooleanProperty onlyDiffering() {
        return onlyDiffering;
    }

    /** Why the last paste failed, or which of its names matched no item. */
    ObservableValue<Optional<Message>> pasteProblem() {
        return pasteProblem;
    }

    Optional<SummarisedItem> current() {
        return rows().isEmpty()
                ? Optional.empty()
                : Optional.of(rows().get(grid.selection().row()));
    }

    /**
     * Pastes one column as amounts, from the current row down, or two columns as item names and amounts in any order.
     */
    void paste() {
        pasteProblem.set(Optional.empty());
        String copied = workbench.desktop().clipboard().paste().orElse("");
        if (copied.isBlank()) {
            pasteProblem.set(Optional.of(Message.of("case.invoice.twoColumns")));
        } else if (copied.contains("\t")) {
            Parsed<InvoicedAmountParser.Matched> matched = InvoicedAmountParser.match(
                    copied, workbench.openCase().get().items());
            pasteProblem.set(matched.problem().or(() -> matched.found().flatMap(this::enterByName)));
        } else if (grid.select(GridSelection.cell(grid.selection().row(), INVOICED))) {
            grid.paste();
        }
    }

    @Override
    public List<GridColumn> columns() {
        String zloty = texts().get("case.invoice.unit");
        return COLUMNS.stream()
                .map(column -> switch (column) {
                    case CALCULATED -> GridColumn.number(texts().get("case.invoice.calculated"), zloty);
                    case INVOICED -> GridColumn.number(texts().get("case.invoice.invoiced"), zloty);
                    case DIFFERENCE -> GridColumn.number(texts().get("case.invoice.difference"), zloty);
                    case VERDICT -> GridColumn.text(texts().get("case.invoice.verdict"));
                    case SUBJECT -> GridColumn.text(texts().get("case.invoice.subject"));
                    case PERIOD -> GridColumn.text(texts().get("case.column.period"));
                })
                .toList();
    }

    @Override
    public int rowCount() {
        return rows().size();
    }

    @Override
    public String rowHeader(int row) {
        return rows().get(row).item().id();
    }

    @Override
    public GridCell cell(int row, int column) {
        SummarisedItem entry = rows().get(row);
        ItemSummaryTexts itemTexts = table.get().itemTexts();
        NumberFormatter numbers = texts().numbers();
        SettledItemSummary summary = entry.summary();
        String style = entry.invoiceStatus().differs() ? "differs" : "agrees";
        GridCell cell = switch (COLUMNS.get(column)) {
            case CALCULATED -> GridCell.of(summary.isCharge() ? numbers.of(summary.net()) : "–");
            case INVOICED ->
                GridCell.of(
                        entry.invoiced().map(Rational::of).map(numbers::amount).orElse(""));
            case DIFFERENCE ->
                GridCell.of(entry.overcharge().map(numbers::signed).orElse("")).withStyle(style);
            case VERDICT ->
                GridCell.of(itemTexts.invoiceStatus(entry))
                        .withStyle(entry.invoiceStatus() == InvoiceStatus.UNCHECKED ? "unchecked" : style)
                        .withTip(itemTexts.remark(entry));
            case SUBJECT ->
                GridCell.of(itemTexts.subject(entry))
                        .withTip(itemTexts.rule(entry) + "\n" + itemTexts.description(entry));
            case PERIOD -> GridCell.of(itemTexts.period(entry));
        };
        return column == INVOICED ? cell : cell.readOnly();
    }

    @Override
    public Optional<Message> setTexts(List<GridCellEdit> texts) {
        if (!texts.stream().allMatch(cell -> table.isInPlace(rows().get(cell.row())))) {
            return Optional.of(Message.of("case.invoice.wait"));
        }
        Map<Integer, String> byPosition = new LinkedHashMap<>();
        texts.forEach(cell -> byPosition.put(rows().get(cell.row()).position(), cell.text()));
        return enter(byPosition);
    }

    @Override
    public ObservableValue<?> changes() {
        return content;
    }

    private Optional<Message> enterByName(InvoicedAmountParser.Matched matched) {
        List<String> unknown = matched.unknown();
        Optional<Message> problem = enter(matched.amounts());
        if (problem.isPresent() || unknown.isEmpty()) {
            return problem;
        }
        List<String> quoted = unknown.subList(0, Math.min(MOST_NAMES, unknown.size()));
        return Optional.of(Message.of("case.invoice.unknownNames", unknown.size(), quoted));
    }

    /** Stores the typed amounts on their items. If one cannot be parsed, it stores none and returns the problem. */
    private Optional<Message> enter(Map<Integer, String> byPosition) {
        List<Item> items = new ArrayList<>(workbench.openCase().get().items());
        for (Map.Entry<Integer, String> typed : byPosition.entrySet()) {
            Item item = items.get(typed.getKey());
            Parsed<Money> amount = InvoicedAmountParser.parse(typed.getValue(), texts().language());
            if (!typed.getValue().isBlank() && amount.problem().isPresent()) {
                return amount.problem().map(problem -> Message.of("case.invoice.unreadable", item.id(), problem));
            }
            items.set(typed.getKey(), InvoicedAmountParser.put(item, amount.found()));
        }
        workbench.openCase().edit(document -> document.withItems(items));
        return Optional.empty();
    }

    /**
     * Updates the rows. A row that was just corrected stays listed, so that the next amount typed does not land a row
     * too low.
     */
    private void updateRows() {
        List<SummarisedItem> all = table.get().summaries().entries();
        if (!onlyDiffering.get() || !rows().stream().allMatch(table::isInPlace)) {
            chooseRows();
            return;
        }
        Set<Integer> listed = rows().stream().map(SummarisedItem::position).collect(Collectors.toSet());
        show(all.stream()
                .filter(entry -> listed.contains(entry.position())
                        || entry.invoiceStatus().differs())
                .toList());
    }

    private void chooseRows() {
        CaseTableData now = table.get();
        InvoiceCheck check = now.sums().invoices();
        show(onlyDiffering.get() ? check.differing() : now.summaries().entries());
    }

    private void show(List<SummarisedItem> entries) {
        content.set(new Content(table.get().itemTexts(), entries));
    }

    private List<SummarisedItem> rows() {
        return content.get().rows();
    }

    private Texts texts() {
        return table.get().itemTexts().texts();
    }

    /** A sentence on how many of the checked items differ from their invoices. */
    static Message verdictOf(InvoiceCheck check) {
        if (check.checked() == 0) {
            return Message.of("case.invoice.nothingYet");
        }
        return check.differing().isEmpty()
                ? Message.of("case.invoice.allAgree", check.checked())
                : Message.of("case.invoice.someDiffer", check.differing().size(), check.checked());
    }
}
