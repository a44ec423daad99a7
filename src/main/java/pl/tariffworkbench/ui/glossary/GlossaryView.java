package pl.tariffworkbench.ui.glossary;

import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.analysis.learn.GlossaryEntry;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.CellFactories;
import pl.tariffworkbench.ui.controls.CitingLabel;
import pl.tariffworkbench.ui.controls.KeyActions;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A search field over the list of terms, and the chosen term in both languages. */
public final class GlossaryView extends BorderPane {
    private static final double LIST_WIDTH = 410;
    private static final double ROW_HEIGHT = 46;

    private final GlossaryViewModel model;
    private final Texts texts;
    private final Texts other;
    private final DocumentLinks documents;
    private final CustomTextField search = withId("glossary-search", new CustomTextField());

    public GlossaryView(GlossaryViewModel model, ViewContext context) {
        this.model = model;
        this.texts = context.texts();
        this.documents = context.documents();
        this.other = new Texts(texts.language() == Language.POLISH ? Language.ENGLISH : Language.POLISH);
        getStyleClass().add("page");
        getStylesheets().add(stylesheet("glossary.css"));

        VBox side = column(searchField(context), list(context));
        keepWidth(side, LIST_WIDTH);
        setLeft(side);

        Label asked = withId("glossary-symbol", paragraph("", "callout"));
        context.watch(
                model.symbol(),
                symbol -> showText(asked, symbol.map(this::meaningOf).orElse("")));
        VBox entry = withId("glossary-entry", column());
        context.watch(
                model.selected(),
                chosen -> entry.getChildren().setAll(chosen.map(this::draw).orElse(List.of())));
        setCenter(scrolling(styled(column(asked, entry), "glossary-entry")));
    }

    void focusSearch() {
        search.requestFocus();
        search.selectAll();
    }

    private String meaningOf(Term.Symbolic term) {
        return texts.get("glossary.symbol", term.symbol(), term.quantity(), term.meaning());
    }

    private Node searchField(ViewContext context) {
        search.setLeft(new FontIcon(Feather.SEARCH));
        search.setPromptText(texts.get("glossary.search"));
        search.setAccessibleText(texts.get("glossary.search"));
        context.link(search.textProperty(), model.query());
        KeyActions.intercept(search, KeyCode.DOWN, () -> model.move(1));
        KeyActions.intercept(search, KeyCode.UP, () -> model.move(-1));
        return search;
    }

    private Node list(ViewContext context) {
        ListView<GlossaryEntry> list = withId("glossary-list", growing(new ListView<>()));
        list.setAccessibleText(texts.get("glossary.title"));
        list.setPlaceholder(hint(texts.get("glossary.nothing")));
        list.setFixedCellSize(ROW_HEIGHT);
        CellFactories.draw(list, this::drawInList);
        Runnable follow = () -> {
            int index =
                    model.selected().getValue().map(list.getItems()::indexOf).orElse(-1);
            if (index != list.getSelectionModel().getSelectedIndex()) {
                list.getSelectionModel().clearAndSelect(index);
                // A list that has not been laid out yet misjudges where its rows are.
                Platform.runLater(() -> list.scrollTo(Math.max(0, index - 2)));
            }
        };
        context.watch(model.found(), entries -> {
            list.getSelectionModel().clearSelection();
            list.getItems().setAll(entries);
            follow.run();
        });
        context.watch(model.selected(), chosen -> follow.run());
        list.getSelectionModel().selectedItemProperty().addListener((property, before, entry) -> {
            if (entry != null) {
                model.select(entry);
            }
        });
        return list;
    }

    private List<Node> draw(GlossaryEntry entry) {
        List<Node> parts = new ArrayList<>();
        parts.add(paragraph(heading(entry), Styles.TITLE_3));
        parts.add(paragraph(model.definition(entry, texts), "definition"));
        if (!entry.symbols().isEmpty()) {
            String symbols = entry.symbols().stream()
                    .map(GlossaryEntry.Symbol::letters)
                    .distinct()
                    .collect(Collectors.joining("   "));
            parts.add(section(texts.get("glossary.symbols"), paragraph(symbols, "formula")));
        }
        Node[] sources = entry.sources().stream()
                .map(source -> new CitingLabel(source.version().name() + ", " + texts.clause(source.clause()))
                        .citing(Optional.of(source.version()), documents))
                .toArray(Node[]::new);
        parts.add(section(texts.get("glossary.clauses"), sources));
        Label term = paragraph(other.of(entry.term()), Styles.TEXT_BOLD);
        Label definition = paragraph(model.definition(entry, other));
        parts.add(styled(section(texts.get("glossary.otherLanguage"), term, definition), "callout"));
        return parts;
    }

    private static Node section(String title, Node... content) {
        VBox section = new VBox(3, hint(title));
        section.getChildren().addAll(content);
        return section;
    }

    private String heading(GlossaryEntry entry) {
        return texts.of(entry.term()) + (entry.abbreviation().isEmpty() ? "" : " (" + entry.abbreviation() + ")");
    }

    private void drawInList(ListCell<GlossaryEntry> cell, GlossaryEntry entry) {
        Label translation = styled(new Label(other.of(entry.term())), Styles.TEXT_MUTED, Styles.TEXT_SMALL);
        VBox both = new VBox(new Label(heading(entry)), translation);
        both.setAlignment(Pos.CENTER_LEFT);
        both.setMaxWidth(LIST_WIDTH - 40);
        cell.setGraphic(both);
        cell.setAccessibleText(heading(entry) + ", " + translation.getText());
    }
}
