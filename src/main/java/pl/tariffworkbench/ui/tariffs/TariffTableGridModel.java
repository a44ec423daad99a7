package pl.tariffworkbench.ui.tariffs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.editing.EnteredCellValue;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionClauseNumberLookup;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.tariff.TariffCellTextFormat;
import pl.tariffworkbench.io.tariff.paste.TariffTablePasteByHeadings;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.grid.GridCell;
import pl.tariffworkbench.ui.grid.GridCellEdit;
import pl.tariffworkbench.ui.grid.GridColumn;
import pl.tariffworkbench.ui.grid.GridModel;
import pl.tariffworkbench.ui.grid.GridSelection;

/** Feeds the grid with one table of the editor's version. A one-column table with mixed units gets a unit column. */
final class TariffTableGridModel implements GridModel {

    /** The table that is shown for a version with no tables. */
    private static final TariffTable NONE =
            new TariffTable("", BilingualText.verbatim(""), "", false, List.of(), List.of());

    private final TariffEditorViewModel editor;
    private final ObservableValue<VersionFindingsAndChanges> review;
    private final TariffCellEdits edits;
    private final StringProperty tableId = new SimpleStringProperty("");
    private final ObservableValue<Map.Entry<VersionFindingsAndChanges, String>> changes;

    TariffTableGridModel(TariffEditorViewModel editor) {
        this.editor = editor;
        review = editor.review();
        edits = editor.cellEdits();
        changes = Bindings.createObjectBinding(() -> Map.entry(review.getValue(), tableId.get()), review, tableId);
    }

    TariffTable table() {
        TariffVersion version = review.getValue().version();
        return version.table(tableId.get())
                .or(() -> version.tables().stream().findFirst())
                .orElse(NONE);
    }

    boolean isShowing(String id) {
        return table().id().equals(id);
    }

    void show(String id) {
        tableId.set(id);
    }

    /** The addresses of the selected cells, without those of the unit column. */
    List<TariffCellAddress> addresses(GridSelection block) {
        List<TariffCellAddress> addresses = new ArrayList<>();
        int right = Math.min(block.right(), table().columns().size() - 1);
        for (int row = block.top(); row <= block.bottom() && row < rowCount(); row++) {
            for (int column = block.left(); column <= right; column++) {
                addresses.add(address(row, column));
            }
        }
        return addresses;
    }

    /** The selection of the cell or, for an address with no column, of its whole row. */
    Optional<GridSelection> locate(TariffCellAddress address) {
        TariffTable table = table();
        return table.row(address.row())
                .map(table.rows()::indexOf)
                .map(row -> table.column(address.column())
                        .map(column -> GridSelection.cell(row, table.columns().indexOf(column)))
                        .orElse(new GridSelection(row, 0, row, table.columns().size() - 1)));
    }

    @Override
    public List<GridColumn> columns() {
        Texts texts = editor.texts();
        Stream<GridColumn> figures = table().columns().stream()
                .map(column -> new GridColumn(
                        texts.of(column.title()),
                        texts.unit(column.unit()),
                        column.type() == TariffColumn.Type.NUMBER,
                        new TariffCellTextFormat(texts).choices(column)));
        Stream<GridColumn> units =
                hasColumnOfUnits() ? Stream.of(GridColumn.text(texts.get("editor.column.unit"))) : Stream.empty();
        return Stream.concat(figures, units).toList();
    }

    @Override
    public int rowCount() {
        return table().rows().size();
    }

    @Override
    public String rowHeader(int row) {
        return editor.texts().of(table().rows().get(row).title());
    }

    @Override
    public GridCell cell(int row, int column) {
        return column < table().columns().size() ? figure(row, column) : unit(row);
    }

    @Override
    public Optional<Message> setTexts(List<GridCellEdit> typed) {
        TariffCellTextFormat cellFormat = new TariffCellTextFormat(editor.texts());
        NumberParser numbers =
                cellFormat.numbersFor(typed.stream().map(GridCellEdit::text).toList());
        TariffVersion version = review.getValue().version();
        for (GridCellEdit text : typed) {
            TariffCellAddress address = address(text.row(), text.column());
            TariffColumn column = table().columns().get(text.column());
            Parsed<EnteredCellValue> entry =
                    cellFormat.read(text.text(), TariffCellTextFormat.inUnitOf(version.cell(address), column), numbers);
            if (entry.problem().isPresent()) {
                Message problem = entry.problem().get();
                Message located = Message.of("editor.notPasted", version.describe(address), problem);
                return Optional.of(typed.size() == 1 ? problem : located);
            }
            version = edits.put(version, address, entry.found().orElseThrow());
        }
        TariffVersion changed = version;
        editor.edit(old -> changed);
        return Optional.empty();
    }

    /** Pasted rows that have names are matched by name and previewed. Others go in at the selection. */
    @Override
    public PasteResult paste(List<List<String>> rows, int currentRow) {
        TariffVersion version = review.getValue().version();
        if (!editor.isEditable() || !TariffTablePasteByHeadings.hasNames(rows, version, table())) {
            boolean ofNumbers =
                    table().columns().stream().allMatch(column -> column.type() == TariffColumn.Type.NUMBER);
            return new PasteResult.Block(ofNumbers ? TariffTablePasteByHeadings.splitBareFigures(rows) : rows);
        }
        Optional<String> selected =
                table().rows().stream().skip(currentRow).findFirst().map(TariffRow::id);
        Parsed<TariffTablePasteByHeadings.Proposal> pasted =
                TariffTablePasteByHeadings.into(version, table().id(), selected, rows, edits, editor.texts());
        pasted.found().ifPresent(proposal -> editor.propose(proposal.version(), proposal.remarks()));
        return new PasteResult.Handled(pasted.problem());
    }

    @Override
    public ObservableValue<?> changes() {
        return changes;
    }

    private GridCell figure(int row, int column) {
        Texts texts = editor.texts();
        TariffCellTextFormat cellFormat = new TariffCellTextFormat(texts);
        VersionFindingsAndChanges current = review.getValue();
        TariffCellAddress address = address(row, column);
        TariffColumn definition = table().columns().get(column);
        Optional<TariffCell> figure = table().rows().get(row).cell(definition.id());
        GridCell cell = GridCell.of(cellFormat.write(figure, definition))
                .withStyle(figure.map(found -> found.provenance().code()).orElse("blank"))
                .withAside(figure.map(TariffCell::unit)
                        .filter(unit -> unit != definition.unit() && !hasColumnOfUnits())
                        .map(texts::unit)
                        .orElse(""))
                .withTip(figure.isPresent() ? current.describe(address, texts) : "")
                .withProblem(texts.join(" ", current.problemsAt(address)));
        Optional<TariffCell> old = current.baselineCell(address);
        if (current.differsAt(address) && (old.isPresent() || !isShowing(VersionClauseNumberLookup.TABLE))) {
            cell = cell.withStyle("changed");
            if (old.isPresent() && current.against() != VersionFindingsAndChanges.Against.OWN) {
                cell = cell.withLead(cellFormat.write(old, definition) + " →");
            }
        }
        return editor.isEditable() ? cell : cell.readOnly();
    }

    private GridCell unit(int row) {
        Optional<TariffCell> figure = review.getValue().version().cell(address(row, 0));
        Unit unit = figure.map(TariffCell::unit).orElse(Unit.NONE);
        return GridCell.of(editor.texts().unit(unit)).withStyle("about").readOnly();
    }

    private boolean hasColumnOfUnits() {
        TariffTable table = table();
        if (table.columns().size() != 1) {
            return false;
        }
        TariffColumn only = table.columns().get(0);
        return table.cellsOf(only.id()).stream().anyMatch(cell -> cell.unit() != only.unit());
    }

    private TariffCellAddress address(int row, int column) {
        TariffTable table = table();
        return new TariffCellAddress(
                table.id(),
                table.rows().get(row).id(),
                table.columns().get(column).id());
    }
}
