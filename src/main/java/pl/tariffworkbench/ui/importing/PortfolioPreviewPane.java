package pl.tariffworkbench.ui.importing;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;
import static pl.tariffworkbench.ui.controls.TableColumns.figures;
import static pl.tariffworkbench.ui.controls.TableColumns.text;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.portfolio.PortfolioColumnUse;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.ui.controls.CaptionedAmount;
import pl.tariffworkbench.ui.importing.PricedPortfolioPreview.CheckedRow;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Previews a portfolio: its counts and net total, its rows as parsed, and its problems and notes. */
final class PortfolioPreviewPane extends VBox {

    private static final int LETTER_WIDTH = 8;
    private static final int CELL_PADDING = 24;
    private static final int WIDEST_COLUMN = 320;

    private final ViewContext context;
    private final PortfolioCellPreviewFormatter parsedCells;
    private final CaptionedAmount good = new CaptionedAmount("import-good", Styles.TITLE_3);
    private final CaptionedAmount bad = new CaptionedAmount("import-bad", Styles.TITLE_3);
    private final CaptionedAmount net = new CaptionedAmount("import-net", Styles.TITLE_3);
    private final Label unknown = withId("import-unknown", paragraph("", "import-warning"));
    private final TableView<CheckedRow> rows =
            ImportViewParts.previewTable("import-rows", row -> row.problem() != null);
    private final Label cause = withId("import-cause", paragraph("", "import-warning"));
    private final ImportMessagesTab problems;
    private final ImportMessagesTab notes;

    PortfolioPreviewPane(Calculator calculator, ViewContext context) {
        super(GAP);
        this.context = context;
        parsedCells = new PortfolioCellPreviewFormatter(calculator, context.texts());
        problems = new ImportMessagesTab("import-problems", "import.tab.problems", context);
        notes = new ImportMessagesTab("import-notes", "import.tab.notes", context);

        rows.setAccessibleText(context.text("import.tab.rows"));
        rows.setPlaceholder(new Label());
        // So that the arrow keys reach the columns that are out of view.
        rows.getSelectionModel().setCellSelectionEnabled(true);
        rows.getSelectionModel()
                .selectedItemProperty()
                .subscribe(row -> showCause(Optional.ofNullable(row).map(CheckedRow::problem)));
        Tab preview = new Tab(context.text("import.tab.rows"), styled(column(growing(rows), cause), "tab-page"));
        TabPane tabs = ImportViewParts.previewTabs(preview, problems, notes);

        setShown(unknown, false);
        getStyleClass().add("page");
        setMinSize(0, 0);
        getChildren().addAll(styled(new HBox(good, bad, net), "tiles"), unknown, tabs);
    }

    void clear() {
        rows.setPlaceholder(new Label());
        rows.getItems().clear();
    }

    void show(PricedPortfolioPreview preview) {
        List<ImportRowProblem> found = preview.problems();
        good.show(
                context.text("import.tile.good"),
                context.text("core.itself", preview.rows().size() - found.size()));
        bad.show(context.text("import.tile.bad"), context.text("core.itself", found.size()));
        net.show(context.text("import.tile.net"), context.texts().money(preview.net()));

        List<String> unread = preview.portfolio().columns(PortfolioColumnUse.Status.UNKNOWN).stream()
                .map(PortfolioColumnUse::heading)
                .toList();
        showText(
                unknown,
                unread.isEmpty() ? "" : context.text("import.unknownColumns", Value.of(String.join(", ", unread))));

        problems.show(found.stream().map(ImportRowProblem::message).toList());
        notes.show(preview.portfolio().notes());
        showRows(preview);
    }

    private void showRows(PricedPortfolioPreview preview) {
        List<TableColumn<CheckedRow, CheckedRow>> columns = new ArrayList<>();
        columns.add(figures(
                context.text("import.row"), 72, row -> String.valueOf(row.row().number())));
        columns.add(figures(
                context.text("core.total.net"),
                140,
                row -> row.problem() == null ? context.texts().money(row.net()) : context.text("import.badRow")));
        preview.portfolio().columns().stream()
                .filter(use -> use.status() == PortfolioColumnUse.Status.READ
                        || use.status() == PortfolioColumnUse.Status.UNKNOWN)
                .forEach(use -> columns.add(columnOf(use, preview.rows())));

        rows.getColumns().setAll(columns);
        rows.setPlaceholder(label(context.text("import.noRows"), Styles.TEXT_MUTED));
        rows.getItems().setAll(preview.rows());
        showCause(preview.problems().stream().findFirst());
    }

    private TableColumn<CheckedRow, CheckedRow> columnOf(PortfolioColumnUse use, List<CheckedRow> all) {
        Function<CheckedRow, String> content = row -> parsedCells.of(row.row(), use);
        int letters = Stream.concat(
                        Stream.of(use.heading()),
                        all.stream().limit(CsvOrXlsxTable.TOP_ROWS).map(content))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        int width = Math.min(WIDEST_COLUMN, letters * LETTER_WIDTH + CELL_PADDING);
        return use.target() != null && use.target().kind() instanceof NumberFieldKind
                ? figures(use.heading(), width, content)
                : text(use.heading(), width, content);
    }

    private void showCause(Optional<ImportRowProblem> problem) {
        showText(cause, context.textOrEmpty(problem.map(ImportRowProblem::message)));
    }
}
