package pl.tariffworkbench.domain.transit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

class TransitTariffTest {

    private static final TariffVersion SGT = Fixtures.version("sgt-2016");

    @ParameterizedTest
    @CsvSource({
        "a, 75.67", "b, 75.67", "c, 252.23", "d, 378.35", "e, 126.12", "f, 126.12",
        "g, 75.67", "h, 15.13", "i, 15.13", "j, 15.13", "k, 252.23", "l, 18.92"
    })
    void theDerivedWageGivesEveryPrintedRebate(String letter, BigDecimal printed) {
        Outcome.Settled settled =
                Fixtures.settled("'rule': 'service-rebate', 'tariff': 'sgt-2016', 'breach': '7.1" + letter + "'");

        assertThat(settled.net().zloty()).isEqualTo(printed.negate());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Kondratki", "PWP", "Mallnow"})
    void theHourlyRateIsTheDailyOneInOtherUnits(String point) {
        TransitTariff tariff = new TransitTariff(Figures.of(SGT));

        assertThat(tariff.dailyRate(point).value().dividedBy(Rational.of(10)).round(4))
                .isEqualTo(tariff.hourlyRate(point).number());
    }

    @Test
    void moreDecimalPlacesKeepTheVirtualRateAt0310() {
        Item item = Fixtures.item("'rule': 'transit.capacity', 'tariff': 'sgt-2016', 'point': 'Mallnow',"
                + " 'product': 'day', 'from': '2016-01-01', 'to': '2016-01-01', 'capacity': 100000, 'flow': 'virtual'");
        Calculator calculator = edited(new TariffCellAddress(Figures.GENERAL, "virtual-places", Figures.VALUE), "4");

        assertThat(Fixtures.settled(item, calculator).net().zloty()).isEqualTo("744.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1.5", "999999999999"})
    void noEditedFigureCausesAnException(String nonsense) {
        List<Item> items = Fixtures.workedCases().stream()
                .flatMap(worked -> worked.items().stream())
                .filter(item -> SGT.id().equals(item.tariff()))
                .toList();
        assertThat(items).isNotEmpty();

        for (TariffCellAddress address : numbers()) {
            Calculator calculator = edited(address, nonsense);
            assertThatCode(() -> items.forEach(
                            item -> calculator.settle(item).outcome().net()))
                    .as(address.toString())
                    .doesNotThrowAnyException();
        }
    }

    private static List<TariffCellAddress> numbers() {
        List<TariffCellAddress> addresses = new ArrayList<>();
        for (TariffTable table : SGT.tables()) {
            for (TariffRow row : table.rows()) {
                row.cells().forEach((column, cell) -> {
                    if (cell.number().isPresent()) {
                        addresses.add(new TariffCellAddress(table.id(), row.id(), column));
                    }
                });
            }
        }
        return addresses;
    }

    private static Calculator edited(TariffCellAddress address, String number) {
        TariffCell cell = SGT.cell(address).orElseThrow().edited(Value.of(new BigDecimal(number)));
        return Fixtures.CALCULATOR.withLibrary(new TariffLibrary(List.of(SGT.withCell(address, cell))));
    }
}
