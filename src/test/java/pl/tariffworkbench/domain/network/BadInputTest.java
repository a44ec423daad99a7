package pl.tariffworkbench.domain.network;

import static org.assertj.core.api.Assertions.assertThat;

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
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

class BadInputTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            estimate | lastYear | 'month': '2013-04', 'previous': 5
            estimate | reading.date | 'month': '2013-04', 'previous': 5, 'reading': {'date': '2013-05-01', 'value': 9}
            split | weights | 'quantity': 5, 'weights': {}
            split | weights.A | 'quantity': 5, 'weights': {'A': -1}
            entry-allocation | shippers[1].points[1] | 'points': {'P': 5}, 'shippers': [{'name': 'A', 'exits': 5, 'points': ['Q']}]
            entry-allocation | shippers[2].name | 'points': {'P': 5}, 'shippers': [{'name': 'A', 'exits': 5, 'points': []}, {'name': 'A', 'exits': 5, 'points': []}]
            daily-allocation | metered[1].quantity | 'inflow': 5, 'calorific': 11, 'metered': [{'shipper': 'A', 'group': 'W-5'}]
            daily-allocation | averages | 'inflow': 5, 'calorific': 11, 'customers': [{'shipper': 'A', 'group': 'W-1', 'count': 1}]
            daily-allocation | customers | 'inflow': 5, 'calorific': 11
            upstream-allocation | shippers[1].suppliers | 'nominations': {'X': 0, 'Y': 0}, 'shippers': [{'name': 'A', 'quantity': 5, 'suppliers': ['X', 'Y']}]
            reduction | nominations[1].level | 'available': 5, 'nominations': [{'shipper': 'A', 'level': 0, 'quantity': 5}]
            underuse | months | 'capacity': 5, 'months': [{'month': '2013-04', 'peak': 1, 'quantity': 1, 'nominated': 1}]
            supply-levels | year | 'capacity': 500, 'year': 99999999999, 'quantity': 1, 'minimum': 0
            supply-levels | quantity | 'capacity': 500, 'year': 2013, 'quantity': 4380001, 'minimum': 0
            switch | contractEnd | 'submitted': '2013-04-01'
            suspension | warned | 'due': '2013-04-01', 'warned': '2013-04-01'
            meter | pressureKpa | 'pointType': 'WR'
            test-cost | requestedBy | 'subject': 'reading', 'requestedBy': 'operator', 'faultFound': true
            """)
    void aRefusalNamesTheFieldToCorrect(String rule, String field, String fields) {
        assertThat(NetworkItems.refused(rule, fields).field()).isEqualTo(field);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-300", "0.5", "999999999999"})
    void aNonsensicalFigureIsUsedOrRefusedButNeverThrows(BigDecimal nonsense) {
        TariffVersion code = Fixtures.version("cmc-2013");
        List<TariffVersion> edited = new ArrayList<>();
        for (TariffTable table : code.tables()) {
            for (TariffRow row : table.rows()) {
                row.cells().forEach((column, cell) -> {
                    if (cell.number().isPresent()) {
                        edited.add(code.withCell(
                                new TariffCellAddress(table.id(), row.id(), column), cell.edited(Value.of(nonsense))));
                    }
                });
            }
        }
        assertAllSettleOrAreRefused(edited);
    }

    @Test
    void anEmptiedTableIsRefusedButNeverThrows() {
        TariffVersion code = Fixtures.version("cmc-2013");

        assertAllSettleOrAreRefused(code.tables().stream()
                .map(table -> code.withTable(table.withRows(List.of())))
                .toList());
    }

    private static void assertAllSettleOrAreRefused(List<TariffVersion> versions) {
        List<Item> items = Fixtures.workedCases().stream()
                .flatMap(worked -> worked.items().stream())
                .filter(item -> "cmc-2013".equals(item.tariff()))
                .toList();
        List<String> blamed = new ArrayList<>();
        for (TariffVersion version : versions) {
            Calculator calculator = Fixtures.CALCULATOR.withLibrary(Fixtures.LIBRARY.with(version));
            for (Item item : items) {
                if (calculator.settle(item).outcome() instanceof Outcome.Refused refused) {
                    assertThat(Fixtures.english(refused.refusal().message())).doesNotContain("{");
                    blamed.add(refused.refusal().field());
                }
            }
        }
        assertThat(blamed).contains(Figures.TARIFF_FIELD);
    }
}
