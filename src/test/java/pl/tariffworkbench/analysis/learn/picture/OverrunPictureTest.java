package pl.tariffworkbench.analysis.learn.picture;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.testing.Fixtures;

class OverrunPictureTest {

    @Test
    void drawsThePeakThatIsCharged() {
        Item item = Fixtures.item("""
                'rule': 'distribution.overrun', 'tariff': 'wsg-2013', 'group': 'W-6', 'month': '2013-01',
                'capacity': 200, 'peak': 260.4""");
        SettledItemForTeaching example = SettledItemForTeaching.of(
                        Fixtures.CALCULATOR.settle(item), BilingualText.verbatim("A"), Fixtures.CALCULATOR)
                .orElseThrow();

        assertThat(OverrunPicture.of(example).orElseThrow().peak().value()).isEqualByComparingTo(Rational.of(260));
    }
}
