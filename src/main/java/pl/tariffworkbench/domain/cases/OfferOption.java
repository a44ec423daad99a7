package pl.tariffworkbench.domain.cases;

import java.util.List;
import pl.tariffworkbench.domain.value.Message;

/**
 * One of the alternatives that a customer may choose from.
 *
 * @param name may be blank
 */
public record OfferOption(String name, List<Item> items) {
    public OfferOption {
        items = List.copyOf(items);
    }

    /** "Option B", with its name if it has one. */
    public Message title(int position) {
        return title(name, position);
    }

    public static Message title(String name, int position) {
        return name.isBlank()
                ? Message.of("offer.option", letter(position))
                : Message.of("offer.option.named", letter(position), name.strip());
    }

    public static String letter(int position) {
        return Character.toString('A' + position);
    }

    public OfferOption withName(String newName) {
        return new OfferOption(newName, items);
    }

    public OfferOption withItems(List<Item> newItems) {
        return new OfferOption(name, newItems);
    }
}
