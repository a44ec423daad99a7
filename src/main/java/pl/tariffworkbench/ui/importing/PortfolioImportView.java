package pl.tariffworkbench.ui.importing;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.portfolio.Portfolio;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The content of the portfolio import window: the column mapping on the left, and the preview on the right. */
final class PortfolioImportView extends BorderPane {

    private final PortfolioImportViewModel model;
    private final ViewContext context;
    private final ImportQuestionDropDown<Rule> rule;
    private final NumberAndDateFormatFields formats;
    private final ColumnMappingForm mapping;
    private final Label mappingHint = withId("import-hint", hint(""));
    private final PortfolioPreviewPane results;
    private final CheckBox withRefused = withId("import-refused", new CheckBox());
    private final Button add;
    private final Button open;

    PortfolioImportView(PortfolioImportViewModel model, Runnable saveTemplate, Runnable close, ViewContext context) {
        this.model = model;
        this.context = context;
        rule = new ImportQuestionDropDown<>(
                "import-rule", Message.of("import.defaultRule"), Rule::title, model::chooseRule, context);
        formats = new NumberAndDateFormatFields(model::answer, context);
        mapping = new ColumnMappingForm(model, context);
        results = new PortfolioPreviewPane(model.calculator(), context);
        add = button("import-add", context.text("import.add"), () -> {
            model.addToOpenCase();
            close.run();
        });
        Runnable openAndClose = () -> {
            if (model.openAsNewCase()) {
                close.run();
            }
        };
        open = button("import-open", context.text("import.openNew"), openAndClose, Styles.ACCENT);
        open.setDefaultButton(true);

        setLeft(styled(scrolling(form(saveTemplate)), "import-form", "wide"));
        setCenter(results);
        setBottom(ImportViewParts.footer(model.source().busy(), withRefused, close, context, add, open));

        setShown(rule, false);
        setShown(withRefused, false);
        context.link(withRefused.selectedProperty(), model.withRefused());
        context.watch(model.source().preview(), preview -> preview.ifPresentOrElse(this::show, results::clear));
        context.watchAll(List.of(model.withRefused(), model.source().busy()), this::enableActions);
    }

    private Node form(Runnable saveTemplate) {
        String template = context.text("import.menu.template");
        return column(
                ImportViewParts.title(model.source()),
                ImportQuestionDropDown.ofSheets(model.source(), context),
                rule,
                formats,
                new VBox(2, subheading(context.text("import.mapping.title")), mappingHint),
                mapping,
                button("import-template", template, Feather.DOWNLOAD, saveTemplate, Styles.FLAT));
    }

    private void show(PricedPortfolioPreview preview) {
        Portfolio portfolio = preview.portfolio();
        showRule(portfolio);
        formats.show(portfolio.questions(), model.answers());
        mappingHint.setText(context.text(model.isRecalled() ? "import.mapping.recalled" : "import.mapping.hint"));
        boolean first = mapping.getChildren().isEmpty();
        mapping.show(portfolio);
        if (first) {
            // The window opened with nothing to choose, and gave its focus to a button.
            Platform.runLater(this::focusFirstChoice);
        }
        results.show(preview);
        withRefused.setText(context.text("import.withRefused", preview.refused()));
        setShown(withRefused, preview.refused() > 0);
        enableActions();
    }

    private void showRule(Portfolio portfolio) {
        boolean chosen = portfolio.defaultRule().isPresent();
        boolean someLackIt =
                portfolio.rows().stream().anyMatch(row -> row.item().rule().isEmpty());
        setShown(rule, !portfolio.namesRules() || chosen || someLackIt);
        String problem = portfolio.namesRules() || chosen ? "" : context.text("import.open");
        rule.show(model.rules(), portfolio.defaultRule().orElse(null), "", problem);
    }

    private void focusFirstChoice() {
        applyCss();
        lookupAll(".combo-box").stream()
                .filter(list ->
                        Stream.iterate(list, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .findFirst()
                .ifPresent(Node::requestFocus);
    }

    private void enableActions() {
        boolean ready = !model.source().busy().getValue() && !model.items().isEmpty();
        add.setDisable(!ready);
        open.setDisable(!ready);
    }
}
