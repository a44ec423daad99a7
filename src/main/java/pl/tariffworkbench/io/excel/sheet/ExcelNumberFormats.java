package pl.tariffworkbench.io.excel.sheet;

import java.math.BigDecimal;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Language;

/** Number formats. Excel shows them with the reader's own separators. */
public final class ExcelNumberFormats {

    public static final String GENERAL = "General";
    public static final String WHOLE = "#,##0";
    public static final String MONEY = "#,##0.00";
    public static final String MONEY_WITH_CURRENCY = "#,##0.00\\ \"zł\"";

    private static final int MOST_PLACES = 10;
    private static final int LEAST_GROUPED_DIGITS = 5;

    private ExcelNumberFormats() {}

    /** Shows the places that a number has, and more if the reader types them. */
    public static String of(BigDecimal number) {
        int places = Math.min(number.scale(), MOST_PLACES);
        if (places > 0) {
            return fixed(places) + "##";
        }
        return number.precision() - number.scale() >= LEAST_GROUPED_DIGITS ? WHOLE : GENERAL;
    }

    /** Złoty always have two places. */
    public static String of(BigDecimal number, Unit unit) {
        return unit == Unit.PLN ? MONEY : of(number);
    }

    /** A format with this many decimal places, at least one. */
    public static String fixed(int places) {
        return "#,##0." + "0".repeat(places);
    }

    static String day(Language language) {
        return language == Language.POLISH ? "dd\\.mm\\.yyyy" : "[$-409]d\\ mmm\\ yyyy";
    }
}
