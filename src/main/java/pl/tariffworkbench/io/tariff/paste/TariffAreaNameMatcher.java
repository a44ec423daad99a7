package pl.tariffworkbench.io.tariff.paste;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.text.SearchTextNormalizer;

/** Recognises tariff areas in the captions and headings of a published table. */
public final class TariffAreaNameMatcher {

    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS;
    private static final Pattern HEADING = Pattern.compile("(obszar\\w*( taryfow\\w+)?|(tariff )?area):?", FLAGS);
    private static final List<Pattern> CAPTIONS = List.of(
            Pattern.compile(".*\\bobszar\\w*(?: taryfow\\w+)?+\\s*[:–-]?\\s+(\\w[\\w -]*?)[.:]?", FLAGS),
            Pattern.compile("(?:.*\\s)?area\\s*:?\\s+(\\w[\\w -]*?)[.:]?", FLAGS),
            Pattern.compile("(?:.*\\s)?(?!tariff)(\\w+) (?:tariff )?area[.:]?", FLAGS));

    /** In running text an area is an adjective of place or a proper name, next to the word for it. */
    private static final List<Pattern> IN_SENTENCES = List.of(
            Pattern.compile("\\b(?:obszar|oddzia)\\w*(?: taryfow\\w+)?[:–\\- ]+(\\w+[scz]ki)(?:ego|m)?\\b", FLAGS),
            Pattern.compile("\\b(\\w+[scz]ki)(?:ego|m)? obszar\\w* taryfow", FLAGS),
            Pattern.compile("(?iu:\\b(?:obszar\\p{L}*(?: taryfow\\p{L}+)?+|area)[:–\\- ]+(?:oddzia\\p{L}+ )?+(?:we? )?+"
                    + "(?!dzia|dystryb|taryf|dla\\b))(\\p{Lu}\\p{L}{2,})"),
            Pattern.compile("(?iu:\\boddzia\\p{L}+ (?:zakład\\p{L}* gazownicz\\p{L}+ )?we? )(\\p{Lu}\\p{L}{2,})"));

    /** The six areas of Polska Spółka Gazownictwa are recognised even without the word "area", as in a sheet's name. */
    private static final Pattern ALONE = Pattern.compile(
            "gdańsk|poznań|tarnów|warszawa|wrocław|zabrze|(gdań|poznań|tarnow|warszaw|wrocław|zabrzań)ski", FLAGS);

    private static final Map<String, String> CITIES_BY_LOCATIVE = Map.of(
            "Gdańsku", "Gdańsk",
            "Poznaniu", "Poznań",
            "Tarnowie", "Tarnów",
            "Warszawie", "Warszawa",
            "Wrocławiu", "Wrocław",
            "Zabrzu", "Zabrze");

    /** Poznań and poznański share their first five letters, and no two Polish gas areas do. */
    private static final int SHARED_STEM = 5;

    private TariffAreaNameMatcher() {}

    public static boolean isHeading(String text) {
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

    /** As {@link #inCaption}, for any line of a document. A line that names several areas names none. */
    public static Optional<String> inSentence(String line) {
        if (ALONE.matcher(line).matches()) {
            return Optional.of(asName(line));
        }
        if (Stream.of("obszar", "oddzia", "area").noneMatch(line.toLowerCase(Locale.ROOT)::contains)) {
            return Optional.empty();
        }
        return IN_SENTENCES.stream()
                .map(pattern -> pattern.matcher(line)
                        .results()
                        .map(match -> asName(match.group(1)))
                        .map(name -> CITIES_BY_LOCATIVE.getOrDefault(name, name))
                        .distinct()
                        .toList())
                .filter(names -> !names.isEmpty())
                .findFirst()
                .flatMap(Lists::only);
    }

    /** "GDAŃSKI" and "gdański" give "Gdański". A code of two capitals stays. */
    public static String asName(String text) {
        String rest = text.substring(1);
        boolean inCapitals = text.length() > 2 && text.equals(text.toUpperCase(Locale.ROOT));
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + (inCapitals ? rest.toLowerCase(Locale.ROOT) : rest);
    }

    /** The one known area that a name stands for, be it the city, its adjective or a code of two capitals. */
    public static Optional<String> among(List<String> known, String name) {
        String wanted = plain(name);
        Optional<String> same =
                known.stream().filter(area -> plain(area).equals(wanted)).findFirst();
        int needed = name.matches("[A-Z]{2}") ? 2 : SHARED_STEM;
        List<String> alike = known.stream()
                .filter(area -> isOneWord(area) && isOneWord(name))
                .filter(area -> TariffRowNameMatcher.sharedStart(plain(area), wanted) >= needed)
                .toList();
        return same.or(() -> Lists.only(alike));
    }

    private static boolean isOneWord(String name) {
        return name.chars().allMatch(Character::isLetter);
    }

    private static String plain(String name) {
        return SearchTextNormalizer.plain(name).replace(" ", "");
    }
}
