package pl.tariffworkbench.text.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Unit;

/** Reads units as tariffs print them, such as {@code [zł/m-c]} or {@code gr/(kWh/h) za h}. */
public final class UnitParser {

    private static final Pattern BRACKETED = Pattern.compile("\\[([^\\[\\]]+)]");
    private static final Map<String, Unit> BY_SPELLING = spellings();

    private UnitParser() {}

    /** The unit that a whole text spells. */
    public static Optional<Unit> parse(String text) {
        return Optional.ofNullable(BY_SPELLING.get(normalised(text)));
    }

    /** The units in square brackets within a text, in order. */
    public static List<Unit> bracketedIn(String text) {
        return BRACKETED
                .matcher(text)
                .results()
                .flatMap(match -> parse(match.group(1)).stream())
                .toList();
    }

    /** The unit in a heading: in square brackets, or else its last words. */
    public static Optional<Unit> inHeading(String heading) {
        List<Unit> bracketed = bracketedIn(heading);
        if (!bracketed.isEmpty()) {
            return Optional.of(Lists.last(bracketed));
        }
        List<String> words = List.of(heading.strip().split("[\\s\\u00A0]+", -1));
        return IntStream.range(0, words.size())
                .mapToObj(start -> String.join(" ", words.subList(start, words.size())))
                .filter(ending -> ending.contains("/") || ending.contains("zł") || ending.contains("%"))
                .flatMap(ending -> parse(ending).stream())
                .findFirst();
    }

    /** Whether a written unit is the given one or a short form of it, as {@code zł} is of {@code zł/month}. */
    public static boolean canStandFor(Unit written, Unit unit) {
        return written == unit || normalised(unit.code()).startsWith(normalised(written.code()) + "/");
    }

    private static Map<String, Unit> spellings() {
        Map<String, Unit> spellings = new HashMap<>();
        for (Unit unit : Unit.values()) {
            if (unit != Unit.NONE) {
                spellings.put(normalised(unit.code()), unit);
            }
        }
        // The tariff regulation leaves out the hour for which capacity is paid.
        spellings.put("gr/kwh/h", Unit.GROSZ_PER_KWH_CAPACITY_HOUR);
        return Map.copyOf(spellings);
    }

    private static String normalised(String text) {
        return LenientNameMatcher.fold(
                        text.toLowerCase(Locale.ROOT).replaceAll("(?<![\\p{L}])(za|na|per|a)(?![\\p{L}])", "/"))
                .replaceAll("[\\[\\]().]", "")
                .replace('³', '3')
                .replaceAll("^(pln|zl)", "zł")
                .replaceAll("miesiąc|miesiac|mies|m-c|mc", "month")
                .replaceAll("godzinę|godzina|godz|hour", "h")
                .replaceAll("dobę|doba|dzień|dni|days", "day")
                .replaceAll("rok$", "y")
                .replace("//", "/");
    }
}
