package pl.tariffworkbench.io.document.search;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.analysis.document.clauses.DocumentClauses;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.parse.MonthNames;

/**
 * The days on which a publication says that its tariff is in force. It has at least one of the two.
 *
 * @param place where the first of them is printed
 */
public record PrintedValidityDates(Optional<LocalDate> from, Optional<LocalDate> to, PageRegion place) {

    /** The most lines that a sentence with a date may span. */
    private static final int LINES = 4;

    private static final String DAY = "(?:dnia |dniem )?([0-9]{1,2})[ .](\\p{L}+|[0-9]{1,2})[ .](20[0-9]{2})";
    private static final String HOUR = "(?:godz\\S* \\S+ )?";
    private static final String SINCE = "od " + HOUR + "(?:dnia )?[0-9]{1,2}[ .]\\w+[ .]20[0-9]{2} ?(?:r\\.|roku)? ?";

    /** The tariff must be the sentence's subject, since a footnote may date a single rate. */
    private static final String IN_FORCE =
            "(?:^(?=(?-i:\\p{Lu}))|\\btaryf(?:a|y|ę)\\b(?:(?!stawk|\\. (?-i:\\p{Lu})).){0,200}?)"
                    + "(?:obowiązuje|obowiązująca|jest stosowana|wchodzi w życie|wprowadza się do stosowania) ";

    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS;
    private static final Pattern FIRST_DAY = Pattern.compile(IN_FORCE + "(?:w okresie )?(?:od|z) " + HOUR + DAY, FLAGS);
    private static final Pattern FIRST_DAY_APPROVED = Pattern.compile("\\bna okres od " + DAY, FLAGS);
    private static final Pattern LAST_DAY =
            Pattern.compile("(?:\\bna okres |" + IN_FORCE + "(?:w okresie )?)(?:" + SINCE + ")?do " + DAY, FLAGS);

    private record Found(LocalDate day, PageRegion place) {}

    /** Finds the dates. An amendment's period of approval is not used for the first day, since it began earlier. */
    public static Optional<PrintedValidityDates> of(ParsedDocument document, DocumentClauses clauses) {
        Optional<Found> first = find(document, FIRST_DAY)
                .or(() -> clauses.isAmendment() ? Optional.empty() : find(document, FIRST_DAY_APPROVED));
        Optional<Found> last = find(document, LAST_DAY)
                .filter(found ->
                        first.filter(start -> found.day().isBefore(start.day())).isEmpty());
        return first.or(() -> last)
                .map(found -> new PrintedValidityDates(first.map(Found::day), last.map(Found::day), found.place()));
    }

    public Validity toValidity() {
        return new Validity(from.orElse(null), to.orElse(null), FigureProvenance.PRINTED, null);
    }

    public Message describe() {
        return from.isPresent() ? toValidity().describe() : Message.of("document.review.dates.until", to.orElseThrow());
    }

    private static Optional<Found> find(ParsedDocument document, Pattern pattern) {
        List<TextLine> body = document.body();
        for (int index = 0; index < body.size(); index++) {
            if (!body.get(index).text().contains("20")) {
                continue;
            }
            List<TextLine> sentence = body.subList(Math.max(0, index + 1 - LINES), index + 1);
            Optional<LocalDate> day = Stream.of(
                            TextLine.textOf(sentence), body.get(index).text())
                    .flatMap(text -> pattern.matcher(text).results())
                    .flatMap(match -> dayOf(match).stream())
                    .findFirst();
            if (day.isPresent()) {
                return Optional.of(new Found(day.get(), body.get(index).place()));
            }
        }
        return Optional.empty();
    }

    private static Optional<LocalDate> dayOf(MatchResult match) {
        String name = match.group(2);
        Optional<Integer> month = Character.isDigit(name.charAt(0))
                ? Optional.of(Integer.parseInt(name))
                : MonthNames.find(name).map(Month::getValue);
        try {
            return month.map(
                    number -> LocalDate.of(Integer.parseInt(match.group(3)), number, Integer.parseInt(match.group(1))));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
