package pl.tariffworkbench.text.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;

class DateParserTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2018-04-15",
                "15.04.2018",
                "15.4.2018",
                "20180415",
                " 15 apr 2018 ",
                "2018/04/15",
                "15 kwietnia 2018",
                "15 Kwietnia 2018 r.",
                "15 kwi 2018",
                "15 IV 2018",
                "15.04.2018r.",
                "April 15, 2018",
                "15-Apr-2018",
                "15/04/2018",
                "4/15/2018",
                "15-04-2018"
            })
    void readsTheUnambiguousForms(String typed) {
        assertThat(DateParser.parse(typed).found()).contains(LocalDate.of(2018, 4, 15));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "03/04/2018",
                "30.02.2018",
                "15.04.18",
                "15.04.20 r.",
                "15 kwi 18",
                "03-04-2018",
                "15 kwiatka 2018",
                "15.04.201",
                "9999-12-31",
                ""
            })
    void refusesTheRest(String typed) {
        assertThat(DateParser.parse(typed).found()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2018-10", "10.2018", "październik 2018", "pazdziernika 2018 r.", "X 2018", "Oct-18", "paź.18"})
    void readsAMonthByTheSameNames(String typed) {
        assertThat(MonthAndDateTimeParser.month(typed).found()).contains(YearMonth.of(2018, 10));
    }

    @Property(seed = "6")
    void readsBackWhatIsShown(@ForAll @IntRange(max = 40_000) int days, @ForAll Language language) {
        LocalDate day = LocalDate.of(InputSanityLimits.FIRST_YEAR, 1, 1).plusDays(days);

        assertThat(DateParser.parse(new Texts(language).dates().day(day)).found())
                .contains(day);
    }

    @Property(seed = "7", tries = 2000)
    void anyTextEndsInADayOrAReason(
            @ForAll @Chars({'0', '1', '2', '9', '.', '-', '/', '+'}) @StringLength(max = 24) String typed) {
        Parsed<LocalDate> parsed = DateParser.parse(typed);

        parsed.found()
                .ifPresentOrElse(
                        day -> assertThat(day.getYear())
                                .isBetween(InputSanityLimits.FIRST_YEAR, InputSanityLimits.LAST_YEAR),
                        () -> assertThat(Fixtures.POLISH.of(parsed.problem().orElseThrow()))
                                .isNotBlank());
    }
}
