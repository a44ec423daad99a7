package pl.tariffworkbench.analysis.offer;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.value.Message;

/**
 * How offers are numbered, such as {@code OF/{YYYY}/{NNN}}. The counter has at least as many digits as it has Ns, and
 * starts again whenever the rest of the number changes.
 */
public record OfferNumberPattern(String text) {
    public static final OfferNumberPattern USUAL = new OfferNumberPattern("OF/{YYYY}/{NNN}");

    /** Limited because a number is part of a file's name. */
    public static final int LONGEST_NUMBER = 60;

    private static final Pattern COUNTER = Pattern.compile("\\{(N{1,9})}");
    private static final Pattern DATE_PART = Pattern.compile("\\{(YYYY|YY|MM)}");

    public Optional<Message> problem() {
        String rest = COUNTER.matcher(DATE_PART.matcher(text).replaceAll("")).replaceFirst("");
        boolean usable = COUNTER.matcher(text).find()
                && !rest.contains("{")
                && !rest.contains("}")
                && text.length() <= LONGEST_NUMBER;
        return usable ? Optional.empty() : Optional.of(Message.of("archive.pattern.unusable", LONGEST_NUMBER));
    }

    /** One more than the highest of the numbers that fit the pattern on that day. */
    public String next(LocalDate day, Collection<String> taken) {
        String dated = text.strip()
                .replace("{YYYY}", String.valueOf(day.getYear()))
                .replace("{YY}", padded(day.getYear() % 100, 2))
                .replace("{MM}", padded(day.getMonthValue(), 2));
        MatchResult counter = COUNTER.matcher(dated).results().findFirst().orElseThrow();
        String before = dated.substring(0, counter.start());
        String after = dated.substring(counter.end());

        Pattern fitting = Pattern.compile(Pattern.quote(key(before)) + "(\\d{1,18})" + Pattern.quote(key(after)));
        long highest = taken.stream()
                .map(number -> fitting.matcher(key(number)))
                .filter(Matcher::matches)
                .mapToLong(match -> Long.parseLong(match.group(1)))
                .max()
                .orElse(0);
        return before + padded(highest + 1, counter.group(1).length()) + after;
    }

    /**
     * The number in a form for comparing and for file names, in which letter case and the choice of punctuation do not
     * count.
     */
    public static String key(String number) {
        return number.toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "-");
    }

    private static String padded(long number, int digits) {
        return String.format(Locale.ROOT, "%0" + digits + "d", number);
    }
}
