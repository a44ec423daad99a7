package pl.tariffworkbench.text.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.common.CurtailmentCause;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.DateTimeFieldKind;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.FlagFieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.MonthFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.Texts;

class FieldValueTextConverterTest {

    private static final Inputs NOTHING = Inputs.of(Value.Entries.EMPTY, Fixtures.version("gsp-2018"));
    private static final Map<String, FieldKind<?>> KINDS = Map.of(
            "month", new MonthFieldKind(),
            "moment", DateTimeFieldKind.anyTime(),
            "flag", new FlagFieldKind(),
            "percent", NumberFieldKind.nonNegative("p", Unit.PERCENT),
            "number", NumberFieldKind.nonNegative("n", Unit.NONE),
            "numbers", ListFieldKind.of(NumberFieldKind.signed("h", Unit.M3)),
            "cause", ChoiceFieldKind.of(CurtailmentCause.class, "core.cause."));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            month   | 11.2018                 | '2018-11'
            month   | Listopad 2018           | '2018-11'
            month   | lis.18                  | '2018-11'
            month   | Nov-18                  | '2018-11'
            month   | 01.11.2018              | '2018-11'
            moment  | 15.04.2018 6:00:00      | '2018-04-15T06:00'
            moment  | 15 Oct 2018, 06:30      | '2018-10-15T06:30'
            moment  | 2018-10-28T02:00+01:00  | '2018-10-28T02:00+01:00'
            flag    | PRAWDA                  | true
            flag    | no                      | false
            percent | 12,5 %                  | 12.5
            numbers | 3x1 200; 0,5            | [1200, 1200, 1200, 0.5]
            cause   | caused by the customer  | 'customer'
            """)
    void readsAndWritesBack(String kind, String typed, String json) {
        Value value = Fixtures.json(json);
        assertThat(parse(kind, typed).found()).contains(value);

        for (Texts texts : List.of(Fixtures.ENGLISH, Fixtures.POLISH)) {
            FieldValueTextConverter typing = FieldValueTextConverter.forTyping(texts);
            String written = typing.write(KINDS.get(kind), value, NOTHING);
            assertThat(typing.parse(KINDS.get(kind), written, NOTHING).found()).contains(value);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            month   | 15.11.2018             | is not a month
            month   | 11.1018                | The year must be
            moment  | 15.04.2018             | is not a date and time
            moment  | 15.04.2018 24:00       | is not a date and time
            moment  | 15.04.2018 06:00+99:00 | is not a date and time
            flag    | maybe                  | yes or no
            number  | 8%                     | is not a number
            numbers | 400 400 400            | semicolons
            numbers | 400, 400               | semicolons
            numbers | 400,400,400            | semicolons
            numbers | 400; ; 400             | Entry 2
            numbers | 9999x1; 9999x1; 9999x1; 9999x1; 9999x1; 9999x1 | more than
            cause   | rain                   | Caused by the customer
            """)
    void refusesWhatCouldBeMisread(String kind, String typed, String complaint) {
        assertThat(Fixtures.english(parse(kind, typed).problem().orElseThrow())).contains(complaint);
    }

    private static Parsed<Value> parse(String kind, String typed) {
        return FieldValueTextConverter.forTyping(Fixtures.POLISH).parse(KINDS.get(kind), typed, NOTHING);
    }
}
