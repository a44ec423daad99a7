package pl.tariffworkbench.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.grid.GridCell;
import pl.tariffworkbench.ui.grid.GridCellEdit;
import pl.tariffworkbench.ui.grid.GridColumn;
import pl.tariffworkbench.ui.grid.GridModel;
import pl.tariffworkbench.ui.grid.GridSelection;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.services.TextClipboard;

/** The grid model of a list or map field. The grid always ends in a blank row. */
final class TableFieldViewModel implements GridModel {

    /** Longer tables are reported when a cell is left, not at each keystroke. */
    private static final int MOST_LIVE_ROWS = 1000;

    private static final int MOST_COMPARED_ROWS = 15;

    /**
     * A snapshot of the grid, compared to skip needless redrawing. A long table uses the form's revision instead of its
     * cells.
     */
    private record Appearance(List<GridColumn> columns, List<GridCell> cells, int revision) {}

    private final FormViewModel form;
    private final Field<?> field;
    private final TableFieldValueConverter converter;
    private final GridViewModel grid;
    private final ObjectProperty<Appearance> changes =
            new SimpleObjectProperty<>(new Appearance(List.of(), List.of(), 0));
    private final BooleanProperty opened = new SimpleBooleanProperty();

    /** The rows as entered, including cells that do not apply to their row, which the item leaves out. */
    private List<Value.Entries> rows = List.of();

    private TableFieldValueConverter.Written written =
            new TableFieldValueConverter.Written(Optional.empty(), List.of());

    /** The rows as they were before the typing now under way. */
    private Optional<List<Value.Entries>> beforeTyping = Optional.empty();

    private String topic = "";

    TableFieldViewModel(FormViewModel form, Field<?> field) {
        this.form = form;
        this.field = field;
        this.converter = new TableFieldValueConverter(field);

        TextClipboard clipboard = form.workbench().desktop().clipboard();
        this.grid = new GridViewModel(
                this,
                new PasteIntoListCellClipboard(
                        clipboard, fields(), () -> grid().selection().left()));
        grid.draft().subscribe(this::followTyping);
        grid.typing().subscribe((before, typing) -> followTyping());
        grid.selectionChanges().subscribe((before, now) -> topic = "");
        opened.set(field.isRequired());
        reload();
    }

    GridViewModel grid() {
        return grid;
    }

    Field<?> field() {
        return field;
    }

    List<Field<?>> fields() {
        return converter.columns();
    }

    /** An optional table stays folded away until it has rows, or the user asks for it. */
    BooleanProperty opened() {
        return opened;
    }

    /** Reloads the rows if the form holds another value than this table last wrote. */
    void reload() {
        Optional<Value> value = form.entered().values().find(field.name());
        if (!value.equals(written.value())) {
            stopTyping();
            take(converter.rowsOf(value));
            written = new TableFieldValueConverter.Written(
                    value, converter.write(rows).paths());
        }
    }

    /** Closes the cell being typed in, and reports nothing. */
    void stopTyping() {
        beforeTyping = Optional.empty();
        grid.cancel();
    }

    @Override
    public List<GridColumn> columns() {
        return fields().stream().map(this::gridColumn).toList();
    }

    private GridColumn gridColumn(Field<?> column) {
        FieldState blank = fieldState(Value.Entries.EMPTY, column);
        return new GridColumn(
                texts().of(column.label()),
                texts().unit(blank.unit()),
                column.kind().type() == FieldKind.Type.NUMBER,
                blank.options().stream().map(DropDownOption::label).toList());
    }

    @Override
    public int rowCount() {
        return rows.size() + 1;
    }

    @Override
    public String rowHeader(int row) {
        return row == rows.size() ? "+" : String.valueOf(row + 1);
    }

    @Override
    public GridCell cell(int row, int column) {
        FieldState state = fieldState(row, column);
        GridCell cell = GridCell.of(state.text())
                .withTip(state.explanation())
                .withProblem(texts().orEmpty(problem(row, column)));
        if (!state.applies()) {
            return cell.withStyle("unused").withTip(texts().get("form.table.unused"));
        }
        boolean ownUnit =
                state.unit() != fieldState(Value.Entries.EMPTY, state.field()).unit();
        return ownUnit ? cell.withAside(texts().unit(state.unit())) : cell;
    }

    @Override
    public Optional<Message> setTexts(List<GridCellEdit> texts) {
        if (texts.stream().anyMatch(cell -> cell.row() >= InputSanityLimits.ROWS)) {
            return Optional.of(Message.of("core.limit.rows", InputSanityLimits.ROWS));
        }
        report(withTexts(rows, TableFieldPasteFitter.underHeading(texts, fields())), texts.size() == 1 ? topic : "");
        topic = "";
        return Optional.empty();
    }

    @Override
    public boolean growsOnPaste() {
        return true;
    }

    @Override
    public ObservableValue<?> changes() {
        return changes;
    }

    /** Called after each change of the form, for as long as the table is a part of it. */
    void refresh(int revision) {
        changes.set(appearance(revision));
    }

    /** Typing in another field of the form seldom changes a table, and a short one is quicker compared than drawn. */
    private Appearance appearance(int revision) {
        if (rows.size() > MOST_COMPARED_ROWS) {
            return new Appearance(List.of(), List.of(), revision);
        }
        List<GridCell> cells = new ArrayList<>();
        for (int row = 0; row < rowCount(); row++) {
            for (int column = 0; column < fields().size(); column++) {
                cells.add(cell(row, column));
            }
        }
        return new Appearance(columns(), cells, 0);
    }

    FieldState fieldState(int row, int column) {
        return fieldState(row < rows.size() ? rows.get(row) : Value.Entries.EMPTY, fields().get(column));
    }

    void insertRow() {
        if (grid.commit()) {
            List<Value.Entries> changed = new ArrayList<>(rows);
            changed.add(grid.selection().top(), Value.Entries.EMPTY);
            report(changed, "");
        }
    }

    void removeRows() {
        grid.cancel();
        GridSelection block = grid.selection();
        List<Value.Entries> changed = new ArrayList<>(rows);
        changed.subList(block.top(), Math.min(block.bottom() + 1, rows.size())).clear();
        report(changed, "");
        grid.select(GridSelection.cell(block.top(), block.left()));
    }

    /** The cell that the rule's refusal points at. */
    Optional<GridSelection> refusedCell() {
        List<String> paths = written.paths();
        return form.refusal().map(Refusal::field).flatMap(path -> {
            int row = paths.indexOf(path.startsWith(field.name() + "[") ? path.replaceFirst("].*", "]") : path);
            return row < 0 || path.isEmpty()
                    ? Optional.empty()
                    : Optional.of(GridSelection.cell(row, converter.columnOf(path, paths.get(row))));
        });
    }

    /** The rule's refusal, wherever in the table it points, with the row and column if it names them. */
    Optional<Message> problem() {
        return refusedCell().flatMap(cell -> firstFaultIn(cell.row())).or(() -> form.refusalWithin(field.name()));
    }

    private Optional<Message> firstFaultIn(int row) {
        for (int column = 0; column < fields().size(); column++) {
            Optional<Message> problem = problem(row, column);
            if (problem.isPresent()) {
                Message label = fields().get(column).label();
                return Optional.of(Message.of("form.problem.inCell", row + 1, label, problem.get()));
            }
        }
        return Optional.empty();
    }

    private Optional<Message> problem(int row, int column) {
        if (row >= rows.size() || rows.get(row).byName().isEmpty()) {
            return Optional.empty();
        }
        FieldState state = fieldState(row, column);
        Optional<Message> own = state.applies() ? state.problemInRow() : Optional.empty();
        boolean refused = refusedCell().equals(Optional.of(GridSelection.cell(row, column)));
        if (own.isPresent() || !refused) {
            return own;
        }
        boolean explainedBeside = IntStream.range(0, column)
                .anyMatch(earlier -> fieldState(row, earlier).problemInRow().isPresent());
        String path = written.paths().get(row) + "." + state.field().name();
        return explainedBeside
                ? Optional.empty()
                : form.refusalWithin(path).or(() -> form.refusal().map(Refusal::besideField));
    }

    /** Reports each keystroke in a cell, so that the result follows it. Escape restores the rows from before the typing. */
    private void followTyping() {
        GridSelection cell = grid.selection();
        if (!grid.typing().getValue()) {
            Optional<List<Value.Entries>> before = beforeTyping;
            beforeTyping = Optional.empty();
            before.ifPresent(original -> report(original, topic));
        } else if (rows.size() <= MOST_LIVE_ROWS && grid.choices().isEmpty()) {
            beforeTyping = beforeTyping.or(() -> Optional.of(rows));
            topic = form.topicOf(field.name() + ":" + cell.row() + ":" + cell.column());
            GridCellEdit typed =
                    new GridCellEdit(cell.row(), cell.column(), grid.draft().get());
            report(withTexts(beforeTyping.get(), List.of(typed)), topic);
        }
    }

    private List<Value.Entries> withTexts(List<Value.Entries> original, List<GridCellEdit> texts) {
        List<Value.Entries> changed = new ArrayList<>(original);
        for (GridCellEdit cell : texts) {
            while (changed.size() <= cell.row()) {
                changed.add(Value.Entries.EMPTY);
            }
            Value.Entries row = changed.get(cell.row());
            Field<?> column = fields().get(cell.column());
            Optional<Value> typed = fieldState(row, column).read(cell.text());
            changed.set(cell.row(), ValuePaths.put(row, column.name(), typed));
        }
        return changed;
    }

    private void report(List<Value.Entries> changed, String undoTopic) {
        take(changed);
        written = converter.write(rows.stream().map(this::withoutUnused).toList());
        form.set(field.name(), written.value(), undoTopic);
    }

    private void take(List<Value.Entries> changed) {
        int end = changed.size();
        while (end > 0 && changed.get(end - 1).byName().isEmpty()) {
            end--;
        }
        rows = List.copyOf(changed.subList(0, end));
        opened.set(opened.get() || !rows.isEmpty());
    }

    private Value.Entries withoutUnused(Value.Entries row) {
        return row.without(fields().stream()
                .filter(column -> !fieldState(row, column).applies())
                .map(Field::name)
                .toArray(String[]::new));
    }

    private FieldState fieldState(Value.Entries row, Field<?> column) {
        return form.entered().memberState(field, row, column, texts());
    }

    private Texts texts() {
        return form.workbench().texts();
    }
}
