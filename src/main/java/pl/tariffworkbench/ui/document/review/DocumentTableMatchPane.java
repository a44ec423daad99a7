package pl.tariffworkbench.ui.document.review;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.captionFor;
import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.setStyleClass;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.document.matching.DocumentImportReviewState;
import pl.tariffworkbench.io.document.matching.PrintedTableMatch;
import pl.tariffworkbench.io.document.matching.PrintedTableMatcher;
import pl.tariffworkbench.io.document.matching.SingleAreaPrintedSubtable;
import pl.tariffworkbench.io.document.matching.VersionWithImportedTable;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Shows the selected printed table: its target table and columns in the version, its figures, and Skip and Accept. */
final class DocumentTableMatchPane extends VBox {

    private static final int COLUMN_WIDTH = 144;
    private static final int MOST_HEIGHT_OF_COLUMNS = 150;
    private static final int ARROW_WIDTH = 36;
    private static final int HEADING_LINES = 2;
    private static final int LONGEST_HEADING = 50;
    private static final int LONGEST_REMARK = 150;

    private final DocumentImportReviewViewModel model;
    private final DocumentImportFiguresViewModel figures;
    private final ViewContext context;
    private final GridView grid;
    private final FlowPane columns = new FlowPane(6, 4);
    private final List<DropDown<Optional<String>>> columnPickers = new ArrayList<>();
    private Optional<SingleAreaPrintedSubtable> partOfColumns = Optional.empty();

    DocumentTableMatchPane(DocumentImportReviewViewModel model, ViewContext context) {
        super(8);
        this.model = model;
        this.context = context;
        figures = model.figures();
        grid = withId("review-grid", growing(new GridView(context.text("editor.table"), figures.grid(), context)));
        grid.addCommand(context.text("document.review.leave"), figures::keepOldFigures);
        columns.setRowValignment(VPos.BOTTOM);
        getChildren().addAll(target(), scrollingColumns(), remarks(), grid, actions());
        setMinSize(0, 0);
        context.watch(model.review(), this::showColumns);
    }

    @Override
    public void requestFocus() {
        grid.requestFocus();
    }

    /** The title that a table has, or will have once its area is added. */
    static String titleOf(Optional<String> tableId, TariffVersion version, ViewContext context) {
        return tableId.map(id -> version.table(id)
                        .map(table -> context.text(table.title()))
                        .or(() -> TariffAreas.areaOf(id).map(area -> context.text("document.review.ratesOf", area)))
                        .orElse(context.text("document.review.rates")))
                .orElse(context.text("document.review.noTable"));
    }

    private Node target() {
        DropDown<Optional<String>> picker = withId(
                "review-target",
                new DropDown<>(id -> titleOf(id, figures.content().getValue().before(), context), model::chooseTable));
        picker.setPrefWidth(0);
        Button newArea =
                iconButton("review-new-area", context.text("version.area.add"), Feather.MAP_PIN, model::chooseNewArea);

        // A drop-down's items cannot be replaced while it is reporting a selection.
        context.watch(
                model.review(),
                changed -> Platform.runLater(() -> {
                    DocumentImportReviewState review = model.review().getValue();
                    Stream<String> ids = Stream.concat(
                            review.match().table().stream(),
                            review.matcher().targetsFor(review.match().part()).stream());
                    picker.show(withNone(ids.distinct()), review.match().table());
                    setShown(newArea, review.base().draft().family() == Family.DISTRIBUTION);
                }));
        return row(captionFor(picker, context.text("document.review.fills")), growing(fullWidth(picker)), newArea);
    }

    /** The column drop-downs scroll when there are many, to leave room for the grid. */
    private Node scrollingColumns() {
        ScrollPane pane = scrolling(columns);
        VBox.setVgrow(pane, Priority.NEVER);
        pane.setMinHeight(USE_PREF_SIZE);
        pane.setPrefHeight(0);
        pane.visibleProperty().bind(columns.visibleProperty());
        pane.managedProperty().bind(columns.visibleProperty());
        // The height changes during a layout, when asking for another would be ignored.
        columns.heightProperty()
                .subscribe(() -> Platform.runLater(
                        () -> pane.setPrefHeight(Math.min(MOST_HEIGHT_OF_COLUMNS, columns.getHeight()))));
        return pane;
    }

    /** Rebuilds the drop-downs only for another printed table, so that the focus is not lost. */
    private void showColumns(DocumentImportReviewState review) {
        PrintedTableMatch match = review.match();
        if (!partOfColumns.equals(Optional.of(match.part()))) {
            partOfColumns = Optional.of(match.part());
            columnPickers.clear();
            columns.getChildren().clear();
            match.part().columns().forEach(this::addColumn);
        }
        Optional<TariffTable> table = figures.content().getValue().table();
        setShown(columns, table.isPresent() && !columnPickers.isEmpty());
        List<Optional<String>> choices = withNone(table.stream()
                .flatMap(found -> PrintedTableMatcher.numberColumns(found).stream())
                .map(TariffColumn::id));
        for (int index = 0; index < columnPickers.size(); index++) {
            DropDown<Optional<String>> picker = columnPickers.get(index);
            picker.show(choices, Optional.ofNullable(match.columns().get(index)));
            picker.pseudoClassStateChanged(Styles.STATE_DANGER, match.guessed().contains(index));
        }
    }

    private void addColumn(SingleAreaPrintedSubtable.Column printed) {
        int index = columnPickers.size();
        List<String> lines = printed.headings();
        String heading = lines.isEmpty()
                ? context.text("document.review.column", index + 1)
                : String.join(" ", lines.subList(Math.max(0, lines.size() - HEADING_LINES), lines.size()));
        DropDown<Optional<String>> picker = withId(
                "review-column-" + index,
                new DropDown<>(this::columnTitle, chosen -> model.chooseColumn(index, chosen)));
        picker.getStyleClass().add("column-choice");
        picker.setAccessibleText(heading);
        // Left alone, it would be as wide as its longest choice, and few would fit in a row.
        picker.valueProperty().subscribe(chosen -> {
            Text shown = new Text(picker.getConverter().toString(chosen));
            keepWidth(picker, Math.max(COLUMN_WIDTH, shown.getLayoutBounds().getWidth() + ARROW_WIDTH));
        });
        columnPickers.add(picker);

        Label label = hint(TextShortener.cut(heading, LONGEST_HEADING));
        label.setTooltip(lines.isEmpty() ? null : new Tooltip(printed.text()));
        label.setLabelFor(picker);
        keepWidth(label, COLUMN_WIDTH);
        columns.getChildren().add(new VBox(2, label, picker));
    }

    private String columnTitle(Optional<String> columnId) {
        return columnId.flatMap(id -> figures.content().getValue().table().flatMap(table -> table.column(id)))
                .map(column -> context.text(column.title()))
                .orElse(context.text("document.review.noColumn"));
    }

    private static List<Optional<String>> withNone(Stream<String> ids) {
        return Stream.concat(ids.map(Optional::of), Stream.of(Optional.<String>empty()))
                .toList();
    }

    private Node remarks() {
        Label warnings = withId("review-warnings", paragraph("", "document-note", Styles.TEXT_SMALL));
        Label remarks = withId("review-remarks", hint(""));
        context.watch(figures.content(), content -> {
            VersionWithImportedTable filled = content.filled();
            boolean unmatched = content.table().isEmpty() && filled.warnings().isEmpty();
            showText(warnings, joined(filled.warnings()));
            showText(remarks, unmatched ? context.text("document.review.chooseTable") : joined(filled.remarks()));
        });
        return new VBox(4, warnings, remarks);
    }

    private String joined(List<Message> messages) {
        return messages.stream()
                .map(message -> TextShortener.cut(context.text(message), LONGEST_REMARK))
                .collect(Collectors.joining(" "));
    }

    private Node actions() {
        Runnable nextFlagged = Focus.returningTo(grid, figures::nextFlagged);
        Button flagged = button("review-flagged", "", Feather.ALERT_TRIANGLE, nextFlagged, Styles.FLAT, Styles.DANGER);
        flagged.setTooltip(new Tooltip(context.text("document.review.nextFlagged")));
        Button skip = button("review-skip", context.text("document.review.skip"), Focus.returningTo(grid, model::skip));
        Button accept = button(
                "review-accept",
                context.text("document.review.accept"),
                Feather.CHECK,
                Focus.returningTo(grid, model::accept));
        accept.setTooltip(new Tooltip(DocumentImportReviewView.ACCEPT.getDisplayText()));
        context.watch(model.review(), review -> {
            VersionWithImportedTable filled = figures.content().getValue().filled();
            flagged.setText(context.text("document.review.flagged", filled.flagged()));
            setShown(flagged, filled.flagged() > 0);
            boolean open = review.statusOf(review.current()) != DocumentImportReviewState.Status.ACCEPTED;
            accept.setDisable(!open || filled.figures().isEmpty());
            setStyleClass(accept, Styles.ACCENT, open);
        });
        return row(flagged, spacer(), skip, accept);
    }
}
