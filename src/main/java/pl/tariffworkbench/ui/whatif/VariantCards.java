package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.makePressable;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.analysis.whatif.WhatIfMeasure;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.ScenarioText;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** A card for the baseline and each scenario, with its result. The chosen card's variant is the one in the form. */
final class VariantCards extends HBox {
    private static final PseudoClass CROWDED = PseudoClass.getPseudoClass("crowded");

    private static final PseudoClass WORDY = PseudoClass.getPseudoClass("wordy");
    private static final int MOST_SHARES = 3;

    /** In characters. A longer answer is set in smaller type. */
    private static final int LONGEST_FIGURE = 22;

    private final WhatIfViewModel model;
    private final Texts texts;
    private final HBox cards = growing(new HBox());
    private final Button add;

    VariantCards(WhatIfViewModel model, ViewContext context) {
        this.model = model;
        this.texts = context.texts();
        add = button("add-scenario", "", Feather.PLUS, model::addScenario);
        styled(this, "variants").setAlignment(Pos.CENTER_LEFT);
        styled(cards, "variants").setMinWidth(0);
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(cards, add);
        context.watch(model.revision(), revision -> show());
    }

    private void show() {
        List<WhatIfVariant> variants = WhatIfVariant.allOf(model.item());
        Optional<ScenarioComparison.Row> headline = Optional.of(model.results())
                .filter(results -> results.shown().size() == variants.size())
                .map(results -> ScenarioComparison.Row.joined(
                        results.sideBySide().answers(model.calculator().rules()), MOST_SHARES));
        WhatIfNodes.keepChildren(cards.getChildren(), variants.size(), Card::new);
        cards.getChildren().forEach(card -> ((Card) card).show(variants, headline));

        add.setText(texts.get(variants.size() == 1 ? "what-if.scenario.first" : "what-if.scenario.add"));
        if (add.getStyleClass().contains(Styles.ACCENT) != (variants.size() == 1)) {
            Styles.toggleStyleClass(add, Styles.ACCENT);
        }
        pseudoClassStateChanged(CROWDED, variants.size() > 2);
        setShown(add, model.canAddScenario());
    }

    private final class Card extends VBox {
        private final int variant;
        private final Label name = styled(new Label(), Styles.TEXT_BOLD);
        private final Label figure = styled(new Label(), "figure");
        private final Label detail = styled(new Label(), Styles.TEXT_SMALL, Styles.TEXT_MUTED, "detail");
        private final Tooltip tooltip = new Tooltip();

        Card(int variant) {
            this.variant = variant;
            setId("variant-" + variant);
            figure.setId("figure-" + variant);
            detail.setId("detail-" + variant);
            getStyleClass().add("offer");
            name.setGraphic(WhatIfNodes.swatch("variant-" + variant));
            getChildren().addAll(name, figure, detail);
            growing(this);
            makePressable(this, () -> model.select(variant));
            tooltip.setOnShowing(event -> tooltip.setText(inFull()));
            Tooltip.install(this, tooltip);
        }

        void show(List<WhatIfVariant> variants, Optional<ScenarioComparison.Row> headline) {
            name.setText(texts.of(variants.get(variant).name()));
            boolean refused = model.results()
                    .shown(variant)
                    .flatMap(PricedVariant::refusal)
                    .isPresent();
            boolean stale = headline.isPresent() && model.isStale(variant);
            figure.setText(headline.map(row -> row.entries()
                            .get(variant)
                            .shown()
                            .map(texts::of)
                            .orElse(refused ? texts.get("study.refusedShort") : "–"))
                    .orElse("…"));
            detail.setText(
                    stale
                            ? texts.get("what-if.stale")
                            : headline.filter(row -> !refused).map(this::detail).orElse(""));

            figure.pseudoClassStateChanged(WORDY, figure.getText().length() > LONGEST_FIGURE);
            figure.pseudoClassStateChanged(WhatIfNodes.STALE, stale);
            figure.pseudoClassStateChanged(Styles.STATE_DANGER, refused);
            pseudoClassStateChanged(NodeFactory.SELECTED, variant == model.selected());
            setAccessibleText(name.getText() + ". " + figure.getText() + ". " + detail.getText());
        }

        private String detail(ScenarioComparison.Row headline) {
            if (variant > 0) {
                boolean same = headline.entries()
                        .get(variant)
                        .equals(headline.entries().get(0));
                return headline.difference(variant)
                        .map(difference -> WhatIfNodes.difference(
                                difference, headline.unit().orElseThrow(), texts))
                        .orElse(same ? texts.get("what-if.same") : texts.of(headline.label()));
            }
            return headline.label().equals(WhatIfMeasure.NET.label())
                    ? texts.get("what-if.gross", model.gross())
                    : texts.of(headline.label());
        }

        private String inFull() {
            List<String> lines = new ArrayList<>(List.of(name.getText(), figure.getText(), detail.getText()));
            lines.addAll(new ScenarioText(model.calculator(), texts)
                    .changes(WhatIfVariant.allOf(model.item()).get(variant), model.item()));
            return String.join("\n", lines);
        }
    }
}
