package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.makePressable;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.ui.entry.ChoiceCardContent;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A grid of cards of which the user picks one. Each has a line on what it means or why it is unavailable. */
public final class ChoiceCards<T> extends GridPane {

    private static final int SPACING = 10;
    private static final PseudoClass UNAVAILABLE = PseudoClass.getPseudoClass("unavailable");

    private final ViewContext context;
    private final Consumer<T> choose;

    public ChoiceCards(
            ObservableValue<List<ChoiceCardContent<T>>> answers, int columns, Consumer<T> choose, ViewContext context) {
        this.context = context;
        this.choose = choose;

        setHgap(SPACING);
        setVgap(SPACING);
        for (int i = 0; i < columns; i++) {
            ColumnConstraints equalShare = new ColumnConstraints();
            equalShare.setPercentWidth(100.0 / columns);
            getColumnConstraints().add(equalShare);
        }

        ReusedNodes<Card> cards = new ReusedNodes<>(this, position -> {
            Card card = new Card();
            setConstraints(card, position % columns, position / columns);
            return card;
        });
        context.watch(answers, now -> cards.show(now, Card::show));
    }

    /** An unavailable card can still take the focus, so that a screen reader gives its reason. */
    private final class Card extends VBox {

        private final Label title = paragraph("", Styles.TEXT_BOLD);
        private final Label explanation = hint("");
        private Runnable action = () -> {};
        private boolean chosen;

        Card() {
            getStyleClass().add("offer");
            getChildren().addAll(title, explanation);
            makePressable(this, () -> action.run());
        }

        void show(ChoiceCardContent<T> answer) {
            chosen = answer.chosen();
            action = answer.available() ? () -> choose.accept(answer.value()) : () -> {};

            title.setText(context.text(answer.title()));
            title.setGraphic(
                    new FontIcon(!answer.available() ? Feather.SLASH : chosen ? Feather.CHECK_CIRCLE : Feather.CIRCLE));
            explanation.setText(context.text(answer.explanation()));
            setAccessibleText(title.getText() + ". " + explanation.getText());
            pseudoClassStateChanged(NodeFactory.SELECTED, chosen);
            pseudoClassStateChanged(UNAVAILABLE, !answer.available());
        }

        @Override
        public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
            return attribute == AccessibleAttribute.SELECTED
                    ? chosen
                    : super.queryAccessibleAttribute(attribute, parameters);
        }

        @Override
        public void executeAccessibleAction(AccessibleAction requested, Object... parameters) {
            if (requested == AccessibleAction.FIRE) {
                action.run();
            } else {
                super.executeAccessibleAction(requested, parameters);
            }
        }
    }
}
