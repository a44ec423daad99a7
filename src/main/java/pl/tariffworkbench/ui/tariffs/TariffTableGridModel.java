package pl.tariffworkbench.ui.tariffs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.analysis.editing.TariffCellInput;
import pl.tariffworkbench.domain.tariff.ClauseNumbers;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.tariff.TariffCellNotation;
import pl.tariffworkbench.io.tariff.paste.TariffTablePaste;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.grid.CellEdit;
import pl.tariffworkbench.ui.grid.CellSelection;
import pl.tariffworkbench.ui.grid.GridCell;
import pl.tariffworkbench.ui.grid.GridColumn;
import pl.tariffworkbench.ui.grid.GridModel;

/** One table of the version under review, as a grid. A table of single figures has a column for their units. */
final class TariffTableGridModel implements GridModel {

    /** Stands in for the table of a file that has none. */
    private static final TariffTable NONE =
            new TariffTable("", BilingualText.verbatim(""), "", false, List.of(), List.of());

    private final ObservableValue<VersionReview> review;
    private final Supplier<Texts> texts;
    private final TariffCellEdits edits;
    private final BooleanSupplier editable;
    private final Consumer<UnaryOperator<TariffVersion>> edit;
    private final BiConsumer<TariffVersion, List<Message>> propose;
    private final StringProperty tableId = new SimpleStringProperty("");
    private final ObservableValue<Map.Entry<VersionReview, String>> changes;

    TariffTableGridModel(
            ObservableValue<VersionReview> review,
            Supplier<Texts> texts,
            TariffCellEdits edits,
            BooleanSupplier editable,
            Consumer<UnaryOperator<TariffVersion>> edit,
            BiConsumer<TariffVersion, List<Message>> propose) {
        this.review = review;
        this.texts = texts;
        this.edits = edits;
        this.editable = editable;
        this.edit = edit;
        this.propose = propose;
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

    /** The figures' cells in a block. */
    List<TariffCellAddress> addresses(CellSelection block) {
        List<TariffCellAddress> addresses = new ArrayList<>();
        for (int row = block.top(); row <= block.bottom() && row < rowCount(); row++) {
            for (int column = block.left();
                    column <= block.right() && column < table().columns().size();
                    column++) {
                addresses.add(address(row, column));
            }
        }
        return addresses;
    }

    /** The cell or, for an address with no column, its row. */
    Optional<CellSelection> locate(TariffCellAddress address) {
        TariffTable table = table();
        return table.row(address.row())
                .map(table.rows()::indexOf)
                .map(row -> table.column(address.column())
                        .map(column -> CellSelection.cell(row, table.columns().indexOf(column)))
                        .orElse(new CellSelection(row, 0, row, table.columns().size() - 1)));
    }

    @Override
    public List<GridColumn> columns() {
        Texts words = texts.get();
        Stream<GridColumn> figures = table().columns().stream()
                .map(column -> new GridColumn(
                        words.of(column.title()),
                        words.unit(column.unit()),
                        column.type() == TariffColumn.Type.NUMBER,
                        new TariffCellNotation(words).choices(column)));
        Stream<GridColumn> units =
                hasColumnOfUnits() ? Stream.of(GridColumn.text(words.get("editor.column.unit"))) : Stream.empty();
        return Stream.concat(figures, units).toList();
    }

    @Override
    public int rowCount() {
        return table().rows().size();
    }

    @Override
    public String rowHeader(int row) {
        return texts.get().of(table().rows().get(row).title());
    }

    @Override
    public GridCell cell(int row, int column) {
        return column < table().columns().size() ? figure(row, column) : unit(row);
    }

    @Override
    public Optional<Message> setTexts(List<CellEdit> typed) {
        TariffCellNotation notation = new TariffCellNotation(texts.get());
        NumberParser numbers =
                notation.numbersFor(typed.stream().map(CellEdit::text).toList());
        TariffVersion version = review.getValue().version();
        for (CellEdit text : typed) {
            TariffCellAddress address = address(text.row(), text.column());
            Parsed<TariffCellInput> entry = notation.read(
                    text.text(),
                    TariffCellNotation.inUnitOf(
                            version.cell(address), table().columns().get(text.column())),
                    numbers);
            if (entry.problem().isPresent()) {
                return typed.size() == 1
                        ? entry.problem()
                        : Optional.of(Message.of(
                                "editor.notPasted",
                                version.describe(address),
                                entry.problem().get()));
            }
            version = edits.put(version, address, entry.found().orElseThrow());
        }
        TariffVersion changed = version;
        edit.accept(old -> changed);
        return Optional.empty();
    }

    /** A table with its rows' names is matched by name, and shown as a preview. */
    @Override
    public PasteResult paste(List<List<String>> rows, int currentRow) {
        TariffVersion version = review.getValue().version();
        if (!editable.getAsBoolean() || !TariffTablePaste.hasNames(rows, version, table())) {
            boolean ofNumbers =
                    table().columns().stream().allMatch(column -> column.type() == TariffColumn.Type.NUMBER);
            return new PasteResult.Block(ofNumbers ? TariffTablePaste.splitBareFigures(rows) : rows);
        }
        Optional<String> selected =
                table().rows().stream().skip(currentRow).findFirst().map(TariffRow::id);
        Parsed<TariffTablePaste.Proposal> pasted =
                TariffTablePaste.into(version, table().id(), selected, rows, edits, texts.get());
        pasted.found().ifPresent(proposal -> propose.accept(proposal.version(), proposal.remarks()));
        return new PasteResult.Handled(pasted.problem());
    }

    @Override
    public ObservableValue<?> changes() {
        return changes;
    }

    private GridCell figure(int row, int column) {
        Texts words = texts.get();
        TariffCellNotation notation = new TariffCellNotation(words);
        VersionReview current = review.getValue();
        TariffCellAddress address = address(row, column);
        TariffColumn definition = table().columns().get(column);
        Optional<TariffCell> figure = table().rows().get(row).cell(definition.id());
        GridCell cell = GridCell.of(notation.write(figure, definition))
                .withStyle(figure.map(found -> found.provenance().code()).orElse("blank"))
                .withAside(figure.map(TariffCell::unit)
                        .filter(unit -> unit != definition.unit() && !hasColumnOfUnits())
                        .map(words::unit)
                        .orElse(""))
                .withTip(figure.isPresent() ? current.describe(address, words) : "")
                .withProblem(current.problemsAt(address).stream().map(words::of).collect(Collectors.joining(" ")));
        if (current.differsAt(address)
                && (current.baselineCell(address).isPresent() || !isShowing(ClauseNumbers.TABLE))) {
            Optional<TariffCell> old = current.baselineCell(address);
            cell = cell.withStyle("changed");
            if (old.isPresent() && current.against() != VersionReview.Against.OWN) {
                cell = cell.withLead(notation.write(old, definition) + " →");
            }
        }
        return editable.getAsBoolean() ? cell : cell.readOnly();
    }

    private GridCell unit(int row) {
        Unit unit = review.getValue()
                .version()
                .cell(address(row, 0))
                .map(TariffCell::unit)
                .orElse(Unit.NONE);
        return GridCell.of(texts.get().unit(unit)).withStyle("about").readOnly();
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
