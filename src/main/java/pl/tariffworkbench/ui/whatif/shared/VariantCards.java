package pl.tariffworkbench.ui.whatif.shared;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.ObjIntConsumer;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.controls.ReusedNodes;

/** A card with the result of the baseline and of each scenario, and a button that adds a scenario. */
public abstract class VariantCards extends HBox {
    protected final Button add;
    private final ReusedNodes<Card> cards;

    /** The prefix goes into the ids of the nodes. */
    protected VariantCards(String idPrefix, Runnable addScenario, Texts texts) {
        HBox cardRow = growing(styled(new HBox(), "variants"));
        cardRow.setMinWidth(0);
        cards = new ReusedNodes<>(cardRow, variant -> {
            Card card = growing(new Card(idPrefix, variant));
            setUp(card, variant);
            return card;
        });
        add = button("add-" + idPrefix + "scenario", texts.get("what-if.scenario.add"), Feather.PLUS, addScenario);
        styled(this, "variants").setAlignment(Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(cardRow, add);
    }

    /** Called once for each new card. */
    protected abstract void setUp(Card card, int variant);

    /** Keeps {@code count} cards, and passes each to {@code show} with its variant's index. */
    protected final void showCards(int count, int selected, ObjIntConsumer<Card> show) {
        List<Card> shown = cards.resize(count);
        for (int variant = 0; variant < count; variant++) {
            show.accept(shown.get(variant), variant);
            shown.get(variant).pseudoClassStateChanged(NodeFactory.SELECTED, variant == selected);
        }
    }

    /** A variant's name, over its result and a line of detail. */
    public static final class Card extends VBox {
        private final Label name = styled(new Label(), Styles.TEXT_BOLD);
        private final Label result = styled(new Label(), "figure");
        private final Label detail = styled(new Label(), Styles.TEXT_SMALL, Styles.TEXT_MUTED, "detail");

        private Card(String idPrefix, int variant) {
            setId(idPrefix + "variant-" + variant);
            result.setId(idPrefix + "figure-" + variant);
            detail.setId(idPrefix + "detail-" + variant);
            getStyleClass().add("offer");
            name.setGraphic(WhatIfNodes.swatch("variant-" + variant));
            getChildren().addAll(name, result, detail);
        }

        public void show(String newName, String newResult, String newDetail) {
            name.setText(newName);
            result.setText(newResult);
            detail.setText(newDetail);
            setAccessibleText(String.join(". ", lines()));
        }

        public void markResult(PseudoClass mark, boolean present) {
            result.pseudoClassStateChanged(mark, present);
        }

        public List<String> lines() {
            return List.of(name.getText(), result.getText(), detail.getText());
        }
    }
}
