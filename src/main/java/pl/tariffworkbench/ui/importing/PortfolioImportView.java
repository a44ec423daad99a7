package pl.tariffworkbench.ui.importing;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.input.DayKind;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.RowProblem;
import pl.tariffworkbench.io.portfolio.ColumnUse;
import pl.tariffworkbench.io.portfolio.Portfolio;
import pl.tariffworkbench.io.portfolio.Slot;
import pl.tariffworkbench.io.table.TableFile;
import pl.tariffworkbench.text.DateParser;
import pl.tariffworkbench.ui.controls.FigureTile;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.ViewContext;
import pl.tariffworkbench.ui.importing.PortfolioPreview.CheckedRow;

/** The mapping on the left, and on the right what it makes of the rows. */
final class PortfolioImportView extends BorderPane {

    private static final int LETTER_WIDTH = 8;
    private static final int CELL_PADDING = 30;
    private static final int WIDEST_COLUMN = 200;

    private final PortfolioImportViewModel model;
    private final ViewContext context;
    private final ChoiceField<String> sheet;
    private final ChoiceField<Rule> rule;
    private final ConventionFields conventions;
    private final MappingForm mapping;
    private final Label mappingHint = Nodes.withId("import-hint", Nodes.hint(""));
    private final FigureTile good = new FigureTile("import-good", Styles.TITLE_3);
    private final FigureTile bad = new FigureTile("import-bad", Styles.TITLE_3);
    private final FigureTile net = new FigureTile("import-net", Styles.TITLE_3);
    private final Label unknown = Nodes.withId("import-unknown", Nodes.paragraph("", "import-warning"));
    private final TableView<CheckedRow> rows = Nodes.withId("import-rows", new TableView<>());
    private final Label cause = Nodes.withId("import-cause", Nodes.paragraph("", "import-warning"));
    private final MessagesTab problems;
    private final MessagesTab notes;
    private final CheckBox withRefused = Nodes.withId("import-refused", new CheckBox());
    private final Button add;
    private final Button open;

    PortfolioImportView(PortfolioImportViewModel model, Runnable saveTemplate, Runnable close, ViewContext context) {
        this.model = model;
        this.context = context;
        sheet = ChoiceField.ofSheets(model.source(), model::chooseSheet, context);
        rule = new ChoiceField<>(
                "import-rule",
                context.text("import.defaultRule"),
                choice -> context.text(choice.title()),
                model::chooseRule,
                context);
        conventions = new ConventionFields(model::conventions, model::answer, context);
        mapping = new MappingForm(model, context);
        problems = new MessagesTab("import-problems", "import.tab.problems", context);
        notes = new MessagesTab("import-notes", "import.tab.notes", context);
        add = Nodes.button("import-add", context.text("import.add"), () -> {
            model.addToOpenCase();
            close.run();
        });
        open = Nodes.button(
                "import-open",
                context.text("import.openNew"),
                () -> {
                    if (model.openAsNewCase()) {
                        close.run();
                    }
                },
                Styles.ACCENT);
        open.setDefaultButton(true);

        Button template = Nodes.button(
                "import-template", context.text("import.menu.template"), Feather.DOWNLOAD, saveTemplate, Styles.FLAT);
        VBox form = Nodes.column(
                ImportWindow.title(model.source()),
                sheet,
                rule,
                conventions,
                new VBox(2, Nodes.subheading(context.text("import.mapping.title")), mappingHint),
                mapping,
                template);
        setLeft(Nodes.styled(Nodes.scrolling(form), "import-form", "wide"));
        setCenter(results());
        setBottom(ImportWindow.footer(model.busy(), withRefused, close, context, add, open));

        Nodes.setShown(rule, false);
        Nodes.setShown(unknown, false);
        Nodes.setShown(withRefused, false);
        context.link(withRefused.selectedProperty(), model.withRefused());
        context.watch(
                model.preview(),
                preview -> preview.ifPresentOrElse(
                        this::show, () -> rows.getItems().clear()));
        context.watch(model.withRefused(), chosen -> enableActions());
        context.watch(model.busy(), busy -> enableActions());
    }

    private Node results() {
        PreviewColumns.flag(rows, row -> row.problem() != null);
        rows.setAccessibleText(context.text("import.tab.rows"));
        rows.setPlaceholder(new Label());
        rows.getSelectionModel().selectedItemProperty().subscribe(this::showCause);
        TabPane tabs = new TabPane(
                new Tab(
                        context.text("import.tab.rows"),
                        Nodes.styled(Nodes.column(Nodes.growing(rows), cause), "tab-page")),
                problems,
                notes);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        VBox results = Nodes.styled(
                Nodes.column(Nodes.styled(new HBox(good, bad, net), "tiles"), unknown, Nodes.growing(tabs)), "page");
        results.setMinSize(0, 0);
        return results;
    }

    private void show(PortfolioPreview preview) {
        Portfolio portfolio = preview.portfolio();
        sheet.show(model.source().sheets(), model.source().sheet());
        Nodes.setShown(
                rule,
                !portfolio.namesRules()
                        || portfolio.defaultRule().isPresent()
                        || portfolio.rows().stream()
                                .anyMatch(row -> row.item().rule().isEmpty()));
        rule.show(
                model.rules(),
                portfolio.defaultRule().orElse(null),
                "",
                portfolio.namesRules() || portfolio.defaultRule().isPresent() ? "" : context.text("import.open"));
        conventions.show(portfolio.questions(), model.conventions());
        mappingHint.setText(context.text(model.isRecalled() ? "import.mapping.recalled" : "import.mapping.hint"));
        mapping.show(portfolio);

        List<RowProblem> found = preview.problems();
        good.show(
                context.text("import.tile.good"),
                context.text("core.itself", preview.rows().size() - found.size()));
        bad.show(context.text("import.tile.bad"), context.text("core.itself", found.size()));
        net.show(context.text("import.tile.net"), context.texts().money(preview.net()));
        List<String> unread = portfolio.columns(ColumnUse.Status.UNKNOWN).stream()
                .map(ColumnUse::heading)
                .toList();
        unknown.setText(context.text("import.unknownColumns", Value.of(String.join(", ", unread))));
        Nodes.setShown(unknown, !unread.isEmpty());
        problems.show(found.stream().map(RowProblem::message).toList());
        notes.show(portfolio.notes());
        withRefused.setText(context.text("import.withRefused", preview.refused()));
        Nodes.setShown(withRefused, preview.refused() > 0);
        showRows(preview);
        enableActions();
    }

    private void showRows(PortfolioPreview preview) {
        List<TableColumn<CheckedRow, String>> columns = new ArrayList<>();
        columns.add(PreviewColumns.figures(
                context.text("import.row"), 66, row -> String.valueOf(row.row().number())));
        columns.add(PreviewColumns.figures(
                context.text("core.total.net"),
                130,
                row -> row.problem() == null ? context.texts().money(row.net()) : context.text("import.badRow")));
        for (ColumnUse use : preview.portfolio().columns(ColumnUse.Status.READ)) {
            Function<CheckedRow, String> content = row -> contentOf(row, use);
            int letters = preview.rows().stream()
                    .limit(TableFile.TOP_ROWS)
                    .map(content)
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            int width =
                    Math.min(WIDEST_COLUMN, Math.max(letters, use.heading().length()) * LETTER_WIDTH + CELL_PADDING);
            boolean figures = use.slot() != null && use.slot().kind() instanceof NumberKind;
            columns.add(
                    figures
                            ? PreviewColumns.figures(use.heading(), width, content)
                            : PreviewColumns.text(use.heading(), width, content));
        }
        rows.getColumns().setAll(columns);
        rows.setPlaceholder(
                Nodes.label(preview.rows().isEmpty() ? context.text("import.noRows") : "", Styles.TEXT_MUTED));
        rows.getItems().setAll(preview.rows());
        preview.rows().stream().filter(row -> row.problem() != null).findFirst().ifPresent(this::showCause);
    }

    private void showCause(@Nullable CheckedRow row) {
        RowProblem problem = row == null ? null : row.problem();
        cause.setText(problem == null ? "" : context.text(problem.message()));
        Nodes.setShown(cause, problem != null);
    }

    /** Numbers and days are shown as they were understood, so that a misreading can be seen. */
    private String contentOf(CheckedRow row, ColumnUse use) {
        Slot slot = requireNonNull(use.slot());
        Optional<Value> value = row.row().item().inputs().find(slot.name());
        if (value.isPresent() && value.get() instanceof Value.Numeric) {
            return context.texts().value(value.get());
        }
        if (value.isPresent() && slot.kind() instanceof DayKind) {
            return DateParser.parse(context.texts().value(value.get()))
                    .found()
                    .map(context.texts().dates()::day)
                    .orElse("");
        }
        String written = row.row().cells().cell(use.index()).text();
        return slot.name().equals("rule") ? context.text(model.titleOf(row.row().item())) : written;
    }

    private void enableActions() {
        boolean ready = !model.busy().getValue() && !model.items().isEmpty();
        add.setDisable(!ready);
        open.setDisable(!ready);
    }
}
