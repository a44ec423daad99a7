package pl.tariffworkbench.domain.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.testing.Fixtures;

class ScenarioVersionsTest {

    @Test
    void aVersionThatOnlyAScenarioNamesTravelsWithTheCase() {
        TariffVersion own = Fixtures.version("gsp-2018").copy("my-draft", "Draft");
        Item item = Fixtures.item(
                "'rule': 'service-rebate', 'tariff': 'gsp-2018', 'breach': '7.2.1a', 'whatIf': {'scenarios': [{'tariff': 'my-draft'}]}");

        Case packed = VersionsEmbeddedInCase.packed(
                Case.EMPTY.withItems(List.of(item)), AllRules.registry(), Fixtures.LIBRARY.withOwn(own));

        assertThat(packed.tariffs()).containsExactly(own);
    }
}
