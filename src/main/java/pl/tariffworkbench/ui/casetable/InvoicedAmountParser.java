package pl.tariffworkbench.ui.casetable;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.cases.ExpectedOutcome;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;

/** Parses typed or pasted invoiced amounts, matches them to items by name, and stores them on the items. */
final class InvoicedAmountParser {

    private static final Pattern CURRENCY = Pattern.compile("(?iu)[\\s\\u00A0]*(zł|PLN)[\\s\\u00A0]*");

    /**
     * The result of matching pasted lines to items by name.
     *
     * @param amounts as typed, by the item's position
     * @param unknown the names that no item has
     */
    record Matched(Map<Integer, String> amounts, List<String> unknown) {}

    private InvoicedAmountParser() {}

    /** Refuses a fraction of a grosz, which most likely comes from a thousands separator read as a decimal mark. */
    static Parsed<Money> parse(String typed, Language language) {
        Parsed<BigDecimal> number =
                NumberParser.forTyping(language).parse(CURRENCY.matcher(typed).replaceAll(""));
        return number.flatMap(zloty -> zloty.scale() > Money.PLACES
                ? Parsed.failure(Message.of("case.invoice.notGroszes", typed))
                : Parsed.of(new Money(zloty)));
    }

    /** Sets or clears the item's invoiced amount, and keeps the other results that are expected of it. */
    static Item put(Item item, Optional<Money> amount) {
        ExpectedOutcome before = item.expect();
        Value.Entries results = before == null ? Value.Entries.EMPTY : before.results();
        boolean refused = before != null && before.refused() && amount.isEmpty();
        boolean nothing = amount.isEmpty() && results.byName().isEmpty() && !refused;
        return item.withExpect(
                nothing ? null : new ExpectedOutcome(amount.map(Money::zloty).orElse(null), results, refused));
    }

    /** Each line is an item's name, a tab and an amount. A first line with no digit in its amount is a heading. */
    static Parsed<Matched> match(String clipboard, List<Item> items) {
        Map<String, List<Integer>> byName = IntStream.range(0, items.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        position -> LenientNameMatcher.fold(items.get(position).id())));
        Map<Integer, String> amounts = new LinkedHashMap<>();
        List<String> unknown = new ArrayList<>();

        List<String> lines = clipboard.lines().filter(line -> !line.isBlank()).toList();
        for (int line = 0; line < lines.size(); line++) {
            String[] cells = lines.get(line).split("\t", -1);
            if (cells.length != 2) {
                return Parsed.failure(Message.of("case.invoice.twoColumns"));
            }
            String name = cells[0].strip();
            List<Integer> positions = byName.getOrDefault(LenientNameMatcher.fold(name), List.of());
            if (positions.isEmpty()) {
                if (line > 0 || cells[1].chars().anyMatch(Character::isDigit)) {
                    unknown.add(name);
                }
            } else if (positions.size() > 1 || amounts.put(positions.get(0), cells[1]) != null) {
                return Parsed.failure(Message.of("case.invoice.nameTwice", name));
            }
        }
        return Parsed.of(new Matched(amounts, unknown));
    }
}
