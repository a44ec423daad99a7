package pl.tariffworkbench.ui.quote.archive;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.searchField;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Separator;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.offer.OfferStatus;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.domain.cases.SentOfferRevision;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.SearchTextNormalizer;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.CellFactories;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.controls.MenuButtonFactory;
import pl.tariffworkbench.ui.controls.TableColumns;
import pl.tariffworkbench.ui.quote.archive.OfferArchiveViewModel.Row;
import pl.tariffworkbench.ui.quote.shared.LabelledControlFactory;
import pl.tariffworkbench.ui.quote.shared.SellerCautionsView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The list of offers, with their folder and numbering below it. */
public final class OfferArchiveView extends VBox {
    private static final int PATTERN_WIDTH = 280;
    private static final int MOST_PROBLEMS_SHOWN = 2;

    private final OfferArchiveViewModel model;
    private final ViewContext context;
    private final Texts texts;
    private final TableView<Row> table = withId("archive-table", growing(new TableView<>()));

    public OfferArchiveView(OfferArchiveViewModel model, ViewContext context) {
        super(GAP);
        this.model = model;
        this.context = context;
        this.texts = context.texts();
        getStyleClass().add("page");
        setMinSize(0, 0);

        setUpTable();
        SellerCautionsView problems = new SellerCautionsView("archive-problems");
        context.watch(
                model.problems(),
                found -> problems.show(
                        found.stream().limit(MOST_PROBLEMS_SHOWN).map(texts::of).toList()));
        getChildren().addAll(header(), problems, table, selection(), new Separator(), settings());
        Focus.requestLater(this, "#archive-search");
    }

    private Node header() {
        TextField search = growing(searchField("archive-search", texts.get("archive.search")));
        context.link(search.textProperty(), model.search());

        DropDown<Optional<OfferStatus>> status = withId(
                "archive-status",
                new DropDown<>(
                        chosen -> texts.of(chosen.map(OfferStatus::label).orElse(Message.of("archive.anyStatus"))),
                        model.status()::set));
        status.setAccessibleText(texts.get("archive.column.status"));
        context.watch(model.status(), chosen -> status.show(DropDown.noneOr(List.of(OfferStatus.values())), chosen));

        return row(
                search,
                status,
                iconButton("archive-reload", texts.get("archive.reload"), Feather.REFRESH_CW, model::reload),
                button("archive-keep", texts.get("archive.keep"), Feather.SAVE, model::keepOpenCase),
                button("archive-new", texts.get("archive.new"), Feather.PLUS, model::startNew));
    }

    private void setUpTable() {
        table.getStyleClass().add(Styles.DENSE);
        table.setAccessibleText(texts.get("quote.page.archive"));
        table.setPlaceholder(paragraph(texts.get("archive.none"), Styles.TEXT_MUTED));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setPrefHeight(0);
        table.getColumns().setAll(columns());
        table.setOnMouseClicked(click -> {
            if (click.getClickCount() == 2 && isInRow(click.getPickResult().getIntersectedNode())) {
                withSelected(model::open);
            }
        });
        context.watch(model.rows(), rows -> {
            Optional<Path> selected =
                    CellFactories.selectedIn(table).map(row -> row.offer().file());
            table.getItems().setAll(rows);
            table.sort();
            table.getItems().stream()
                    .filter(row -> selected.equals(Optional.of(row.offer().file())))
                    .findFirst()
                    .ifPresentOrElse(table.getSelectionModel()::select, table.getSelectionModel()::selectFirst);
        });
    }

    private List<TableColumn<Row, Row>> columns() {
        return List.of(
                sortable("send.number", 150, row -> row.offer().number()),
                numbers("archive.column.revision", 85, row -> BigDecimal.valueOf(row.revision())),
                sortable("quote.customer", 270, Row::customerAndTitle),
                sortable(
                        "archive.column.status",
                        115,
                        row -> texts.of(row.status().label())),
                days("offer.date", 115, SentOfferRevision::date, row -> Optional.empty()),
                days("offer.validUntil", 225, SentOfferRevision::validUntil, model::timeLeft),
                numbers("offer.row.net", 135, Row::net));
    }

    private TableColumn<Row, Row> numbers(String key, double width, Function<Row, @Nullable BigDecimal> number) {
        return TableColumns.numbers(texts.get(key), width, number, texts.numbers()::of);
    }

    private static boolean isInRow(@Nullable Node node) {
        return node != null && (node instanceof TableRow<?> row ? !row.isEmpty() : isInRow(node.getParent()));
    }

    private TableColumn<Row, Row> sortable(String key, double width, Function<Row, String> text) {
        return TableColumns.sortedBy(
                row -> SearchTextNormalizer.plain(text.apply(row)), TableColumns.text(texts.get(key), width, text));
    }

    private TableColumn<Row, Row> days(
            String key,
            double width,
            Function<SentOfferRevision, LocalDate> day,
            Function<Row, Optional<Message>> remark) {
        Function<Row, String> text =
                row -> row.sent().map(day).map(texts.dates()::day).orElse("")
                        + remark.apply(row)
                                .map(words -> " (" + texts.of(words) + ")")
                                .orElse("");
        return TableColumns.sortedBy(
                row -> row.sent().map(day).orElse(LocalDate.MAX), TableColumns.text(texts.get(key), width, text));
    }

    private Node selection() {
        Label remarks = withId("archive-remarks", hint(""));
        Button open = button("archive-open", texts.get("archive.open"), () -> withSelected(model::open), Styles.ACCENT);
        open.setDefaultButton(true);
        Button copy = button("archive-copy", texts.get("archive.copy"), Feather.COPY, () -> withSelected(model::copy));
        MenuButton answer = MenuButtonFactory.named("archive-answer", texts.get("archive.answer"));
        for (OfferHistory.Answer given : OfferHistory.Answer.values()) {
            Runnable recording = () -> withSelected(row -> model.recordAnswer(row, given));
            answer.getItems().add(MenuButtonFactory.item(texts.get("archive.answer." + given.code()), recording));
        }
        context.watch(table.getSelectionModel().selectedItemProperty(), row -> {
            Optional<Row> selected = Optional.ofNullable(row);
            showText(remarks, selected.map(model::remarksOn).orElse(""));
            open.setDisable(selected.isEmpty());
            copy.setDisable(selected.isEmpty());
            answer.setDisable(selected.flatMap(Row::sent).isEmpty());
        });
        return column(remarks, row(open, answer, copy));
    }

    private Node settings() {
        LabelledControl pattern =
                new LabelledControlFactory(context).line("archive-pattern", "archive.pattern", model.pattern());
        keepWidth(pattern, PATTERN_WIDTH);
        context.watch(model.nextNumber(), number -> pattern.withHelp(texts.get("archive.pattern.next", number)));

        Button choose =
                button("archive-folder", texts.get("archive.folder.choose"), Feather.FOLDER, model::chooseFolder);
        Runnable useOwn = () -> model.useFolder(Optional.empty());
        Button own = button("archive-own-folder", texts.get("archive.folder.own"), useOwn, Styles.FLAT);
        LabelledControl folder = growing(new LabelledControl(texts.get("archive.folder"), choose, row(choose, own)));
        folder.setPrefWidth(0);
        context.watch(model.folder(), chosen -> {
            folder.withHelp(chosen.path().toString());
            setShown(own, !chosen.isOwn());
        });
        return new HBox(2 * GAP, pattern, folder);
    }

    private void withSelected(Consumer<Row> action) {
        CellFactories.selectedIn(table).ifPresent(action);
    }
}
