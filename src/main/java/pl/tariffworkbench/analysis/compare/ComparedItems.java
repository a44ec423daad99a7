package pl.tariffworkbench.analysis.compare;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * The items to reprice, each under the name that its reader knows it by.
 *
 * @param examples whether they are made-up customers, whose totals must never pass for real revenue
 * @param successors for a withdrawn group, the group whose rates price its items where a version lacks it
 */
public record ComparedItems(
        Phrase title,
        List<Item> items,
        Function<Item, Phrase> naming,
        boolean examples,
        Map<String, String> successors) {

    public ComparedItems {
        successors = Map.copyOf(successors);
    }

    public static ComparedItems of(Phrase title, Case document) {
        return new ComparedItems(title, document.items(), item -> LocalText.verbatim(item.id()), false, Map.of());
    }

    public static ComparedItems examples(List<Item> items, Function<Item, Phrase> naming) {
        return new ComparedItems(Message.of("compare.source.typical"), items, naming, true, Map.of());
    }

    public ComparedItems withSuccessors(Map<String, String> newSuccessors) {
        return new ComparedItems(title, items, naming, examples, newSuccessors);
    }
}
