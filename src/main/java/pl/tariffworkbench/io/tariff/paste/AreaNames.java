package pl.tariffworkbench.io.tariff.paste;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.text.SearchWords;

/** Recognises tariff areas in the captions and headings of a published table. */
public final class AreaNames {

    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS;
    private static final Pattern HEADING = Pattern.compile("(obszar\\w*( taryfow\\w+)?|(tariff )?area):?", FLAGS);
    private static final List<Pattern> CAPTIONS = List.of(
            Pattern.compile(".*\\bobszar\\w*(?: taryfow\\w+)?+\\s*[:–-]?\\s+(\\w[\\w -]*?)[.:]?", FLAGS),
            Pattern.compile("(?:.*\\s)?area\\s*:?\\s+(\\w[\\w -]*?)[.:]?", FLAGS),
            Pattern.compile("(?:.*\\s)?(?!tariff)(\\w+) (?:tariff )?area[.:]?", FLAGS));

    /** Poznań and poznański share five letters, and no two Polish gas areas do. */
    private static final int SHARED_STEM = 5;

    private AreaNames() {}

    static boolean isHeading(String text) {
        return HEADING.matcher(text).matches();
    }

    /** The area that a caption names, in the nominative: "Dla obszaru taryfowego poznańskiego" gives "Poznański". */
    public static Optional<String> inCaption(String caption) {
        return CAPTIONS.stream()
                .map(pattern -> pattern.matcher(caption.strip()))
                .filter(Matcher::matches)
                .findFirst()
                .map(match -> match.group(1).replaceFirst("(?<=[kg]i)(ego|m)$", ""))
                .map(name -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
    }

    /** The one known area that a name stands for, be it the city, its adjective or a code of two capitals. */
    static Optional<String> among(List<String> known, String name) {
        String wanted = plain(name);
        Optional<String> same =
                known.stream().filter(area -> plain(area).equals(wanted)).findFirst();
        int needed = name.matches("[A-Z]{2}") ? 2 : SHARED_STEM;
        List<String> alike = known.stream()
                .filter(area -> isOneWord(area) && isOneWord(name))
                .filter(area -> RowNames.sharedStart(plain(area), wanted) >= needed)
                .toList();
        return same.or(() -> alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty());
    }

    private static boolean isOneWord(String name) {
        return name.chars().allMatch(Character::isLetter);
    }

    private static String plain(String name) {
        return SearchWords.plain(name).replace(" ", "");
    }
}
