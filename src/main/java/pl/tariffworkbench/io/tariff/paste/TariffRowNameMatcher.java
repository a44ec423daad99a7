package pl.tariffworkbench.io.tariff.paste;

import java.time.Month;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.parse.MonthNames;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;

/** Finds a table's rows by the names that a publication gives them: ids, titles in either language, and aliases. */
public final class TariffRowNameMatcher {

    /** Polska Spółka Gazownictwa adds the area to a group's name: W-3.6_PO. */
    private static final Pattern AREA_SUFFIX = Pattern.compile("(.+?) ?_([A-Z]{2})");

    private static final Pattern GROUP_NAME = Pattern.compile("(?=.*[0-9])\\p{Lu}[^:]{1,30}");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("\\s*(?:, |;|/| i | and | oraz )\\s*");
    private static final Pattern YEAR = Pattern.compile(".*\\b(19|20)[0-9]{2}\\b.*");

    /** The share of a title's words that a printed name must hold to stand for it. */
    private static final double SIMILAR = 0.75;

    private final Map<String, String> idsByName = new HashMap<>();
    private final Map<String, Set<String>> titleStemsById = new HashMap<>();

    /** Caches {@link #knowsSameOrSimilar}, since a tariff repeats its groups from table to table. */
    private final Map<String, Boolean> recognised = new HashMap<>();

    public TariffRowNameMatcher(TariffVersion version, TariffTable table) {
        for (TariffRow row : table.rows()) {
            version.cell(new TariffCellAddress(StorageTariff.GROUPS, row.id(), "alias"))
                    .map(TariffCell::value)
                    .ifPresent(alias -> idsByName.put(
                            alias instanceof Value.Text text ? LenientNameMatcher.fold(text.text()) : "", row.id()));
            titleStemsById.put(row.id(), WordStems.of(row.title().polish()));
            idsByName.put(LenientNameMatcher.fold(row.title().polish()), row.id());
            idsByName.put(LenientNameMatcher.fold(row.title().english()), row.id());
        }
        table.rows().forEach(row -> idsByName.put(LenientNameMatcher.fold(row.id()), row.id()));
    }

    public Optional<String> idOf(String name) {
        return Optional.ofNullable(idsByName.get(LenientNameMatcher.fold(name)))
                .or(() -> Optional.ofNullable(idsByName.get(LenientNameMatcher.fold(withoutAreaCode(name)))))
                .or(() -> monthOf(name).map(month -> idsByName.get(month.name().toLowerCase(Locale.ROOT))));
    }

    public Optional<String> idOfSameOrSimilar(String name) {
        return idOf(name).or(() -> similarTo(name));
    }

    public boolean knows(String name) {
        return !name.isEmpty()
                && namesIn(name).stream().allMatch(each -> idOf(each).isPresent());
    }

    public boolean knowsSameOrSimilar(String name) {
        return recognised.computeIfAbsent(
                name, unused -> knows(name) || similarTo(name).isPresent());
    }

    /** The only row whose title's words best match a longer or reworded name. Groups must be named exactly. */
    private Optional<String> similarTo(String name) {
        if (looksLikeGroup(name)) {
            return Optional.empty();
        }
        Set<String> printed = WordStems.of(name);
        Map<String, Integer> scores = new HashMap<>();
        titleStemsById.forEach((id, title) -> {
            int shared = Lists.count(title, printed::contains);
            int missing = title.size() - shared;
            if (shared > 0 && shared >= SIMILAR * title.size() && (shared > 1 || printed.size() <= 3)) {
                scores.put(id, 2 * shared - missing);
            }
        });
        int best = scores.values().stream().reduce(0, Math::max);
        scores.values().removeIf(score -> score < best);
        return Lists.only(List.copyOf(scores.keySet()));
    }

    /** Splits a cell that names several groups with the same rates: "W-1.1, W-1.2". */
    public List<String> namesIn(String cell) {
        List<String> parts = List.of(BETWEEN_NAMES.split(cell, -1));
        return idOf(cell).isEmpty() && parts.stream().allMatch(TariffRowNameMatcher::looksLikeGroup)
                ? parts
                : List.of(cell);
    }

    /** Tells a new group from a caption or a footnote that happens to end in a number. */
    public static boolean looksLikeGroup(String name) {
        return GROUP_NAME.matcher(name).matches() && !YEAR.matcher(name).matches();
    }

    /** The month that a name stands for. An X marks a blank, though it is also October's Roman numeral. */
    public static Optional<Month> monthOf(String name) {
        return MonthNames.find(name).filter(month -> !ParsedNumberAndUnit.isBlankMark(name));
    }

    public static String withoutAreaCode(String name) {
        Matcher parts = AREA_SUFFIX.matcher(name);
        return parts.matches() ? parts.group(1) : name;
    }

    public static Optional<String> areaCodeOf(String name) {
        Matcher parts = AREA_SUFFIX.matcher(name);
        return parts.matches() ? Optional.of(parts.group(2)) : Optional.empty();
    }

    /** The row whose name begins and ends most like a new one's. */
    static Optional<TariffRow> mostAlike(String name, List<TariffRow> rows) {
        String folded = LenientNameMatcher.fold(name);
        Comparator<TariffRow> likeness = Comparator.comparingInt(row -> {
            String other = LenientNameMatcher.fold(row.id());
            return sharedStart(folded, other) + sharedStart(reversed(folded), reversed(other)) / 2;
        });
        return rows.stream().reduce((best, next) -> likeness.compare(next, best) >= 0 ? next : best);
    }

    static int sharedStart(String one, String other) {
        int firstDifference = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return firstDifference < 0 ? one.length() : firstDifference;
    }

    private static String reversed(String text) {
        return new StringBuilder(text).reverse().toString();
    }
}
