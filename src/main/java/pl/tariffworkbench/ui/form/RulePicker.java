package pl.tariffworkbench.ui.form;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleBook;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.SearchPopup;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A button that drops down the rules, grouped by family, under a box to search them. */
public final class RulePicker extends Button {

    private static final int LIST_WIDTH = 440;
    private static final int LIST_HEIGHT = 400;

    private final Texts texts;
    private final Supplier<RuleBook> rules;
    private final Consumer<Rule> whenChosen;

    public RulePicker(String caption, RuleBook rules, ViewContext context, Consumer<Rule> whenChosen) {
        this(caption, () -> rules, context, whenChosen);
    }

    /** Its text is the caption until {@link #show} names a rule. The rules are asked for each time that it opens. */
    public RulePicker(String caption, Supplier<RuleBook> rules, ViewContext context, Consumer<Rule> whenChosen) {
        super(caption, new FontIcon(Feather.CHEVRON_DOWN));
        this.texts = context.texts();
        this.rules = rules;
        this.whenChosen = whenChosen;
        setMnemonicParsing(false);
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        setContentDisplay(ContentDisplay.RIGHT);
        setAccessibleHelp(texts.get("form.rules.help"));
        setOnAction(event -> open());
    }

    /** Names the rule in use on the button. */
    public void show(Phrase title) {
        setText(texts.of(title));
    }

    private void open() {
        SearchPopup<RuleSearch.Match> popup = new SearchPopup<>(
                texts.get("form.rules.search"),
                texts.get("form.rules.none"),
                typed -> RuleSearch.find(rules.get(), typed, texts),
                match -> whenChosen.accept(match.rule()));
        popup.showUnder(this, LIST_WIDTH, LIST_HEIGHT, () -> new RuleCell(popup::choose));
    }

    private final class RuleCell extends ListCell<RuleSearch.Match> {

        private final Label family = Nodes.label("", "family");
        private final Label title = Nodes.label("", Styles.TEXT_BOLD);
        private final Label summary = Nodes.hint("");
        private final VBox content;

        RuleCell(Consumer<RuleSearch.Match> choose) {
            getStyleClass().add("rule-cell");
            VBox rule = Nodes.styled(new VBox(title, summary), "rule");
            rule.setOnMouseClicked(event -> choose.accept(getItem()));
            content = new VBox(family, rule);
            Nodes.keepWidth(content, LIST_WIDTH - 2 * Nodes.GAP);
        }

        @Override
        protected void updateItem(RuleSearch.@Nullable Match match, boolean empty) {
            super.updateItem(match, empty);
            setGraphic(match == null ? null : content);
            if (match != null) {
                family.setText(texts.of(match.family()));
                Nodes.setShown(family, match.firstOfFamily());
                title.setText(texts.of(match.rule().title()));
                summary.setText(texts.of(match.rule().summary()));
                setAccessibleText(family.getText() + ", " + title.getText());
            }
        }

        @Override
        protected double computePrefHeight(double width) {
            content.applyCss();
            return content.prefHeight(content.getPrefWidth());
        }
    }
}
