package pl.tariffworkbench.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.distribution.DistributionBillRule;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.TodaysTariffs;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.state.Workbench;

class UnitChangeTest {

    private final ScriptedUser user = new ScriptedUser();
    private Workbench workbench;
    private FormViewModel form;

    @BeforeEach
    void open(@TempDir Path folder) throws FileProblem {
        workbench = Workbenches.windowless(folder, user);
        workbench.versions().save(TodaysTariffs.distribution(2026, "49.78", "5.388"));
        form = new FormViewModel(
                workbench,
                Fixtures.item("'rule': 'distribution.supply', 'tariff': 'wsg-2013', 'group': 'W-5', 'capacity': 50,"
                        + " 'from': '2013-01-01', 'to': '2013-01-31', 'quantities': {'2013-01': 21000}"),
                (topic, item) -> {});
    }

    @Test
    void convertingKeepsTheMeteredVolumeAndTurnsTheCapacity() {
        user.willAnswer("version.units.convert");
        user.willAnswer("38,5");
        user.willAnswer("11,2");
        form.chooseVersions(VersionRequest.named("psg-2026"));

        assertThat(user.questions().get(0)).contains("m³ → kWh", "m³/h → kWh/h");
        assertThat(user.problems()).hasSize(1);
        assertThat(form.item().inputs().byName())
                .containsEntry("conversionFactor", Value.of(new BigDecimal("11.2")))
                .containsEntry("capacity", Value.of(560))
                .containsEntry("quantities", Fixtures.json("{'2013-01': 21000}"));

        user.willAnswer("version.units.convert");
        form.chooseVersions(VersionRequest.named("wsg-2013"));
        assertThat(form.item().inputs().byName())
                .containsEntry("capacity", Value.of(50))
                .doesNotContainKey("conversionFactor");
    }

    @Test
    void withNoAnswerTheVersionStays() {
        user.willCancel();
        form.chooseVersions(VersionRequest.ofOperator("psg"));

        assertThat(form.item().versionRequest()).isEqualTo(VersionRequest.named("wsg-2013"));
    }

    @Test
    void anExampleFollowsTodayAndTheNewestPublishedVersion() {
        Item example = workbench.exampleOf(
                workbench.calculator().rules().find(DistributionBillRule.ID).orElseThrow(), "1");

        assertThat(example.operator()).isEqualTo("psg");
        assertThat(example.inputs().byName())
                .containsEntry("from", Value.of("2026-07-01"))
                .containsEntry("area", Value.of("Poznań"));
        assertThat(Fixtures.settled(example, workbench.calculator()).lines()).hasSize(2);
    }
}
