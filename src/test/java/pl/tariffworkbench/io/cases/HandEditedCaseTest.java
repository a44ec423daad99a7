package pl.tariffworkbench.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.SampleBooking;

class HandEditedCaseTest {

    @Test
    void takesCommentsAndTrailingCommas() throws FileProblem {
        Value edited = JsonReader.parse("""
                // Winter cover
                {"title": "a // b", /* agreed by phone */ vat: +23,
                 # no items yet
                 'items': [1, 2,],}
                """);

        assertThat(edited).isEqualTo(JsonReader.parse("{\"title\": \"a // b\", \"vat\": 23, \"items\": [1, 2]}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1,,2]", "{\"a\": 1,5}", "{\"a\": 1,5, \"b\": 2}", "{\"a\": 1 000}", "{\"a\": 1 /* open}"})
    void refusesWhatCouldMeanSomethingElse(String json) {
        assertThatThrownBy(() -> JsonReader.parse(json)).isInstanceOf(FileProblem.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            storage.booking     | {'packages': '10', 'volume': '1 200,5'}            | {'packages': 10, 'volume': 1200.5}
            storage.booking     | {'from': '15.04.2018', 'to': '15 maja 2018 r.'}    | {'from': '2018-04-15', 'to': '2018-05-15'}
            storage.booking     | {'from': 20180415}                                 | {'from': '2018-04-15'}
            storage.intraday    | {'uses': [{'start': '28.10.2018 14:00', 'hours': '2'}]} | {'uses': [{'start': '2018-10-28T14:00', 'hours': 2}]}
            distribution.supply | {'quantities': {'01.2013': '5', 'luty 2013': 6}}   | {'quantities': {'2013-01': 5, '2013-02': 6}}
            """)
    void rewritesWhatHasOneMeaning(String rule, String written, String stored) {
        assertThat(normalised(rule, written)).isEqualTo(Fixtures.json(stored));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            storage.booking     | {'packages': '1,234', 'volume': '20.000', 'withdrawal': '5 MWh'}
            storage.booking     | {'from': '03/04/2018', 'to': '15.04.18', 'pakcages': '10'}
            distribution.supply | {'quantities': {'01.2013': 5, '2013-01': 6}}
            no.such-rule        | {'packages': '10'}
            """)
    void leavesTheRestForTheRuleToRefuse(String rule, String written) {
        assertThat(normalised(rule, written)).isEqualTo(Fixtures.json(written));
    }

    @Test
    void aHandEditedCaseCostsTheSameAsItsStoredForm() throws FileProblem {
        Case edited = CaseFile.fromJson(JsonReader.parse("""
                {"vat": "23", "items": [{
                  "id": "Booking A", "rule": "storage.booking", "tariff": "gsp-2018", "group": "GIM Kawerna 1p",
                  "term": "monthly", "from": "1.05.2018", "to": "31 października 2018 r.", // as agreed
                  "packages": "10",
                }]}
                """));

        assertThat(edited.items()).containsExactly(SampleBooking.ITEM);
        assertThat(Fixtures.CALCULATOR.totals(edited).net().zloty()).isEqualByComparingTo("516000");
    }

    @Test
    void theFieldsOfAFileItselfMayBeWrittenByHandToo() throws FileProblem {
        JsonObject json = JsonObject.document(
                Fixtures.json("{'a': '1 200,5', 'b': '1,234', 'c': '15.04.2018', 'd': '03/04/2018'}"), 1);

        assertThat(json.number("a")).isEqualTo("1200.5");
        assertThat(json.day("c")).isEqualTo("2018-04-15");
        assertThatThrownBy(() -> json.number("b")).isInstanceOf(FileProblem.class);
        assertThatThrownBy(() -> json.day("d")).isInstanceOf(FileProblem.class);
    }

    private static Value normalised(String rule, String inputs) {
        return HandEditedInputNormalizer.normalise(rule, (Value.Entries) Fixtures.json(inputs));
    }
}
