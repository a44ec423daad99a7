package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.learn.LessonStepTariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.TariffTableDisplayText;
import pl.tariffworkbench.ui.screen.DocumentLinks;

/** A tariff's table, or the part of it round some cells, with those cells marked. */
final class TariffTableExcerptView extends VBox {
    static final int ALL_ROWS = Integer.MAX_VALUE;

    private static final Pattern LINE_OF_HEADING = Pattern.compile("(\\S.{0,13}|\\S+)(?:\\s+|$)");
    private static final String IN_USE = "in-use";
    private static final int MOST_COLUMNS_OF_A_PART = 4;

    private final Map<Label, LessonStepTariffCell> figures = new HashMap<>();

    /**
     * Draws the table of the first cell.
     *
     * @param cells the cells in use, all of one table
     * @param marked whether to highlight them
     */
    TariffTableExcerptView(List<LessonStepTariffCell> cells, int mostRows, boolean marked, Texts texts) {
        TariffVersion version = cells.get(0).version();
        TariffTable table = cells.get(0).table();
        TariffTableDisplayText words = new TariffTableDisplayText(version, table, texts);
        Set<TariffCellAddress> used =
                cells.stream().map(LessonStepTariffCell::address).collect(Collectors.toSet());
        boolean whole = mostRows == ALL_ROWS;
        List<TariffRow> rows = rowsAround(table, used, mostRows);
        List<TariffColumn> columns = columnsFor(table, rows, used, !whole);

        boolean bySymbol = !whole && TariffTableDisplayText.columnsOf(table).size() <= MOST_COLUMNS_OF_A_PART;

        GridPane grid = styled(new GridPane(), "excerpt-grid");
        if (columns.size() > 1 || columns.get(0).unit() != Unit.NONE) {
            grid.add(cell("", "excerpt-heading"), 0, 0);
            for (TariffColumn column : columns) {
                Label heading =
                        cell(inLines(bySymbol ? words.shortHeading(column) : words.heading(column)), "excerpt-heading");
                heading.setMinWidth(USE_PREF_SIZE);
                grid.add(heading, columns.indexOf(column) + 1, 0);
            }
        }
        for (TariffRow row : rows) {
            int at = rows.indexOf(row) + 1;
            Label heading = cell(words.heading(row), "excerpt-row");
            GridPane.setHgrow(heading, Priority.ALWAYS);
            heading.setMinWidth(columns.size() > 1 ? USE_PREF_SIZE : USE_COMPUTED_SIZE);
            if (marked && used.stream().anyMatch(address -> address.row().equals(row.id()))) {
                heading.getStyleClass().add(IN_USE);
            }
            grid.add(heading, 0, at);
            for (TariffColumn column : columns) {
                TariffCellAddress address = new TariffCellAddress(table.id(), row.id(), column.id());
                Label figure = cell(words.cell(row, column), "excerpt-figure");
                figure.setMinWidth(USE_PREF_SIZE);
                if (marked && used.contains(address)) {
                    figure.getStyleClass().add(IN_USE);
                    figure.setAccessibleText(texts.get("learn.cellInUse", heading.getText(), figure.getText()));
                }
                figures.put(figure, new LessonStepTariffCell(version, address));
                grid.add(figure, columns.indexOf(column) + 1, at);
            }
        }
        getStyleClass().add("excerpt");
        getChildren().addAll(paragraph(words.caption(), "caption"), grid);
    }

    /** Makes a click on a figure open the version's document there. */
    TariffTableExcerptView openingIn(DocumentLinks documents) {
        figures.forEach((label, cell) -> {
            if (documents.canOpen(cell.version())) {
                label.setCursor(Cursor.HAND);
                label.setOnMouseClicked(event -> documents.openCell(cell.version(), cell.address()));
            }
        });
        return this;
    }

    /** The rows in use, and as many of their nearest neighbours as there is room for. */
    private static List<TariffRow> rowsAround(TariffTable table, Set<TariffCellAddress> used, int most) {
        List<TariffRow> rows = table.rows();
        Set<String> ids = used.stream().map(TariffCellAddress::row).collect(Collectors.toSet());
        List<Integer> inUse =
                Lists.indexes(rows.size(), i -> ids.contains(rows.get(i).id()));
        ToIntFunction<Integer> distance =
                i -> inUse.stream().mapToInt(at -> Math.abs(at - i)).min().orElse(0);
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparingInt(distance))
                .limit(Math.max(most, inUse.size()))
                .sorted()
                .map(rows::get)
                .toList();
    }

    /** Columns that are blank in these rows are left out, and a part of a wide table keeps only those in use. */
    private static List<TariffColumn> columnsFor(
            TariffTable table, List<TariffRow> rows, Set<TariffCellAddress> used, boolean part) {
        List<TariffColumn> filled = TariffTableDisplayText.columnsOf(table).stream()
                .filter(column ->
                        rows.stream().anyMatch(row -> row.cell(column.id()).isPresent()))
                .toList();
        Set<String> ids = used.stream().map(TariffCellAddress::column).collect(Collectors.toSet());
        return part && filled.size() > MOST_COLUMNS_OF_A_PART
                ? filled.stream().filter(column -> ids.contains(column.id())).toList()
                : filled;
    }

    /** Wraps a heading between words, since a narrow label would break it within a word. */
    private static String inLines(String heading) {
        return LINE_OF_HEADING
                .matcher(heading)
                .results()
                .map(line -> line.group(1))
                .collect(Collectors.joining("\n"));
    }

    private static Label cell(String text, String styleClass) {
        Label label = paragraph(text, "excerpt-cell", styleClass);
        label.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        return label;
    }
}
