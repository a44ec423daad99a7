package pl.tariffworkbench.ui.casetable;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import pl.tariffworkbench.analysis.summary.SummarisedItem;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.services.TextClipboard;
import pl.tariffworkbench.ui.state.CaseDetailsViewModel;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The view-models of the Case screen's parts, and which of its pages is open. */
record CaseViewModel(
        Workbench workbench,
        CaseDetailsViewModel details,
        GridViewModel vatChanges,
        CaseTableViewModel table,
        ItemCommandsViewModel items,
        CaseTotalsViewModel totals,
        InvoiceCheckViewModel invoice,
        ItemWorkingViewModel working,
        ObjectProperty<Page> page) {

    enum Page implements CodedEnum {
        ITEMS,
        TOTALS,
        INVOICE;

        Message label() {
            return Message.of("case.page." + code());
        }
    }

    static CaseViewModel of(Workbench workbench) {
        TextClipboard clipboard = workbench.desktop().clipboard();
        CaseTableViewModel table = new CaseTableViewModel(workbench);
        CaseViewModel model = new CaseViewModel(
                workbench,
                new CaseDetailsViewModel(workbench),
                new GridViewModel(new VatChangesGridModel(workbench), clipboard),
                table,
                new ItemCommandsViewModel(workbench, table),
                new CaseTotalsViewModel(table, clipboard),
                new InvoiceCheckViewModel(workbench, table),
                new ItemWorkingViewModel(workbench),
                new SimpleObjectProperty<>(Page.ITEMS));
        model.connectParts();
        return model;
    }

    private void connectParts() {
        Stream.of(page, items.selection(), invoice.changes(), invoice.grid().selectionChanges())
                .forEach(source -> source.addListener((property, before, now) -> working.show(current())));
        // A search typed in one case must not hide the items of the next.
        workbench.openCase().replacements().subscribe((before, now) -> {
            table.changeQuery(query -> ItemFilterAndSort.ALL);
            invoice.onlyDiffering().set(false);
        });
    }

    /** Moves on by a number of pages, wrapping round at either end. */
    void turnPage(int by) {
        List<Page> pages = List.of(Page.values());
        page.set(pages.get(Math.floorMod(pages.indexOf(page.get()) + by, pages.size())));
    }

    void showRefused() {
        table.changeQuery(query -> query.searching("").showing(ItemFilterAndSort.Show.REFUSED));
        page.set(Page.ITEMS);
    }

    /** Opens the current item in the calculator. */
    void editCurrent() {
        current().filter(table::isInPlace).ifPresent(entry -> {
            workbench.openCase().selected().set(entry.position());
            workbench.screen().set(ScreenId.WHAT_IF);
        });
    }

    private Optional<SummarisedItem> current() {
        return switch (page.get()) {
            case ITEMS -> Lists.only(items.selection().getValue());
            case TOTALS -> Optional.empty();
            case INVOICE -> invoice.current();
        };
    }
}
