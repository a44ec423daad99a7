package pl.tariffworkbench.domain.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

/** Whatever a user does to a version, an item gets an answer or a refusal that can be read. */
class EditedVersionTest {

    private static final TariffVersion SHIPPED = Fixtures.version("wsg-2013");
    private static final String HOUSEHOLD = "'gas': 'E', 'pressure': 0.002, 'capacity': 6, 'annual': 250";

    private static final List<Item> ITEMS = Fixtures.workedCases().stream()
            .flatMap(worked -> worked.items().stream())
            .filter(item -> item.rule().startsWith("distribution."))
            .toList();

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "0.5", "999999999999999"})
    void nonsenseInAColumnNeverThrows(String nonsense) {
        Value number = Value.of(new BigDecimal(nonsense));
        List<Outcome> outcomes = new ArrayList<>();
        for (TariffTable table : SHIPPED.tables()) {
            for (TariffColumn column : table.columns()) {
                outcomes.addAll(settleAll(
                        new EditedDistributionVersion().cells(table.id(), column.id(), cell -> cell.edited(number))));
            }
        }
        assertThat(outcomes).hasAtLeastOneElementOfType(Outcome.Refused.class);
    }

    @Test
    void anEmptyTableNeverThrows() {
        for (TariffTable table : SHIPPED.tables()) {
            assertThat(settleAll(new EditedDistributionVersion().keeping(table.id(), row -> false)))
                    .hasSameSizeAs(ITEMS);
        }
    }

    @Test
    void overlappingGroupsAreNamed() {
        EditedDistributionVersion overlapping =
                new EditedDistributionVersion().value(DistributionTariff.GROUPS, "W-3.6", "annual-above", "100");

        assertThat(Fixtures.english(overlapping.refused("group", HOUSEHOLD).message()))
                .contains("W-1.1, W-1.2, W-3.6");
    }

    @Test
    void aChoiceAmongThreeGroupsNeedsItsReadings() {
        EditedDistributionVersion three = new EditedDistributionVersion()
                .group("W-1.12", "W-1.2")
                .value(DistributionTariff.GROUPS, "W-1.12", "readings", "12");
        String election = "'group': 'W-1.1', 'submitted': '2013-05-02'";

        assertThat(three.refused("election", election).field()).isEqualTo("readingsPerYear");
        assertThat(three.settled("election", election + ", 'readingsPerYear': 12")
                        .results()
                        .find("group"))
                .contains(Value.of("W-1.12"));
    }

    @Test
    void anEnteredCutOffFeeIsUsed() {
        Outcome.Settled settled = new EditedDistributionVersion()
                .value(DistributionTariff.ILLEGAL_USE_FEES, "cut-off", "small", "900")
                .settled(
                        "illegal-use",
                        "'gas': 'E', 'capacity': 6, 'price': 1, 'appliances': {'cooker': 1}, 'actions': [{'action': 'cut-off'}]");

        assertThat(settled.net().zloty()).isEqualByComparingTo("1900");
    }

    @Test
    void aChangeOfVersionTakesItsRates() {
        Calculator calculator = new EditedDistributionVersion()
                .value(DistributionTariff.RATES, "W-4", "variable", "1")
                .calculator();
        Item item = Fixtures.item(
                "'rule': 'distribution.supply', 'tariff': 'wsg-2013', 'group': 'W-4', 'from': '2013-06-01',"
                        + " 'to': '2013-06-30', 'quantities': {'2013-06': 3000}, 'changes': [{'from': '2013-06-21', 'tariff': 'mine'}]");

        // 2000 m³ at 0.3565 and 1000 m³ at 1, with 160.11 and 9.00 for the month.
        assertThat(Fixtures.settled(item, calculator).net().zloty()).isEqualByComparingTo("1882.11");
    }

    private static List<Outcome> settleAll(EditedDistributionVersion version) {
        Calculator calculator = version.calculator();
        List<Outcome> outcomes = new ArrayList<>();
        for (Item item : ITEMS) {
            Rule rule = calculator.rules().find(item.rule()).orElseThrow();
            Outcome outcome =
                    OutcomeBuilder.settle(rule, EditedDistributionVersion.ID, item.inputs(), calculator.library());
            if (outcome instanceof Outcome.Refused refused) {
                assertThat(Fixtures.POLISH.of(refused.refusal().message())).doesNotContain("{");
            }
            outcomes.add(outcome);
        }
        return outcomes;
    }
}
