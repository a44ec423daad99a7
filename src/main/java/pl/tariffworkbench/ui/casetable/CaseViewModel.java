package pl.tariffworkbench.ui.casetable;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import pl.tariffworkbench.analysis.ledger.ItemSummaryEntry;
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
    private final ListingViewModel listing;
    private final ItemSelectionViewModel items;
    private final TotalsViewModel totals;
    private final InvoiceViewModel invoice;
    private final WorkingViewModel working;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.ITEMS);

    CaseViewModel(Workbench workbench) {
        this.workbench = workbench;
        terms = new CaseDetailsEntries(workbench);
        vatChanges = new GridViewModel(
                new VatChangesGrid(workbench), workbench.desktop().clipboard());
        listing = new ListingViewModel(workbench);
        items = new ItemSelectionViewModel(workbench, listing);
        totals = new TotalsViewModel(listing, workbench.desktop().clipboard());
        invoice = new InvoiceViewModel(workbench, listing);
        working = new WorkingViewModel(workbench);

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

    ListingViewModel listing() {
        return listing;
    }

    ItemSelectionViewModel items() {
        return items;
    }

    TotalsViewModel totals() {
        return totals;
    }

    InvoiceViewModel invoice() {
        return invoice;
    }

    WorkingViewModel working() {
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

    private Optional<ItemSummaryEntry> current() {
        List<ItemSummaryEntry> selected = items.selection().getValue();
        return switch (page.get()) {
            case ITEMS -> selected.size() == 1 ? Optional.of(selected.get(0)) : Optional.empty();
            case TOTALS -> Optional.empty();
            case INVOICE -> invoice.current();
        };
    }
}
