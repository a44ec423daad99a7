package pl.tariffworkbench.text.parse;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.text.Language;

/** The months in Polish, English and German: full or short, inflected or not, with or without Polish marks, or in Roman numerals. */
public final class MonthNames {

    private static final List<String> ROMAN =
            List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");

    /** Written out, since an installed runtime need not have the German locale. */
    private static final List<String> GERMAN = List.of(
            "Januar Jänner Jän",
            "Februar Feber",
            "März Maerz Mär Mrz",
            "April",
            "Mai",
            "Juni",
            "Juli",
            "August",
            "September Sept",
            "Oktober Okt",
            "November",
            "Dezember Dez");

    private static final Map<String, Month> MONTHS = months();

    private MonthNames() {}

    public static Optional<Month> find(String name) {
        return Optional.ofNullable(MONTHS.get(fold(name)));
    }

    private static Map<String, Month> months() {
        Map<String, Month> months = new HashMap<>();
        for (Month month : Month.values()) {
            months.put(ROMAN.get(month.getValue() - 1), month);
            for (String name : GERMAN.get(month.getValue() - 1).split(" ", -1)) {
                months.put(fold(name), month);
            }
            for (Locale locale : List.of(Language.POLISH.locale(), Language.ENGLISH.locale(), Locale.ENGLISH)) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
                    months.put(fold(month.getDisplayName(style, locale)), month);
                }
            }
        }
        return Map.copyOf(months);
    }

    private static String fold(String name) {
        return LenientNameMatcher.withoutAccents(name.toLowerCase(Locale.ROOT)).replaceFirst("\\.$", "");
    }
}
