package pl.tariffworkbench.ui.document.review;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.editing.EnteredCellValue;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.document.matching.DocumentImportReviewState;
import pl.tariffworkbench.io.document.matching.PrintedTableMatch.Correction;
import pl.tariffworkbench.io.document.matching.SingleAreaPrintedSubtable;
import pl.tariffworkbench.io.document.matching.VersionWithImportedTable.Figure;
import pl.tariffworkbench.io.document.search.DocumentLocation;
import pl.tariffworkbench.io.document.search.PrintedFigureFinder;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;
import pl.tariffworkbench.ui.document.DocumentPagesViewModel;
import pl.tariffworkbench.ui.document.review.DocumentImportReviewGridModel.Content;
import pl.tariffworkbench.ui.grid.GridSelection;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * The figures of the table under review. It highlights the selected one on its page, and passes on the user's
 * corrections.
 */
final class DocumentImportFiguresViewModel {

    private final DocumentPagesViewModel pages;
    private final Consumer<Map<TariffCellAddress, Correction>> whenCorrected;
    private final ObjectProperty<Content> content;
    private final DocumentImportReviewGridModel table;
    private final GridViewModel grid;

    DocumentImportFiguresViewModel(
            Workbench workbench,
            DocumentPagesViewModel pages,
            DocumentImportReviewState review,
            Consumer<Map<TariffCellAddress, Correction>> whenCorrected) {
        this.pages = pages;
        this.whenCorrected = whenCorrected;
        content = new SimpleObjectProperty<>(Content.of(review));
        table = new DocumentImportReviewGridModel(content, workbench.texts(), this::takeTyped);
        grid = new GridViewModel(table, workbench.desktop().clipboard());
        grid.selectionChanges().subscribe((before, now) -> markSource());
        goTo(review.match().part());
    }

    ObservableValue<Content> content() {
        return content;
    }

    GridViewModel grid() {
        return grid;
    }

    void show(DocumentImportReviewState review) {
        content.set(Content.of(review));
        markSource();
    }

    /** Outlines the table on its pages, and selects the first figure to check. */
    void goTo(SingleAreaPrintedSubtable part) {
        List<PageRegion> places = part.places();
        pages.outlines().set(places);
        if (!places.isEmpty()) {
            pages.show(DocumentLocation.of(places));
        }
        grid.select(table.firstToCheck());
        markSource();
    }

    /** Goes to the next flagged figure, wrapping round after the last. */
    void nextFlagged() {
        table.nextFlaggedAfter(grid.selection()).ifPresent(grid::select);
    }

    /** Makes the selected cells keep the version's old figures, ignoring the printed ones. */
    void keepOldFigures() {
        correct(table.addresses(grid.selection()), address -> Optional.empty());
    }

    /** Puts the figure that is printed at a point into the current cell. */
    void pick(PageRegion point) {
        Optional<PrintedCell> printed = PrintedFigureFinder.at(pages.document().content(), point);
        Optional<EnteredCellValue> input = printed.flatMap(cell -> ParsedNumberAndUnit.of(cell.text()))
                .flatMap(figure -> new NumberParser(".,").parse(figure.number()).found())
                .map(number -> new EnteredCellValue.Given(Value.of(number)));
        if (input.isPresent() && grid.commit()) {
            Correction picked = correctionAt(printed.orElseThrow().place(), input);
            currentAddress().ifPresent(address -> whenCorrected.accept(Map.of(address, picked)));
        }
    }

    private void takeTyped(Map<TariffCellAddress, EnteredCellValue> typed) {
        correct(typed.keySet(), address -> Optional.ofNullable(typed.get(address)));
    }

    /** A correction keeps the place of the figure that was read. If none was read, it gets the current page. */
    private void correct(
            Collection<TariffCellAddress> addresses, Function<TariffCellAddress, Optional<EnteredCellValue>> inputs) {
        Map<TariffCellAddress, Correction> corrections = new HashMap<>();
        for (TariffCellAddress address : addresses) {
            PageRegion place =
                    sourceOf(address).orElse(PageRegion.somewhereOn(pages.page().number()));
            corrections.put(address, correctionAt(place, inputs.apply(address)));
        }
        whenCorrected.accept(corrections);
    }

    private Correction correctionAt(PageRegion place, Optional<EnteredCellValue> input) {
        String clause = place.isWholePage() ? "" : pages.document().clauses().numberAt(place);
        return new Correction(input, place, clause);
    }

    private void markSource() {
        currentAddress()
                .flatMap(this::sourceOf)
                .map(place -> place.isWholePage()
                        ? DocumentLocation.ofPage(place.page())
                        : DocumentLocation.of(List.of(place)))
                .ifPresentOrElse(pages::show, () -> pages.turnTo(pages.page().number()));
    }

    private Optional<PageRegion> sourceOf(TariffCellAddress address) {
        return content.get().filled().figureAt(address).map(Figure::place);
    }

    private Optional<TariffCellAddress> currentAddress() {
        GridSelection selection = grid.selection();
        return Lists.only(table.addresses(GridSelection.cell(selection.row(), selection.column())));
    }
}
