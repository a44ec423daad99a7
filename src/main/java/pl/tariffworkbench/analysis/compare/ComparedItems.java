package pl.tariffworkbench.analysis.compare;

import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.ItemMapping;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * The items to reprice, each under the name that its reader knows it by.
 *
 * @param examples whether they are made-up customers, whose totals must never pass for real revenue
 */
public record ComparedItems(
        Phrase title, List<Item> items, Function<Item, Phrase> naming, boolean examples, ItemMapping mapping) {
    public static ComparedItems of(Phrase title, Case document) {
        ItemMapping mapping = document.comparison().mapping();
        return new ComparedItems(title, document.items(), item -> BilingualText.verbatim(item.id()), false, mapping);
    }

    public static ComparedItems examples(List<Item> items, Function<Item, Phrase> naming) {
        return new ComparedItems(Message.of("compare.source.typical"), items, naming, true, ItemMapping.NONE);
    }

    public ComparedItems withMapping(ItemMapping newMapping) {
        return new ComparedItems(title, items, naming, examples, newMapping);
    }

    public Phrase nameOf(Item item) {
        return naming.apply(item);
    }
}
