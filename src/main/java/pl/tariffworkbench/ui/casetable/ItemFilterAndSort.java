package pl.tariffworkbench.ui.casetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.summary.SummarisedItem;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.text.SearchTextNormalizer;

/** Which items the table shows, and in what order. It never changes the order of the case itself. */
record ItemFilterAndSort(String search, Show show, Column sortBy, boolean descending) {

    static final ItemFilterAndSort ALL = new ItemFilterAndSort("", Show.ALL, Column.POSITION, false);

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int PADDED_DIGITS = 12;
    private static final int BATCH = 2000;

    enum Show implements CodedEnum {
        ALL,
        SETTLED,
        REFUSED,
        DIFFERING
    }

    enum Column implements CodedEnum {
        /** The case's own order, which has no column in the table. */
        POSITION,
        NAME,
        RULE,
        PERIOD,
        VERSION,
        NET;

        Message label() {
            return Message.of("case.column." + code());
        }
    }

    ItemFilterAndSort searching(String newSearch) {
        return new ItemFilterAndSort(newSearch, show, sortBy, descending);
    }

    ItemFilterAndSort showing(Show newShow) {
        return new ItemFilterAndSort(search, newShow, sortBy, descending);
    }

    ItemFilterAndSort sortedBy(Column column, boolean downwards) {
        return new ItemFilterAndSort(search, show, column, downwards);
    }

    /** Sorts ascending by the column, or descending if it is sorted ascending by it already. */
    ItemFilterAndSort sortedAgainBy(Column column) {
        return sortedBy(column, column == sortBy && column != Column.POSITION && !descending);
    }

    List<SummarisedItem> select(List<SummarisedItem> entries, ItemSummaryTexts itemTexts, Progress progress) {
        List<String> sought = SearchTextNormalizer.of(search);
        List<SummarisedItem> found = new ArrayList<>();
        for (int start = 0; start < entries.size(); start += BATCH) {
            progress.reached(start, entries.size());
            found.addAll(entries.subList(start, Math.min(start + BATCH, entries.size())).parallelStream()
                    .filter(entry -> admits(entry) && (sought.isEmpty() || itemTexts.mentions(entry, sought)))
                    .toList());
        }
        return switch (sortBy) {
            case POSITION -> sorted(found, SummarisedItem::position);
            case NAME -> sorted(found, entry -> naturalSortKey(entry.item().id()));
            case RULE ->
                sorted(
                        found,
                        entry -> itemTexts.rule(entry) + " " + entry.summary().group());
            case PERIOD -> sorted(found, entry -> firstDay(entry.summary().period()));
            case VERSION -> sorted(found, itemTexts::version);
            case NET -> sorted(found, entry -> entry.summary().net());
        };
    }

    private boolean admits(SummarisedItem entry) {
        return switch (show) {
            case ALL -> true;
            case SETTLED -> !entry.summary().isRefused();
            case REFUSED -> entry.summary().isRefused();
            case DIFFERING -> entry.invoiceStatus().differs();
        };
    }

    /** Each key is worked out once, not once for each comparison. */
    private <K extends Comparable<K>> List<SummarisedItem> sorted(
            List<SummarisedItem> entries, Function<SummarisedItem, K> key) {
        Comparator<K> order = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
        return entries.stream()
                .map(entry -> Map.entry(key.apply(entry), entry))
                .sorted(Map.Entry.comparingByKey(order))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static long firstDay(@Nullable DayRange period) {
        return period == null ? Long.MAX_VALUE : period.from().toEpochDay();
    }

    /** A sort key with its numbers padded, so that "FV 9" comes before "FV 10". */
    private static String naturalSortKey(String name) {
        return DIGITS.matcher(SearchTextNormalizer.plain(name))
                .replaceAll(digits ->
                        "0".repeat(Math.max(0, PADDED_DIGITS - digits.group().length())) + digits.group());
    }
}
