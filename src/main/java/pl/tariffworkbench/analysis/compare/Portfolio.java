package pl.tariffworkbench.analysis.compare;

import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Phrase;

/** The items to reprice, each under the name that its reader knows it by. */
public record Portfolio(Phrase title, List<Item> items, Function<Item, Phrase> naming) {

    public static Portfolio of(Phrase title, Case document) {
        return new Portfolio(title, document.items(), item -> LocalText.verbatim(item.id()));
    }
}
