package pl.tariffworkbench.ui.quote;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.text.Texts;

/** Names bookings "Booking A", "Booking B" and so on, for the Case table and the workbook. */
final class BookingNames {

    private static final int LETTERS = 26;

    private BookingNames() {}

    /** The items, followed by the bookings under names that none of them has. */
    static List<Item> appended(List<Item> items, List<Item> bookings, Texts texts) {
        Set<String> taken = items.stream().map(Item::id).collect(Collectors.toSet());
        Iterator<String> free = IntStream.iterate(items.size(), position -> position + 1)
                .mapToObj(position -> texts.get("quote.bookingName", letters(position)))
                .filter(name -> !taken.contains(name))
                .iterator();
        List<Item> all = new ArrayList<>(items);
        bookings.forEach(booking -> all.add(booking.withId(free.next())));
        return all;
    }

    /** As a spreadsheet names its columns. A number would be taken for the position, which deleting changes. */
    private static String letters(int position) {
        String last = Character.toString('A' + position % LETTERS);
        return position < LETTERS ? last : letters(position / LETTERS - 1) + last;
    }
}
