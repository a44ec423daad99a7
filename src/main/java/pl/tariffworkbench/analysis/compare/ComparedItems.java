package pl.tariffworkbench.analysis.compare;

import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Phrase;

/** The items to reprice, each under the name that its reader knows it by. */
public record ComparedItems(Phrase title, List<Item> items, Function<Item, Phrase> naming) {

    public static ComparedItems of(Phrase title, Case document) {
        return new ComparedItems(title, document.items(), item -> LocalText.verbatim(item.id()));
    }
}
