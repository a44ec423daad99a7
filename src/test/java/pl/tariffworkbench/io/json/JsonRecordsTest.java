package pl.tariffworkbench.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;

class JsonRecordsTest {

    private enum Length implements CodedEnum {
        LONG_TERM,
        MONTHLY
    }

    private record Row(LocalDate day, @Nullable BigDecimal amount) {
        Row {
            if (amount != null && amount.signum() < 0) {
                throw JsonRecords.invalid("amount", Message.of("core.input.negative", amount));
            }
        }
    }

    private record Stored(
            String name,
            @OmittedWhenEmpty String note,
            @Nullable String tag,
            boolean firm,
            @Nullable Length term,
            @Nullable Integer count,
            @Nullable BilingualText title,
            @Nullable Row first,
            List<Row> rows,
            Map<String, Value> typed) {}

    @Test
    void writesWhatItRead() throws FileProblem {
        Value file = JsonReader.parse("""
                {"name": "A", "note": "n", "firm": true, "term": "long-term", "count": 3, "title": {"en": "a", "pl": "b"},
                 "rows": [{"day": "2026-01-31", "amount": 1.50}], "typed": {"a": "x", "b": [100.10, true]}}""");

        Stored stored = JsonRecords.read(JsonObject.document(file, 1), Stored.class);

        assertThat(stored.rows()).containsExactly(new Row(LocalDate.of(2026, 1, 31), new BigDecimal("1.50")));
        assertThat(JsonWriter.oneLine(JsonRecords.write(stored))).isEqualTo(JsonWriter.oneLine(file));
    }

    @Test
    void fieldsThatAreLeftOutAreEmpty() throws FileProblem {
        Stored stored = read("{'format': 1, 'name': ''}");

        assertThat(stored).isEqualTo(new Stored("", "", null, false, null, null, null, null, List.of(), Map.of()));
        assertThat(JsonRecords.write(stored).byName()).containsOnlyKeys("name", "rows", "typed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    name           | missing      | {}
                    nmae           | unknownField | {'nmae': 'A'}
                    frim           | unknownField | {'name': 'A', 'frim': true}
                    name           | unreadable   | {'name': 5}
                    name           | unreadable   | {'name': ['A']}
                    firm           | unreadable   | {'name': 'A', 'firm': 'maybe'}
                    term           | notOffered   | {'name': 'A', 'term': 'weekly'}
                    count          | notWhole     | {'name': 'A', 'count': 1.5}
                    title.pl       | missing      | {'name': 'A', 'title': {'en': 'a'}}
                    first          | unreadable   | {'name': 'A', 'first': ''}
                    first.day      | missing      | {'name': 'A', 'first': {}}
                    rows           | unreadable   | {'name': 'A', 'rows': {}}
                    rows           | unreadable   | {'name': 'A', 'rows': ''}
                    typed          | unreadable   | {'name': 'A', 'typed': []}
                    rows[1]        | unreadable   | {'name': 'A', 'rows': [1]}
                    rows[1]        | unreadable   | {'name': 'A', 'rows': [[]]}
                    rows[2].day    | unreadable   | {'name': 'A', 'rows': [{'day': '2026-01-01'}, {'day': 'x'}]}
                    rows[1].day    | unreadable   | {'name': 'A', 'rows': [{'day': {}}]}
                    rows[1].dya    | unknownField | {'name': 'A', 'rows': [{'dya': '2026-01-01'}]}
                    rows[1].x      | unknownField | {'name': 'A', 'rows': [{'day': '2026-01-01', 'x': 1}]}
                    rows[1].amount | negative     | {'name': 'A', 'rows': [{'day': '2026-01-01', 'amount': -1}]}
                    """)
    void aFaultIsNamedWithItsPath(String path, String fault, String json) {
        assertThatThrownBy(() -> read(json)).isInstanceOfSatisfying(FileProblem.class, problem -> {
            assertThat(problem.reason().arguments().get(0)).isEqualTo(path);
            assertThat(((Message) problem.reason().arguments().get(1)).key()).isEqualTo("core.input." + fault);
        });
    }

    private static Stored read(String json) throws FileProblem {
        return JsonRecords.read(JsonObject.document(JsonReader.parse(json.replace('\'', '"')), 1), Stored.class);
    }
}
