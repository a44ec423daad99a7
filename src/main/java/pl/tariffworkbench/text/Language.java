package pl.tariffworkbench.text;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Rational;

/** The languages of the product. */
public enum Language {
    POLISH("pl", ','),
    ENGLISH("en", '.');

    private final String tag;
    private final char decimalMark;

    Language(String tag, char decimalMark) {
        this.tag = tag;
        this.decimalMark = decimalMark;
    }

    public static Optional<Language> byTag(String tag) {
        return Arrays.stream(values())
                .filter(language -> language.tag.equalsIgnoreCase(tag))
                .findFirst();
    }

    public static Language ofSystem() {
        return byTag(Locale.getDefault().getLanguage()).orElse(ENGLISH);
    }

    public String tag() {
        return tag;
    }

    public char decimalMark() {
        return decimalMark;
    }

    /** English is British, for weeks that start on Monday and the day before the month. */
    public Locale locale() {
        return Locale.forLanguageTag(this == POLISH ? "pl-PL" : "en-GB");
    }

    /** The one of a noun's forms that goes with a number. They are given as {@code pakiet|pakiety|pakietów}. */
    public String formFor(Rational number, String forms) {
        List<String> choices = List.of(forms.split("\\|", -1));
        return choices.get(Math.min(pluralForm(number), choices.size() - 1));
    }

    /** Polish has three: 1 pakiet, 2 pakiety, 5 pakietów. */
    private int pluralForm(Rational number) {
        Rational size = number.abs();
        if (size.equals(Rational.ONE)) {
            return 0;
        }
        if (this == ENGLISH || !size.fitsIn(0)) {
            return 1;
        }
        int lastTwo = size.round(0).remainder(BigDecimal.valueOf(100)).intValue();
        boolean few = lastTwo % 10 >= 2 && lastTwo % 10 <= 4 && lastTwo / 10 != 1;
        return few ? 1 : 2;
    }
}
