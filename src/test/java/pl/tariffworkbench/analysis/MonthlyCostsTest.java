package pl.tariffworkbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.testing.Fixtures;

class MonthlyCostsTest {

    private final MonthlyCosts costs = MonthlyCosts.of(Fixtures.settled("""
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
}
