package pl.tariffworkbench.ui.form;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.SearchableListButton;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A button that drops down the rules, grouped by family, under a box to search them. */
public final class RulePicker extends SearchableListButton<RuleSearch.Match> {

    private final Texts texts;

    /** Its text is the caption until {@link #show} names a rule. The rules are asked for each time that it opens. */
    public RulePicker(String caption, Supplier<RuleRegistry> rules, ViewContext context, Consumer<Rule> whenChosen) {
        super(
                context.text("form.rules.search"),
                context.text("form.rules.none"),
                () -> typed -> RuleSearch.find(rules.get(), typed, context.texts()),
                choose -> new RuleCell(choose, context.texts()),
                match -> whenChosen.accept(match.rule()));
        this.texts = context.texts();
        setText(caption);
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);

        setAccessibleHelp(texts.get("form.rules.help"));
    }

    /** Shows the chosen rule's title on the button. */
    public void show(Phrase title) {
        setText(texts.of(title));
    }

    private static final class RuleCell extends ListCell<RuleSearch.Match> {

        private final Label family = label("", "family");
        private final Label title = label("", Styles.TEXT_BOLD);
        private final Label summary = hint("");
        private final VBox content;
        private final Texts texts;

        RuleCell(Consumer<RuleSearch.Match> choose, Texts texts) {
            this.texts = texts;
            getStyleClass().add("rule-cell");
            VBox rule = styled(new VBox(title, summary), "rule");
            rule.setOnMouseClicked(event -> choose.accept(getItem()));
            content = new VBox(family, rule);
            keepWidth(content, LIST_WIDTH - 2 * GAP);
        }

        @Override
        protected void updateItem(RuleSearch.@Nullable Match match, boolean empty) {
            super.updateItem(match, empty);
            setGraphic(match == null ? null : content);
            if (match != null) {
                family.setText(texts.of(match.family()));
                setShown(family, match.firstOfFamily());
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
