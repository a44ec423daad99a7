package pl.tariffworkbench.ui.casetable;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.summary.SettledItemSummaries;
import pl.tariffworkbench.analysis.summary.SummarisedItem;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The selection in the table of items, and the commands on it. Each command is one step to undo. */
final class ItemCommandsViewModel {

    private final Workbench workbench;
    private final OpenCase openCase;
    private final CaseTableViewModel table;
    private final BooleanProperty workingOpen = new SimpleBooleanProperty();
    private final ObjectProperty<List<SummarisedItem>> selection = new SimpleObjectProperty<>(List.of());

    ItemCommandsViewModel(Workbench workbench, CaseTableViewModel table) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.table = table;
    }

    BooleanProperty workingOpen() {
        return workingOpen;
    }

    ObservableValue<List<SummarisedItem>> selection() {
        return selection;
    }

    /** A single selected item also becomes the open case's selected item, which the other screens work on. */
    void select(List<SummarisedItem> entries) {
        selection.set(List.copyOf(entries));
        if (entries.size() == 1 && table.isInPlace(entries.get(0))) {
            openCase.selected().set(entries.get(0).position());
        }
    }

    /**
     * The text under the table: the count and sum of a multiple selection, or else the count of listed items, with
     * their sum if a filter hides some.
     */
    Message count() {
        CaseTableData now = table.get();
        int all = now.summaries().entries().size();
        if (selection.get().size() > 1) {
            return Message.of(
                    "case.count.selected", selection.get().size(), all, SettledItemSummaries.netOf(selection.get()));
        }
        return now.shown().size() == all
                ? Message.of("case.count.all", all)
                : Message.of("case.count.some", now.shown().size(), all, now.shownNet());
    }

    /** The row of the item that the user is working on; empty if the query hides it. */
    OptionalInt currentRow() {
        List<SummarisedItem> shown = table.get().shown();
        return IntStream.range(0, shown.size())
                .filter(row -> shown.get(row).position() == openCase.selected().get())
                .findFirst();
    }

    /** Adds the rule's example, and opens it in the calculator to be filled in. */
    void add(Rule rule) {
        Item example = workbench.exampleOf(rule, openCase.freeId());
        openCase.editItems("", items -> items.add(example));
        openCase.selected().set(openCase.get().items().size() - 1);
        table.changeQuery(query -> query.searching("").showing(ItemFilterAndSort.Show.ALL));
        workbench.screen().set(ScreenId.WHAT_IF);
    }

    void editInCalculator() {
        editIn(ScreenId.WHAT_IF);
    }

    boolean suitsWizard() {
        return selection.get().size() == 1 && selection.get().get(0).item().uses(StorageBookingRule.ID);
    }

    void editInWizard() {
        if (suitsWizard()) {
            editIn(ScreenId.QUOTE);
        }
    }

    /** Inserts a copy after each selected item, without its invoiced amount. */
    void duplicate() {
        NavigableSet<Integer> positions = selectedPositions();
        if (positions.isEmpty()) {
            return;
        }
        List<Item> items = openCase.get().items();
        Set<String> taken = items.stream().map(Item::id).collect(Collectors.toSet());
        PrimitiveIterator.OfInt freeNumbers = IntStream.iterate(items.size() + 1, number -> number + 1)
                .filter(number -> !taken.contains(String.valueOf(number)))
                .iterator();

        List<Item> result = new ArrayList<>();
        for (int position = 0; position < items.size(); position++) {
            Item item = items.get(position);
            result.add(item);
            if (positions.contains(position)) {
                result.add(item.withId(String.valueOf(freeNumbers.nextInt())).withExpect(null));
            }
        }
        replaceItems(result, positions.first() + 1);
    }

    /** Deletes the selected items and selects the next listed row, so that Delete can be pressed again. */
    void delete() {
        NavigableSet<Integer> positions = selectedPositions();
        if (positions.isEmpty()) {
            return;
        }
        List<Item> items = openCase.get().items();
        List<Item> kept = IntStream.range(0, items.size())
                .filter(position -> !positions.contains(position))
                .mapToObj(items::get)
                .toList();
        int next = table.get().shown().stream()
                .map(SummarisedItem::position)
                .dropWhile(position -> !positions.contains(position))
                .filter(position -> !positions.contains(position))
                .findFirst()
                .map(position -> position - positions.headSet(position).size())
                .orElse(Math.min(positions.first(), kept.size() - 1));
        replaceItems(kept, Math.max(0, next));
        workbench.jobs().announce(Message.of("case.status.deleted", positions.size()));
    }

    void rename() {
        NavigableSet<Integer> positions = selectedPositions();
        if (positions.size() != 1) {
            return;
        }
        int position = positions.first();
        Item item = openCase.get().items().get(position);
        String name = workbench
                .dialogs()
                .askText(Message.of("case.rename.question"), item.id())
                .orElse("")
                .strip();
        if (name.isEmpty() || name.equals(item.id())) {
            return;
        }
        if (openCase.get().items().stream().map(Item::id).anyMatch(name::equals)) {
            workbench.dialogs().showProblem(Message.of("case.rename.taken", name));
        } else {
            openCase.editItems("", items -> items.set(position, item.withId(name)));
        }
    }

    /** Asks for the selected items' own rate of VAT. A blank answer returns them to the case's rate. */
    void setVat() {
        NavigableSet<Integer> positions = selectedPositions();
        if (positions.isEmpty()) {
            return;
        }
        BigDecimal own = openCase.get().items().get(positions.first()).vat();
        String current = own == null ? "" : workbench.texts().numbers().of(own);
        workbench
                .dialogs()
                .askText(Message.of("version.vat.question", positions.size()), current)
                .ifPresent(typed -> setVat(positions, typed));
    }

    private void setVat(Set<Integer> positions, String typed) {
        Parsed<BigDecimal> rate = VatChangesGridModel.parseRate(typed, workbench.texts());
        if (!typed.isBlank() && rate.problem().isPresent()) {
            workbench.dialogs().showProblem(rate.problem().get());
            return;
        }
        BigDecimal percent = rate.found().orElse(null);
        openCase.editItems(
                "", items -> positions.forEach(at -> items.set(at, items.get(at).withVat(percent))));
    }

    private void editIn(ScreenId screen) {
        NavigableSet<Integer> positions = selectedPositions();
        if (positions.size() == 1) {
            openCase.selected().set(positions.first());
            workbench.screen().set(screen);
        }
    }

    private void replaceItems(List<Item> items, int thenSelected) {
        openCase.edit(document -> document.withItems(items));
        openCase.selected().set(thenSelected);
    }

    /** Empty while the table still shows an earlier state of the selected items. */
    private NavigableSet<Integer> selectedPositions() {
        List<SummarisedItem> selected = selection.get();
        if (!selected.stream().allMatch(table::isInPlace)) {
            return new TreeSet<>();
        }
        return selected.stream().map(SummarisedItem::position).collect(Collectors.toCollection(TreeSet::new));
    }
}
