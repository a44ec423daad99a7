package pl.tariffworkbench.ui.whatif.wholecase;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.makePressable;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.whatif.BaselineDifference;
import pl.tariffworkbench.analysis.wholecase.CaseRevenue;
import pl.tariffworkbench.analysis.wholecase.CaseVariants;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** A card with the case's net revenue for the baseline and each scenario. The chosen scenario is the one in the form. */
final class RevenueCards extends HBox {
    private final CaseWhatIfViewModel model;
    private final Texts texts;

    RevenueCards(CaseWhatIfViewModel model, ViewContext context) {
        this.model = model;
        this.texts = context.texts();
        HBox cards = growing(styled(new HBox(), "variants"));
        cards.setMinWidth(0);
        Button add = button("add-case-scenario", texts.get("what-if.scenario.add"), Feather.PLUS, model::add);
        styled(this, "variants", "revenue-cards").setAlignment(Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(cards, add);
        context.watch(model.revision(), revision -> {
            List<Phrase> names = CaseVariants.namesOf(model.scenarios());
            WhatIfNodes.keepChildren(cards.getChildren(), names.size(), Card::new);
            cards.getChildren().forEach(card -> ((Card) card).show(names));
            setShown(add, model.canAdd());
        });
    }

    private final class Card extends VBox {
        private final int variant;
        private final Label name = styled(new Label(), Styles.TEXT_BOLD);
        private final Label figure = styled(new Label(), "figure");
        private final Label detail = styled(new Label(), Styles.TEXT_SMALL, Styles.TEXT_MUTED, "detail");

        Card(int variant) {
            this.variant = variant;
            setId("case-variant-" + variant);
            figure.setId("case-figure-" + variant);
            detail.setId("case-detail-" + variant);
            getStyleClass().add("offer");
            name.setGraphic(WhatIfNodes.swatch("variant-" + variant));
            getChildren().addAll(name, figure, detail);
            growing(this);
            if (variant > 0) {
                makePressable(this, () -> model.select(variant));
            }
        }

        void show(List<Phrase> names) {
            Optional<CaseRevenue> result =
                    model.result().getValue().filter(found -> found.names().size() == names.size());
            name.setText(texts.of(names.get(variant)));
            figure.setText(
                    result.flatMap(found -> found.total().entries().get(variant).number())
                            .map(Money::new)
                            .map(texts::money)
                            .orElse("…"));
            detail.setText(
                    model.isStale()
                            ? texts.get("what-if.stale")
                            : result.map(this::detail).orElse(""));
            figure.pseudoClassStateChanged(WhatIfNodes.STALE, model.isStale());
            pseudoClassStateChanged(
                    NodeFactory.SELECTED, variant == model.selected().getValue().intValue());
            setAccessibleText(name.getText() + ". " + figure.getText() + ". " + detail.getText());
        }

        private String detail(CaseRevenue result) {
            if (variant == 0) {
                return texts.get("revenue.netOfItems", result.items().size());
            }
            BaselineDifference difference = result.total().difference(variant).orElseThrow();
            return difference.amount().signum() == 0
                    ? texts.get("what-if.same")
                    : WhatIfNodes.difference(difference, Unit.PLN, texts);
        }
    }
}
