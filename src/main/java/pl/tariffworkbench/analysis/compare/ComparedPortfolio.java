package pl.tariffworkbench.analysis.compare;

import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * The items to reprice, with their display names and the user's mapping of groups, units and areas.
 *
 * @param examples whether they are example customers, whose totals must never be taken for real revenue
 */
public record ComparedPortfolio(
        Phrase title, List<Item> items, Function<Item, Phrase> naming, boolean examples, RepricingMapping mapping) {
    public static ComparedPortfolio of(Phrase title, Case document) {
        RepricingMapping mapping = document.comparison().mapping();
        return new ComparedPortfolio(
                title, document.items(), item -> BilingualText.verbatim(item.id()), false, mapping);
    }

    public static ComparedPortfolio examples(List<Item> items, Function<Item, Phrase> naming) {
        return new ComparedPortfolio(Message.of("compare.source.typical"), items, naming, true, RepricingMapping.NONE);
    }

    public ComparedPortfolio withMapping(RepricingMapping newMapping) {
        return new ComparedPortfolio(title, items, naming, examples, newMapping);
    }

    public Phrase nameOf(Item item) {
        return naming.apply(item);
    }
}
