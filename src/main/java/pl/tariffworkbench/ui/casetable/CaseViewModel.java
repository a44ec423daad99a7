package pl.tariffworkbench.ui.casetable;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import pl.tariffworkbench.analysis.ledger.SummarisedItem;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.state.CaseDetailsEntries;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The parts of the case screen, and which of its pages is open. */
final class CaseViewModel {

    enum Page implements CodedEnum {
        ITEMS,
        TOTALS,
        INVOICE;

        Message label() {
            return Message.of("case.page." + code());
        }
    }

    private final Workbench workbench;
    private final CaseDetailsEntries terms;
    private final GridViewModel vatChanges;
    private final CaseTableViewModel listing;
    private final ItemCommandsViewModel items;
    private final CaseTotalsViewModel totals;
    private final InvoiceCheckViewModel invoice;
    private final ItemWorkingViewModel working;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.ITEMS);

    CaseViewModel(Workbench workbench) {
        this.workbench = workbench;
        terms = new CaseDetailsEntries(workbench);
        vatChanges = new GridViewModel(
                new VatChangesGridModel(workbench), workbench.desktop().clipboard());
        listing = new CaseTableViewModel(workbench);
        items = new ItemCommandsViewModel(workbench, listing);
        totals = new CaseTotalsViewModel(listing, workbench.desktop().clipboard());
        invoice = new InvoiceCheckViewModel(workbench, listing);
        working = new ItemWorkingViewModel(workbench);

        Stream.of(page, items.selection(), invoice.changes(), invoice.grid().selectionChanges())
                .forEach(source -> source.addListener((property, before, now) -> working.show(current())));
        // A search typed in one case must not hide the items of the next.
        workbench.openCase().replacements().subscribe((before, now) -> {
            listing.ask(query -> ItemFilterAndSort.ALL);
            invoice.onlyDiffering().set(false);
        });
    }

    Workbench workbench() {
        return workbench;
    }

    GridViewModel vatChanges() {
        return vatChanges;
    }

    CaseDetailsEntries terms() {
        return terms;
    }

    CaseTableViewModel listing() {
        return listing;
    }

    ItemCommandsViewModel items() {
        return items;
    }

    CaseTotalsViewModel totals() {
        return totals;
    }

    InvoiceCheckViewModel invoice() {
        return invoice;
    }

    ItemWorkingViewModel working() {
        return working;
    }

    ObjectProperty<Page> page() {
        return page;
    }

    /** Goes round from the last page to the first, and back. */
    void turnPage(int by) {
        List<Page> pages = List.of(Page.values());
        page.set(pages.get(Math.floorMod(pages.indexOf(page.get()) + by, pages.size())));
    }

    void showRefused() {
        listing.ask(query -> query.searching("").showing(ItemFilterAndSort.Show.REFUSED));
        page.set(Page.ITEMS);
    }

    /** Opens the item whose working is on show in the calculator. */
    void editCurrent() {
        current().filter(listing::isInPlace).ifPresent(entry -> {
            workbench.openCase().selected().set(entry.position());
            workbench.screen().set(ScreenId.WHAT_IF);
        });
    }

    private Optional<SummarisedItem> current() {
        List<SummarisedItem> selected = items.selection().getValue();
        return switch (page.get()) {
            case ITEMS -> selected.size() == 1 ? Optional.of(selected.get(0)) : Optional.empty();
            case TOTALS -> Optional.empty();
            case INVOICE -> invoice.current();
        };
    }
}
