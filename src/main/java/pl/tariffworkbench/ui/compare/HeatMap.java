package pl.tariffworkbench.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.ChangeWording;
import pl.tariffworkbench.analysis.compare.FigureChange;
import pl.tariffworkbench.analysis.compare.Heat;
import pl.tariffworkbench.analysis.compare.RowChange;
import pl.tariffworkbench.analysis.compare.TableChange;
import pl.tariffworkbench.analysis.compare.Verdict;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.ViewContext;

/** A table of both versions. Each shade comes with an arrow and a signed figure, so colour is never the only sign. */
final class HeatMap extends TableView<RowChange> {

    /** A cell's padding and borders, in pixels. */
    private static final int MARGINS = 20;

    private static final int WIDEST_COLUMN = 460;

    /** The style sheet's sizes of text, for measuring a cell before it is shown. */
    private static final int TEXT = 13;

    private static final int SMALL_TEXT = 12;

    private final ViewContext context;
    private final List<Double> neededWidths = new ArrayList<>();

    HeatMap(Consumer<Optional<FigureChange>> whenFocused, ViewContext context) {
        this.context = context;
        setId("compare-heat-map");
        getStyleClass().addAll("heat-map", Styles.BORDERED);
        setPlaceholder(Nodes.hint(context.text("compare.noChangedRows")));
        getSelectionModel().setCellSelectionEnabled(true);
        getSelectionModel().getSelectedCells().addListener((InvalidationListener)
                cells -> whenFocused.accept(selectedFigure()));
        widthProperty().addListener((property, before, width) -> fitColumns());
    }

    static String shade(int heat) {
        return (heat > 0 ? "rise-" : "fall-") + Math.abs(heat);
    }

    static String arrow(int heat) {
        return heat > 0 ? "▲ " : "▼ ";
    }

    void show(TablesViewModel.Shown shown) {
        getSelectionModel().clearSelection();
        setAccessibleText(context.text(shown.table().title()));
        getColumns().clear();
        neededWidths.clear();
        getItems().setAll(shown.rows());
        addColumn(context.texts().clause(shown.table().clause()), this::name);
        for (TariffColumn column : shown.columns()) {
            boolean uniform = isUniform(shown.table(), column);
            String unit = uniform ? context.texts().unit(column.unit()) : "";
            addColumn(
                            (context.text(column.title()) + "\n" + unit).strip(),
                            row -> row.figure(column.id())
                                    .map(figure -> figure(figure, !uniform))
                                    .orElseGet(VBox::new))
                    .setId(column.id());
        }
        scrollTo(0);
        fitColumns();
    }

    private TableColumn<RowChange, RowChange> addColumn(String title, Function<RowChange, VBox> content) {
        Text ruler = new Text();
        ruler.setFont(Font.font(null, FontWeight.BOLD, TEXT));
        ruler.setText(title);
        double widest = ruler.getLayoutBounds().getWidth();
        for (RowChange row : getItems()) {
            for (Node line : content.apply(row).getChildren()) {
                ruler.setFont(Font.font(line.getStyleClass().contains(Styles.TEXT_SMALL) ? SMALL_TEXT : TEXT));
                ruler.setText(((Label) line).getText());
                widest = Math.max(widest, ruler.getLayoutBounds().getWidth());
            }
        }
        neededWidths.add(Math.min(widest + MARGINS, WIDEST_COLUMN));
        TableColumn<RowChange, RowChange> column = column(title, content);
        getColumns().add(column);
        return column;
    }

    /** Each column has the width that its texts need, and a share of any that is left. */
    private void fitColumns() {
        double spare = getWidth()
                - Nodes.GAP
                - neededWidths.stream().mapToDouble(Double::doubleValue).sum();
        for (int i = 0; i < neededWidths.size(); i++) {
            getColumns().get(i).setPrefWidth(neededWidths.get(i) + Math.max(0, spare) / neededWidths.size());
        }
    }

    private Optional<FigureChange> selectedFigure() {
        return getSelectionModel().getSelectedCells().stream()
                .filter(cell -> cell.getTableColumn() != null
                        && cell.getRow() >= 0
                        && cell.getRow() < getItems().size())
                .findFirst()
                .flatMap(cell -> getItems()
                        .get(cell.getRow())
                        .figure(String.valueOf(cell.getTableColumn().getId())));
    }

    private static String textOf(VBox cell) {
        return cell.getChildren().stream().map(line -> ((Label) line).getText()).collect(Collectors.joining("\n"));
    }

    private static boolean isUniform(TableChange table, TariffColumn column) {
        return table.rows().stream()
                .flatMap(row -> row.figure(column.id()).stream())
                .allMatch(figure -> figure.unit() == column.unit() && figure.verdict() != Verdict.OTHER_UNIT);
    }

    private VBox name(RowChange row) {
        VBox box = Nodes.styled(new VBox(new Label(context.text(row.title()))), "row-name");
        ChangeWording.presence(row)
                .ifPresent(presence -> box.getChildren()
                        .add(Nodes.label(context.text(presence), Styles.TEXT_SMALL, Styles.TEXT_BOLD)));
        return box;
    }

    private VBox figure(FigureChange figure, boolean withUnit) {
        int heat = figure.shift().map(Heat::of).orElse(0);
        String change = context.text(ChangeWording.headline(figure));
        if (heat != 0) {
            change = arrow(heat) + change;
        }
        if (heat != 0 && figure.percent().isPresent()) {
            change = context.text(
                    "core.cited",
                    change,
                    ChangeWording.difference(figure.shift().orElseThrow()));
        }
        VBox box = Nodes.styled(
                new VBox(
                        new Label(context.text(
                                figure.differs()
                                        ? ChangeWording.values(figure, withUnit)
                                        : ChangeWording.value(figure.after(), withUnit))),
                        Nodes.styled(new Label(change), Styles.TEXT_SMALL, "change")),
                "figure",
                heat == 0 ? figure.verdict().code() : shade(heat));

        ChangeWording.nominal(figure)
                .ifPresent(nominal ->
                        box.getChildren().add(Nodes.styled(new Label(context.text(nominal)), Styles.TEXT_SMALL)));
        return box;
    }

    private static TableColumn<RowChange, RowChange> column(String title, Function<RowChange, VBox> content) {
        TableColumn<RowChange, RowChange> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> new SimpleObjectProperty<>(row.getValue()));
        column.setCellFactory(ignored -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable RowChange row, boolean empty) {
                super.updateItem(row, empty);
                VBox box = row == null || empty ? new VBox() : content.apply(row);
                String text = textOf(box);
                setGraphic(box);
                setAccessibleText(text);
                setTooltip(text.isEmpty() ? null : new Tooltip(text));
            }
        });
        return column;
    }
}
