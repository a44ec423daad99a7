package pl.tariffworkbench.ui.whatif.wholecase;

import static pl.tariffworkbench.ui.controls.NodeFactory.makePressable;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.wholecase.CaseRevenueByVariant;
import pl.tariffworkbench.analysis.wholecase.CaseVariantPricer;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.VariantCards;
import pl.tariffworkbench.ui.whatif.shared.WhatIfDifferenceWording;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** The cards with the case's net revenue under each variant. The selected card's scenario is the one in the form. */
final class CaseVariantCards extends VariantCards {
    private final CaseWhatIfViewModel model;
    private final Texts texts;

    CaseVariantCards(CaseWhatIfViewModel model, ViewContext context) {
        super("case-", model::add, context.texts());
        this.model = model;
        this.texts = context.texts();
        getStyleClass().add("revenue-cards");
        context.watch(model.revision(), revision -> show());
    }

    /** The baseline has no form. */
    @Override
    protected void setUp(Card card, int variant) {
        if (variant > 0) {
            makePressable(card, () -> model.select(variant));
        }
    }

    private void show() {
        List<Phrase> names = CaseVariantPricer.namesOf(model.scenarios());
        Optional<CaseRevenueByVariant> result =
                model.result().getValue().filter(found -> found.names().size() == names.size());
        showCards(names.size(), model.selected().getValue().intValue(), (card, variant) -> {
            String revenue = result.flatMap(found -> found.total().shown(variant))
                    .map(texts::of)
                    .orElse("…");
            String detail = result.map(found -> detail(found, variant)).orElse("");
            card.show(texts.of(names.get(variant)), revenue, model.isStale() ? texts.get("what-if.stale") : detail);
            card.markResult(WhatIfNodes.STALE, model.isStale());
        });
        setShown(add, model.canAdd());
    }

    private String detail(CaseRevenueByVariant result, int variant) {
        if (variant == 0) {
            return texts.get("revenue.netOfItems", result.items().size());
        }
        return WhatIfDifferenceWording.change(result.total(), variant, texts).orElse(texts.get("what-if.same"));
    }
}
