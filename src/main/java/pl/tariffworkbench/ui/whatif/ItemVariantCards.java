package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.installTooltip;
import static pl.tariffworkbench.ui.controls.NodeFactory.makePressable;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.setStyleClass;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.ScenarioText;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.VariantCards;
import pl.tariffworkbench.ui.whatif.shared.WhatIfDifferenceWording;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** The cards with one item's result under each variant. The selected card's variant is the one in the form. */
final class ItemVariantCards extends VariantCards {
    private static final PseudoClass CROWDED = PseudoClass.getPseudoClass("crowded");
    private static final PseudoClass WORDY = PseudoClass.getPseudoClass("wordy");
    private static final int MOST_SHARES = 3;

    /** In characters. A longer answer is set in smaller type. */
    private static final int LONGEST_RESULT = 22;

    private final ItemWhatIfViewModel model;
    private final Texts texts;

    ItemVariantCards(ItemWhatIfViewModel model, ViewContext context) {
        super("", model::addScenario, context.texts());
        this.model = model;
        this.texts = context.texts();
        context.watch(model.revision(), revision -> show());
    }

    @Override
    protected void setUp(Card card, int variant) {
        makePressable(card, () -> model.select(variant));
        installTooltip(card, () -> {
            List<String> lines = new ArrayList<>(card.lines());
            lines.addAll(new ScenarioText(model.calculator(), texts)
                    .changes(model.variants().get(variant), model.item()));
            return String.join("\n", lines);
        });
    }

    private void show() {
        List<WhatIfVariant> variants = model.variants();
        Optional<ScenarioComparison.Row> headline = Optional.of(model.results())
                .filter(results -> results.shown().size() == variants.size())
                .map(results -> ScenarioComparison.Row.joined(
                        results.comparison().answers(model.calculator().rules()), MOST_SHARES));
        showCards(variants.size(), model.selected(), (card, variant) -> {
            boolean refused = model.results()
                    .shown(variant)
                    .flatMap(PricedVariant::refusal)
                    .isPresent();
            boolean stale = headline.isPresent() && model.isStale(variant);
            String noAnswer = refused ? texts.get("study.refusedShort") : "–";
            String result = headline.map(
                            row -> row.shown(variant).map(texts::of).orElse(noAnswer))
                    .orElse("…");
            String detail = stale
                    ? texts.get("what-if.stale")
                    : headline.filter(row -> !refused)
                            .map(row -> detail(row, variant))
                            .orElse("");

            card.show(texts.of(variants.get(variant).name()), result, detail);
            card.markResult(WORDY, result.length() > LONGEST_RESULT);
            card.markResult(WhatIfNodes.STALE, stale);
            card.markResult(Styles.STATE_DANGER, refused);
        });

        add.setText(texts.get(variants.size() == 1 ? "what-if.scenario.first" : "what-if.scenario.add"));
        setStyleClass(add, Styles.ACCENT, variants.size() == 1);
        setShown(add, model.canAddScenario());
        pseudoClassStateChanged(CROWDED, variants.size() > 2);
    }

    private String detail(ScenarioComparison.Row headline, int variant) {
        String label = texts.of(headline.label());
        if (variant == 0) {
            return headline.isNetTotal() ? texts.get("what-if.gross", model.gross()) : label;
        }
        return headline.difference(variant)
                .map(difference -> WhatIfDifferenceWording.difference(
                        difference, headline.unit().orElseThrow(), texts))
                .orElse(headline.isAsBaseline(variant) ? texts.get("what-if.same") : label);
    }
}
