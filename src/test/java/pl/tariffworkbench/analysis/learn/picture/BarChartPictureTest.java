package pl.tariffworkbench.analysis.learn.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.testing.Fixtures;

class BarChartPictureTest {

    @Test
    void unpricedItemsAreDrawnOneAtATime() {
        SettledItemForTeaching small = calorific(1000);
        SettledItemForTeaching large = calorific(5000);

        assertThat(BarChartPicture.ofCosts(List.of(small, large), large))
                .isPresent()
                .isEqualTo(BarChartPicture.ofCosts(List.of(large), large))
                .isNotEqualTo(BarChartPicture.ofCosts(List.of(small), small));
    }

    private static SettledItemForTeaching calorific(int volume) {
        Item item = Fixtures.item(
                "'rule': 'storage.calorific', 'tariff': 'gsp-2018', 'calorific': 40, 'volume': " + volume);
        return SettledItemForTeaching.of(
                        Fixtures.CALCULATOR.settle(item), BilingualText.verbatim("A"), Fixtures.CALCULATOR)
                .orElseThrow();
    }
}
