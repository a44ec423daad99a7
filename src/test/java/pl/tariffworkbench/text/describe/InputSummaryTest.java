package pl.tariffworkbench.text.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.testing.Fixtures;

class InputSummaryTest {

    private static final String BOOKING = "'rule': 'storage.booking', 'group': 'gim kawerna 1p', 'term': 'monthly',"
            + " 'from': '2018-11-01', 'to': '2018-11-30', ";

    @Test
    void describesAnItemOnOneLine() {
        assertThat(summary(BOOKING + "'packages': 10").description())
                .isEqualTo("GIM Kawerna 1p · Monthly · November 2018 · Packages 10");
    }

    @Test
    void takesTablesApartUnderTheirLabels() {
        InputSummary summary = summary(BOOKING + "'packages': 10, 'curtailments': [{'start': '2018-11-03T06:00',"
                + " 'hours': 5, 'cause': 'operator', 'percent': 40, 'direction': 'withdrawal'}]");

        assertThat(summary.description()).endsWith("Curtailments (1)");
        assertThat(summary.rows())
                .extracting(InputSummary.Row::label, InputSummary.Row::value, InputSummary.Row::unit)
                .contains(
                        tuple("Curtailments, row 1, Start", "3 Nov 2018 06:00", ""),
                        tuple("Curtailments, row 1, Hours", "5", "h"),
                        tuple("Curtailments, row 1, Cause", "Failure, fire or works", ""));
    }

    @Test
    void showsWrongInputsAsTheyWereGiven() {
        InputSummary summary = summary("'rule': 'storage.booking', 'tariff': 'none', 'group': 7, 'from': 'soon',"
                + " 'packages': 'ten', 'curtailments': 3, 'colour': 'red'");

        assertThat(summary.rows()).extracting(InputSummary.Row::value).containsExactly("7", "soon", "ten", "3", "red");
        assertThat(summary.description()).contains("First gas day soon", "Packages ten");
    }

    @Test
    void listsTheValuesOfAnUnknownRule() {
        assertThat(summary("'rule': 'none', 'size': 3").rows())
                .containsExactly(new InputSummary.Row("size", "3", "", null, false));
    }

    /** Each input that a working uses can be found among the rows, defaults and map entries included. */
    @Test
    void hasARowForEveryInputOfTheWorkedCases() {
        for (Case worked : Fixtures.workedCases()) {
            for (Settlement settlement : Fixtures.CALCULATOR.settle(worked)) {
                List<String> listed = InputSummary.of(settlement, Fixtures.CALCULATOR, Fixtures.POLISH).rows().stream()
                        .flatMap(row -> Stream.ofNullable(row.input()))
                        .map(Input::path)
                        .toList();
                settlement
                        .outcome()
                        .lines()
                        .forEach(line -> assertThat(TermTraversal.find(Input.class, line.working()))
                                .as(settlement.item().id())
                                // A search supplies the quantities of the bookings that it finds.
                                .allMatch(input -> listed.contains(input.path())
                                        || input.path().startsWith("bookings[")));
            }
        }
    }

    private static InputSummary summary(String fields) {
        return InputSummary.of(Fixtures.item(fields), Fixtures.CALCULATOR, Fixtures.ENGLISH);
    }
}
