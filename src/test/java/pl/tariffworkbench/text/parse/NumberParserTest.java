package pl.tariffworkbench.text.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.NumberFormatter;

class NumberParserTest {

    private static final NumberParser POLISH = NumberParser.forTyping(Language.POLISH);
    private static final NumberParser ENGLISH = NumberParser.forTyping(Language.ENGLISH);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 234,5 | 1234.5",
                "1234.5 | 1234.5",
                "1\u00A0234\u202F567 | 1234567",
                "1,234.5 | 1234.5",
                "1.234,5 | 1234.5",
                "1,234,567 | 1234567",
                "0,864 | 0.864",
                "1.856 | 1.856",
                "−8 | -8",
                "+.5 | 0.5",
                "12, | 12"
            })
    void readsTheSameInBothLanguages(String typed, String expected) {
        assertThat(POLISH.parse(typed).found()).contains(new BigDecimal(expected));
        assertThat(ENGLISH.parse(typed).found()).contains(new BigDecimal(expected));
    }

    @Test
    void aCommaBeforeThreeDigitsIsNotGuessedInEnglish() {
        assertThat(POLISH.parse("1,234").found()).contains(new BigDecimal("1.234"));
        assertThat(ENGLISH.parse("1,234").problem().map(Fixtures::english))
                .contains("“1,234” can be read in two ways. Write 1234 or 1.2340.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "12abc",
                "1 2",
                "12 34,5",
                "1,2,3",
                "1.234.5",
                "1,5 0",
                "1e9",
                "--1",
                "1234567890123456"
            })
    void refusesWhatItCannotConsumeWhole(String typed) {
        assertThat(POLISH.parse(typed).found()).isEmpty();
    }

    @Property(seed = "4")
    void readsBackWhatIsShown(
            @ForAll @LongRange(min = -999_999_999_999L, max = 999_999_999_999L) long digits,
            @ForAll @IntRange(max = 8) int places,
            @ForAll Language language) {
        BigDecimal number = BigDecimal.valueOf(digits, places);

        assertThat(NumberParser.forTyping(language)
                        .parse(new NumberFormatter(language).of(number))
                        .found())
                .contains(number);
    }

    @Property(seed = "5", tries = 3000)
    void neverDropsADigit(
            @ForAll @Chars({'0', '1', '7', ',', '.', ' ', '-', 'e'}) @StringLength(max = 10) String typed) {
        Parsed<BigDecimal> parsed = POLISH.parse(typed);

        parsed.found()
                .ifPresentOrElse(
                        number -> assertThat(number.unscaledValue().abs())
                                .isEqualTo(new BigInteger(typed.replaceAll("\\D", ""))),
                        () -> assertThat(Fixtures.POLISH.of(parsed.problem().orElseThrow()))
                                .isNotBlank());
    }
}
