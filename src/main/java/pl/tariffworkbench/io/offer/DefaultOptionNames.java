package pl.tariffworkbench.io.offer;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.cheapest.CheapestMixAndAlternatives;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.text.Texts;

/** The names that the product gives to options and bookings, as against those that the user types. */
public final class DefaultOptionNames {

    private static final int LETTERS = 26;

    private DefaultOptionNames() {}

    /** A search result's name, worded for the customer. */
    public static Phrase of(CheapestMixAndAlternatives.Option found) {
        return found.kind() == CheapestMixAndAlternatives.Kind.ELSEWHERE
                ? BilingualText.verbatim(found.mix().facility())
                : of(found.kind());
    }

    /** The items, followed by the bookings as "Booking A", "Booking B" and so on, under names that none of them has. */
    public static List<Item> appended(List<Item> items, List<Item> bookings, Texts texts) {
        Set<String> taken = items.stream().map(Item::id).collect(Collectors.toSet());
        Iterator<String> free = IntStream.iterate(items.size(), position -> position + 1)
                .mapToObj(position -> texts.get("quote.bookingName", letters(position)))
                .filter(name -> !taken.contains(name))
                .iterator();
        List<Item> all = new ArrayList<>(items);
        bookings.forEach(booking -> all.add(booking.withId(free.next())));
        return all;
    }

    /** Translates an option's name if it is a default one in either language. A name that the user typed stays. */
    static String translated(String name, Texts texts) {
        return Stream.of(CheapestMixAndAlternatives.Kind.values())
                .filter(kind -> kind != CheapestMixAndAlternatives.Kind.ELSEWHERE)
                .map(DefaultOptionNames::of)
                .filter(known -> Texts.EVERY_LANGUAGE.stream()
                        .anyMatch(language -> language.of(known).equals(name)))
                .findFirst()
                .map(texts::of)
                .orElse(name.strip());
    }

    /**
     * The name that the user gave an item. Empty for a number or a default such as "Booking A", which would tell a
     * customer nothing.
     */
    static Optional<String> chosenFor(Item item) {
        String id = item.id().strip();
        String letters = id.substring(id.lastIndexOf(' ') + 1);
        boolean automatic = id.matches("\\d{0,4}")
                || (letters.matches("[A-Z]{1,2}")
                        && Texts.EVERY_LANGUAGE.stream()
                                .anyMatch(language -> language.get("quote.bookingName", letters)
                                        .equals(id)));
        return automatic ? Optional.empty() : Optional.of(id);
    }

    private static Message of(CheapestMixAndAlternatives.Kind kind) {
        return Message.of("offer.name." + kind.code());
    }

    /** A to Z, then AA and so on. A number would be mistaken for the position, which deleting changes. */
    private static String letters(int position) {
        String last = Character.toString('A' + position % LETTERS);
        return position < LETTERS ? last : letters(position / LETTERS - 1) + last;
    }
}
