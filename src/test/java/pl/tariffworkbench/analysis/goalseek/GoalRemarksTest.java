package pl.tariffworkbench.analysis.goalseek;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.compare.ComparedPortfolio;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.testing.Fixtures;

class GoalRemarksTest {

    @Test
    void namesTheItemsWhoseSwitchOfVersionIsIgnored() {
        TariffVersion base = Fixtures.version("gsp-2018");
        Item switching = Fixtures.item("""
                'id': 'Huta', 'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'MZW1r', 'term': 'monthly', 'withdrawal': 5,
                'from': '2018-11-01', 'to': '2018-12-31', 'changes': [{'from': '2018-12-01', 'tariff': 'gsp-2023'}]""");

        RevenueGoalSeekResult result = RevenueGoalSeek.solve(
                base,
                base.copy("goal", "Goal"),
                RevenueGoal.of(new BigDecimal("50000"), base),
                ComparedPortfolio.of(BilingualText.verbatim("One"), Case.EMPTY.withItems(List.of(switching))),
                Fixtures.CALCULATOR,
                Progress.IGNORED);

        assertThat(result.summary())
                .map(Fixtures::english)
                .anyMatch(sentence -> sentence.endsWith("its whole period: Huta."));
    }
}
