package pl.tariffworkbench.analysis.cheapest;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.testing.FormulaTariffs.calculatorWith;
import static pl.tariffworkbench.testing.FormulaTariffs.draftOf;
import static pl.tariffworkbench.testing.FormulaTariffs.levy;
import static pl.tariffworkbench.testing.FormulaTariffs.with;
import static pl.tariffworkbench.testing.FormulaTariffs.withNumber;

import java.math.BigDecimal;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

class ProductFormulaChargeEstimatorTest {

    private static final String NEED = """
            'rule': 'storage.cheapest', 'tariff': 'mine', 'facility': 'PMG Wierzchowice', 'firmness': 'firm',
            'needs': [{'from': '2018-04-15', 'to': '2019-04-14', 'volume': 10000, 'injection': 3, 'withdrawal': 14}]""";

    @Test
    void aChargeOnOneGroupMovesTheAnswerToOthers() {
        TariffVersion charged =
                with(draftOf("gsp-2018"), levy(StorageBookingRule.ID, "FEES()").withCondition("group = \"MZW1p\""));
        TariffVersion dearer = withNumber(draftOf("gsp-2018"), "rates", "MZW1p", "packages", "6106");

        assertThat(groups(search(draftOf("gsp-2018")))).contains("MZW1p");
        assertThat(groups(search(charged))).doesNotContain("MZW1p");
        assertThat(search(charged).net()).isEqualTo(search(dearer).net());
    }

    @Test
    void aChargeOnFlexibleWithdrawalIsWeighedLikeAHigherRate() {
        FormulaDefinition charge = levy(StorageBookingRule.ID, "Smo * Mo * T").withCondition("group = \"MZW1pe\"");
        TariffVersion dearer = withNumber(draftOf("gsp-2018"), "rates", "MZW1pe", "withdrawal", "2.94");

        Outcome.Settled found = search(with(draftOf("gsp-2018"), charge));

        assertThat(found.net().zloty()).isCloseTo(search(dearer).net().zloty(), Offset.offset(BigDecimal.ONE));
        assertThat(CheapestBookingsRule.PROVEN.in(found)).contains(false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10% * FEES()", "100", "MAX(0; 500 - FEES())"})
    void aChargeThatFavoursNoProductLeavesTheMixAsItIs(String formula) {
        assertThat(groups(search(with(draftOf("gsp-2018"), levy(StorageBookingRule.ID, formula)))))
                .isEqualTo(groups(search(draftOf("gsp-2018"))));
    }

    private static Outcome.Settled search(TariffVersion version) {
        return Fixtures.settled(Fixtures.item(NEED), calculatorWith(version));
    }

    private static List<String> groups(Outcome outcome) {
        return CheapestBookingsRule.bookingsIn(outcome).stream()
                .map(item -> ((Value.Text) item.inputs().find("group").orElseThrow()).text())
                .toList();
    }
}
