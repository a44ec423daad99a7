package pl.tariffworkbench.io.report;

import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps a spreadsheet from taking a text in a CSV file for a formula, a number or a date. */
public final class CsvTextEscaper {

    /** The longest text that a formula may quote. */
    private static final int LONGEST_QUOTED = 255;

    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+@-]|[\\t\\r]");

    /** A spreadsheet shows such a number just as it is written. */
    private static final Pattern SHORT_WHOLE_NUMBER = Pattern.compile("0|[1-9]\\d{0,10}");

    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern NUMBER_SIGNS = Pattern.compile("[\\d\\s\\p{Z}\\p{Sc}.,:/()%+-]+");

    /** The words that a number, a date or a time may hold, in Polish or English. Months may be Roman numerals. */
    private static final Pattern NUMBER_WORD = Pattern.compile(
            "|e|t|a|p|am|pm|zł|pln|[ivx]{1,4}"
                    + "|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|sty|lut|kwi|maj|cze|lip|sie|wrz|paź|lis|gru)\\p{L}*");

    private static final Pattern CONSTANT = Pattern.compile("true|false|prawda|fałsz|#[\\p{L}/0]+[!?]?");

    private CsvTextEscaper() {}

    /** 007 becomes ="007", which shows as 007. A text that begins as a formula does gets an apostrophe. */
    public static String of(String text) {
        if (FORMULA.matcher(text).lookingAt()) {
            return "'" + text;
        }
        if (!wouldBeConverted(text)) {
            return text;
        }
        return text.length() <= LONGEST_QUOTED ? "=\"" + text + "\"" : "'" + text;
    }

    private static boolean wouldBeConverted(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        if (!DIGIT.matcher(plain).find() || plain.startsWith("#")) {
            return CONSTANT.matcher(plain).matches();
        }
        return !SHORT_WHOLE_NUMBER.matcher(text).matches()
                && NUMBER_SIGNS.splitAsStream(plain).allMatch(NUMBER_WORD.asMatchPredicate());
    }
}
