package pl.tariffworkbench.ui.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import pl.tariffworkbench.analysis.learn.PictureKind;
import pl.tariffworkbench.analysis.learn.picture.AllocationTablePicture;
import pl.tariffworkbench.analysis.learn.picture.AllocationTablePicture.Row;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.CellFactories;
import pl.tariffworkbench.ui.controls.KeyActions;
import pl.tariffworkbench.ui.controls.MenuButtonFactory;
import pl.tariffworkbench.ui.controls.TableColumns;
import pl.tariffworkbench.ui.grid.TabSeparatedText;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A table of an allocation, with a row for each party and a total. Ctrl+C copies it for Excel. */
final class AllocationTableView extends TableView<AllocationTablePicture.Row> {

    private static final PseudoClass TOTAL = PseudoClass.getPseudoClass("total");
    private static final double ROW_HEIGHT = 28;
    private static final double HEADER_HEIGHT = 42;
    private static final int MOST_ROWS_IN_VIEW = 8;
    private static final double NAME_WIDTH = 200;
    private static final double FIGURE_WIDTH = 160;

    private final Texts texts;
    private AllocationTablePicture shown = new AllocationTablePicture(List.of(), List.of(), Optional.empty());

    AllocationTableView(ViewContext context) {
        texts = context.texts();
        setId("shares");
        getStyleClass().add("shares");
        setAccessibleText(texts.of(PictureKind.SHARES.label()));
        setFixedCellSize(ROW_HEIGHT);
        setMinHeight(USE_PREF_SIZE);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        CellFactories.markRows(this, TOTAL, row -> shown.total().equals(Optional.of(row)));

        Runnable copy = () -> context.desktop().clipboard().copy(asTabbedText());
        setContextMenu(new ContextMenu(MenuButtonFactory.item(texts.get("controls.table.copy"), copy)));
        KeyActions.intercept(this, key -> key.isShortcutDown() && key.getCode() == KeyCode.C, copy);
    }

    void show(AllocationTablePicture table) {
        boolean sameColumns = table.headings().equals(shown.headings());
        shown = table;
        if (!sameColumns) {
            getItems().clear();
            List<TableColumn<Row, ?>> columns = new ArrayList<>();
            columns.add(TableColumns.drawn(heading(0), NAME_WIDTH, this::drawName));
            IntStream.range(1, table.headings().size()).forEach(column -> columns.add(figuresColumn(column)));
            getColumns().setAll(columns);
        }
        getItems()
                .setAll(Stream.concat(table.rows().stream(), table.total().stream())
                        .toList());
        setPrefHeight(HEADER_HEIGHT
                + ROW_HEIGHT * Math.min(MOST_ROWS_IN_VIEW, getItems().size()));
    }

    private TableColumn<Row, Row> figuresColumn(int column) {
        return TableColumns.figures(
                heading(column), FIGURE_WIDTH, row -> texts.quantity(row.cells().get(column - 1)));
    }

    /** Column 0 holds the names. */
    private String heading(int column) {
        return texts.of(shown.headings().get(column));
    }

    /** A user's own name may be longer than its column. */
    private void drawName(TableCell<Row, Row> cell, Row row) {
        cell.setText(texts.of(row.name()));
        cell.setTooltip(new Tooltip(cell.getText()));
    }

    /** Units go to the headings, so that Excel takes the cells as numbers. */
    private String asTabbedText() {
        List<String> headings = new ArrayList<>(List.of(heading(0)));
        for (Quantity cell : getItems().get(0).cells()) {
            headings.add((heading(headings.size()) + " " + texts.unit(cell.unit())).strip());
        }
        List<List<String>> rows = new ArrayList<>(List.of(headings));
        for (Row row : getItems()) {
            List<String> line = new ArrayList<>(List.of(texts.of(row.name())));
            row.cells().forEach(cell -> line.add(withoutSpaces(cell)));
            rows.add(line);
        }
        return TabSeparatedText.write(rows);
    }

    private String withoutSpaces(Quantity cell) {
        return texts.numbers().of(cell.value()).replace(String.valueOf(NumberFormatter.NO_BREAK_SPACE), "");
    }
}
