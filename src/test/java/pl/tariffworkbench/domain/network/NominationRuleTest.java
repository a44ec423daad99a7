package pl.tariffworkbench.domain.network;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.domain.network.NetworkItems.each;
import static pl.tariffworkbench.domain.network.NetworkItems.explained;
import static pl.tariffworkbench.domain.network.NetworkItems.result;
import static pl.tariffworkbench.domain.network.NetworkItems.settled;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.value.Value;

class NominationRuleTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            501 | Hour 24 (from 11 Jun 2013 05:00) holds 501 m³, which is too much. Contracted capacity: 500 m³/h.
            -1 | holds -1 m³, which is not a whole number from zero up
            0.5 | holds 0.5 m³, which is not a whole number from zero up
            1, 1 | It has 25 hourly quantities, but this gas day has 24 hours.
            """)
    void aFaultyProfileIsRejectedWithItsReason(String ending, String reason) {
        String item = day(sent("09T08:00", "7"), sent("09T09:00", ending));

        assertThat(statuses(item)).containsExactly("superseded", "rejected");
        assertThat(explained("nomination", item)).contains(reason, "Approved for the day: 0 m³");
    }

    @ParameterizedTest
    @CsvSource({
        "09T10:00, approved",
        "09T10:00:01, rejected",
        "09T17:59, rejected",
        "09T18:00, approved",
        "09T23:00, approved",
        "09T23:01, rejected",
        "10T05:59, rejected",
        "10T06:00, approved",
        "11T01:00, approved",
        "11T01:01, rejected",
        "11T06:00, rejected"
    })
    void theLastHourMayBeChangedOnlyInTime(String time, String status) {
        assertThat(statuses(day(sent(time, "7")))).containsExactly(status);
    }

    @Test
    void aRejectedRenominationStillDisplacesAnEarlierOneOfItsHour() {
        String item = day(sent("09T09:00", "5"), sent("09T19:10", "6"), sent("09T19:50", "501"));

        assertThat(statuses(item)).containsExactly("approved", "superseded", "rejected");
        assertThat(result(settled("nomination", item), "total")).isEqualTo(Value.of(5));
    }

    @Test
    void oneSentAfterClosingDisplacesNothing() {
        assertThat(statuses(day(sent("09T23:00", "5"), sent("09T23:30", "6")))).containsExactly("approved", "rejected");
    }

    @Test
    void aLateRenominationOnTheDayMustBePhonedIn() {
        assertThat(explained("nomination", day(sent("10T20:01", "5")))).contains("phoned in");
        assertThat(explained("nomination", day(sent("10T20:00", "5")))).doesNotContain("phoned in");
    }

    @Property(seed = "6", tries = 60)
    void theOrderOfTheRowsDoesNotMatter(@ForAll Set<@IntRange(max = 99) Integer> halfHours) {
        List<String> rows = new ArrayList<>();
        for (int halfHour : halfHours) {
            LocalDateTime time = LocalDateTime.of(2013, 6, 9, 6, 0).plusMinutes(30L * halfHour);
            rows.add(sent(time.toString().substring("2013-06-".length()), String.valueOf(halfHour)));
        }
        List<String> expected = new ArrayList<>(statuses(day(rows.toArray(String[]::new))));

        Collections.reverse(rows);
        Collections.reverse(expected);
        assertThat(statuses(day(rows.toArray(String[]::new)))).isEqualTo(expected);
    }

    private static String day(String... submissions) {
        return "'day': '2013-06-10', 'capacity': 500, 'submissions': " + List.of(submissions);
    }

    /** Zeros for 23 hours, then the given ending. */
    private static String sent(String dayAndTime, String ending) {
        return "{'at': '2013-06-%s', 'hours': [%s, %s]}".formatted(dayAndTime, each(23, hour -> "0"), ending);
    }

    private static List<String> statuses(String item) {
        return ((Value.Sequence) result(settled("nomination", item), "statuses"))
                .values().stream().map(status -> ((Value.Text) status).text()).toList();
    }
}
