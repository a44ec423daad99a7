package pl.tariffworkbench.io.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;

/** Normalises headings and units so that their spellings compare equal, and finds the unit in a heading. */
public final class HeadingAndUnitNormalizer {

    private static final Pattern IGNORED = Pattern.compile("[_*:'\"-]");
    private static final Pattern BRACKETED = Pattern.compile("(.*\\S)\\s*[\\[(]([^\\[(]*)[\\])]\\s*\\*?");
    private static final Pattern UNIT = Pattern.compile(
            "(tys\\.?|mln|1000)?([kmgt]?wh|[kmg]j|[kmg]w|[nd]?m3|zl|gr|eur|[€£$]|therms?|[chm]cf|ft3|[kmh]pa|bar|[mμu]g|°c|%|szt\\.?|pcs|h|k?m)(/.+)?"
                    + "|tys\\.?|mln");

    private HeadingAndUnitNormalizer() {}

    /** Drops letter case, spaces, Polish marks and stray punctuation: {@code "Moc_zatłaczania:"} is "moczatlaczania". */
    public static String fold(String name) {
        // The compatibility form writes m³ as m3.
        String plain = LenientNameMatcher.withoutAccents(
                Normalizer.normalize(LenientNameMatcher.fold(name), Normalizer.Form.NFKC));
        return IGNORED.matcher(plain).replaceAll("");
    }

    /** A phrase in every language, folded. */
    public static List<String> spellings(Phrase phrase) {
        return Texts.EVERY_LANGUAGE.stream()
                .map(texts -> fold(texts.of(phrase)))
                .toList();
    }

    /** The headings that stand for a field, folded: its name, and then its label in every language. */
    public static List<String> headingsOf(Field<?> field) {
        return Stream.concat(Stream.of(fold(field.name())), spellings(field.label()).stream())
                .toList();
    }

    /** The words in a translated, semicolon-separated list, in every language, folded. */
    public static Set<String> words(String key) {
        return spellings(Message.of(key)).stream()
                .flatMap(list -> Stream.of(list.split(";")))
                .collect(Collectors.toUnmodifiableSet());
    }

    public static boolean isUnit(String text) {
        return UNIT.matcher(foldUnit(text)).matches();
    }

    /** The unit that ends a heading, with or without brackets; empty if there is none. */
    public static String unitOf(String heading) {
        Matcher bracketed = BRACKETED.matcher(heading);
        if (bracketed.matches()) {
            return isUnit(bracketed.group(2)) ? bracketed.group(2).strip() : "";
        }
        List<String> words = List.of(heading.split("[ _]", -1));
        for (int first = Math.max(1, words.size() - 2); first < words.size(); first++) {
            String end = String.join(" ", words.subList(first, words.size()));
            if (isUnit(end)) {
                return end;
            }
        }
        return "";
    }

    public static String withoutUnit(String heading) {
        String unit = unitOf(heading);
        int start = unit.isEmpty() ? -1 : heading.replace('_', ' ').lastIndexOf(unit);
        return start < 0 ? heading : heading.substring(0, start).replaceFirst("[ ,_\\[(]+$", "");
    }

    /** Whether a unit, as someone wrote it, is the given one. */
    public static boolean isSame(String written, Unit unit) {
        String folded = foldUnit(written);
        return unit == Unit.NONE ? folded.matches("szt\\.?|pcs") : folded.equals(foldUnit(unit.code()));
    }

    public static String foldUnit(String unit) {
        return fold(unit)
                .replace("pln", "zl")
                .replace("^", "")
                .replaceFirst("/(doba|dobe|day)$", "/d")
                .replaceFirst("/(rok|year)$", "/y")
                .replaceFirst("/godz\\.?$", "/h");
    }
}
