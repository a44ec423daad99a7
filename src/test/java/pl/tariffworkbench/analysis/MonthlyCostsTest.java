package pl.tariffworkbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.testing.Fixtures;

class MonthlyCostsTest {

    private static final Message FEE = Message.of("learn.net");
    private static final YearMonth OCTOBER = YearMonth.of(2018, 10);

    private final MonthlyCosts costs = MonthlyCosts.spread(Fixtures.settled("""
            'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1r', 'term': 'monthly',
            'from': '2018-11-01', 'to': '2018-12-31', 'volume': 2000, 'injection': 1, 'withdrawal': 20""").lines());

    @Test
    void theSmallestComponentsAreSummedAndNoMonthChanges() {
        Message rest = Message.of("shell.chart.others");
        Message withdrawal = costs.components().get(2);

        MonthlyCosts limited = costs.limitedTo(2, rest);

        assertThat(limited.components()).containsExactly(withdrawal, rest);
        assertThat(limited.months())
                .hasSize(2)
                .allSatisfy(month -> assertThat(limited.total(month)).isEqualTo(costs.total(month)));
    }

    @Test
    void componentsThatFitKeepTheirNames() {
        assertThat(costs.limitedTo(3, Message.of("shell.chart.others")).components())
                .isEqualTo(costs.components());
    }

    @Test
    void weekOverTwoMonthsIsChartedInBothAndBilledInTheFirst() {
        List<Line> week = List.of(line(100, DayRange.ofDays(OCTOBER.atDay(29), 7)));

        MonthlyCosts charted = MonthlyCosts.spread(week);

        assertThat(charted.months())
                .map(month -> charted.total(month).zloty())
                .containsExactly(new BigDecimal("42.86"), new BigDecimal("57.14"));
        MonthlyCosts billed = new MonthlyCosts();
        week.forEach(billed::add);
        assertThat(billed.months()).containsExactly(OCTOBER);
    }

    @Test
    void sharesOfARebateAddUpToIt() {
        MonthlyCosts charted = MonthlyCosts.spread(List.of(line(-1, DayRange.ofMonths(OCTOBER.atDay(1), 12))));

        assertThat(charted.months()).hasSize(12);
        assertThat(charted.months().stream()
                        .map(charted::total)
                        .reduce(Money::plus)
                        .map(Money::zloty))
                .contains(new BigDecimal("-1.00"));
    }

    private static Line line(long amount, DayRange period) {
        return new Line(FEE, period, "", Term.constant(amount).named("O", Unit.PLN, FEE));
    }
}
