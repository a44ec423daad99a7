package pl.tariffworkbench.ui.document.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.editing.EnteredCellValue;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.document.matching.DocumentImportReviewState;
import pl.tariffworkbench.io.document.matching.PrintedTableMatcher;
import pl.tariffworkbench.io.document.matching.VersionWithImportedTable;
import pl.tariffworkbench.io.tariff.TariffCellTextFormat;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.grid.GridCell;
import pl.tariffworkbench.ui.grid.GridCellEdit;
import pl.tariffworkbench.ui.grid.GridColumn;
import pl.tariffworkbench.ui.grid.GridModel;
import pl.tariffworkbench.ui.grid.GridSelection;

/**
 * Feeds the review's grid: the version's table with the printed figures, the old figures, and the doubts about each.
 */
final class DocumentImportReviewGridModel implements GridModel {

    /**
     * What the grid shows.
     *
     * @param table empty while the printed table is matched to none
     */
    record Content(TariffVersion before, VersionWithImportedTable filled, Optional<TariffTable> table) {

        static Content of(DocumentImportReviewState review) {
            VersionWithImportedTable filled = review.filled();
            return new Content(
                    review.versionBefore(), filled, review.match().table().flatMap(filled.version()::table));
        }
    }

    private final ObservableValue<Content> content;
    private final Texts texts;
    private final TariffCellTextFormat format;
    private final Consumer<Map<TariffCellAddress, EnteredCellValue>> whenTyped;

    DocumentImportReviewGridModel(
            ObservableValue<Content> content,
            Texts texts,
            Consumer<Map<TariffCellAddress, EnteredCellValue>> whenTyped) {
        this.content = content;
        this.texts = texts;
        this.whenTyped = whenTyped;
        format = new TariffCellTextFormat(texts);
    }

    @Override
    public List<GridColumn> columns() {
        return numberColumns().stream()
                .map(column -> GridColumn.number(texts.of(column.title()), texts.unit(column.unit())))
                .toList();
    }

    @Override
    public int rowCount() {
        return rows().size();
    }

    @Override
    public String rowHeader(int row) {
        return texts.of(rows().get(row).title());
    }

    @Override
    public GridCell cell(int row, int column) {
        TariffColumn definition = numberColumns().get(column);
        TariffCellAddress address = address(row, column);
        Optional<TariffCell> figure = rows().get(row).cell(definition.id());
        GridCell cell = GridCell.of(format.write(figure, definition))
                .withAside(figure.map(TariffCell::unit)
                        .filter(unit -> unit != definition.unit())
                        .map(texts::unit)
                        .orElse(""))
                .withStyle(figure.map(found -> found.provenance().code()).orElse("blank"));
        Optional<VersionWithImportedTable.Figure> read = filled().figureAt(address);
        if (read.isEmpty()) {
            return cell.withTip(
                    figure.map(found -> texts.of(found.provenance().label())).orElse(""));
        }

        Optional<TariffCell> old = content.getValue().before().cell(address);
        boolean changes = !VersionChange.same(old, figure);
        String lead = changes && old.map(TariffCell::value).isPresent() ? format.write(old, definition) + " →" : "";
        return (changes && figure.isPresent() ? cell.withStyle("changed") : cell)
                .withLead(lead)
                .withTip(texts.get("document.page", read.get().place().page()))
                .withProblem(read.get().doubts().stream().map(texts::of).collect(Collectors.joining(" ")));
    }

    @Override
    public Optional<Message> setTexts(List<GridCellEdit> typed) {
        NumberParser numbers =
                format.numbersFor(typed.stream().map(GridCellEdit::text).toList());
        Map<TariffCellAddress, EnteredCellValue> inputs = new HashMap<>();
        for (GridCellEdit text : typed) {
            TariffCellAddress address = address(text.row(), text.column());
            TariffColumn column = TariffCellTextFormat.inUnitOf(
                    filled().version().cell(address), numberColumns().get(text.column()));
            Parsed<EnteredCellValue> input = format.read(text.text(), column, numbers);
            if (input.problem().isPresent()) {
                return input.problem();
            }
            inputs.put(address, input.found().orElseThrow());
        }
        whenTyped.accept(inputs);
        return Optional.empty();
    }

    @Override
    public ObservableValue<?> changes() {
        return content;
    }

    List<TariffCellAddress> addresses(GridSelection block) {
        return cells().stream()
                .filter(cell -> block.contains(cell.row(), cell.column()))
                .map(this::address)
                .toList();
    }

    /** The first flagged figure, or else the first number that was read. */
    GridSelection firstToCheck() {
        return cells().stream()
                .filter(this::isFlagged)
                .findFirst()
                .or(() -> cells().stream().filter(this::isNumberRead).findFirst())
                .orElse(GridSelection.cell(0, 0));
    }

    Optional<GridSelection> nextFlaggedAfter(GridSelection current) {
        List<GridSelection> cells = new ArrayList<>(cells());
        Collections.rotate(cells, -1 - cells.indexOf(GridSelection.cell(current.row(), current.column())));
        return cells.stream().filter(this::isFlagged).findFirst();
    }

    private boolean isFlagged(GridSelection cell) {
        return filled().figureAt(address(cell))
                .filter(read -> !read.doubts().isEmpty())
                .isPresent();
    }

    private boolean isNumberRead(GridSelection cell) {
        return filled().figureAt(address(cell)).isPresent()
                && filled().version().cell(address(cell)).isPresent();
    }

    private VersionWithImportedTable filled() {
        return content.getValue().filled();
    }

    /** In reading order. */
    private List<GridSelection> cells() {
        int width = numberColumns().size();
        return IntStream.range(0, rowCount() * width)
                .mapToObj(index -> GridSelection.cell(index / width, index % width))
                .toList();
    }

    private TariffCellAddress address(GridSelection cell) {
        return address(cell.row(), cell.column());
    }

    private TariffCellAddress address(int row, int column) {
        return new TariffCellAddress(
                content.getValue().table().orElseThrow().id(),
                rows().get(row).id(),
                numberColumns().get(column).id());
    }

    private List<TariffRow> rows() {
        return content.getValue().table().map(TariffTable::rows).orElse(List.of());
    }

    private List<TariffColumn> numberColumns() {
        return content.getValue()
                .table()
                .map(PrintedTableMatcher::numberColumns)
                .orElse(List.of());
    }
}
