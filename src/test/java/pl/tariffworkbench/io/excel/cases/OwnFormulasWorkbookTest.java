package pl.tariffworkbench.io.excel.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.testing.FormulaTariffs.calculatorOf;
import static pl.tariffworkbench.testing.FormulaTariffs.draftOf;
import static pl.tariffworkbench.testing.FormulaTariffs.levy;
import static pl.tariffworkbench.testing.FormulaTariffs.sample;
import static pl.tariffworkbench.testing.FormulaTariffs.with;
import static pl.tariffworkbench.testing.FormulaTariffs.withFigure;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.RandomFormula;

/** A version's own formulas are live in a workbook, like a built-in rule's. */
class OwnFormulasWorkbookTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"household-bill", "entry-exit"})
    void aSampleRecalculates(String name) {
        Case document = sample(name);

        ExportedWorkbook workbook = export(document, calculatorOf(document));

        workbook.assertEvaluatesAs(document, calculatorOf(document));
        workbook.assertCachedValuesAreTrue();
    }

    @Test
    void oneReadingChangedInTheWorkbookMovesSaleAndDistribution() {
        Case document = sample("household-bill");
        Item bill = document.items().get(0);
        ExportedWorkbook workbook = export(document, calculatorOf(document));

        workbook.edit("excel.inputs", "R1", 1234);

        workbook.assertEvaluatesAs(
                document.withItems(List.of(bill.withInputs(bill.inputs().with("currentReading", Value.of(1234))))),
                calculatorOf(document));
    }

    @Test
    void madeUpFormulasAndATieRecalculate() {
        Stream<String> madeUp =
                LongStream.range(0, 150).mapToObj(RandomFormula::of).map(RandomFormula::english);
        List<String> texts = Stream.concat(madeUp, Stream.of("IF(Np + X - Np = 0.35; 1; 2)", "-(X^2) * 100"))
                .toList();
        TariffVersion version = withFigure(draftOf("gsp-2018"), "X", "0.35", Unit.NONE);
        for (int i = 0; i < texts.size(); i++) {
            version = with(
                    version, levy(StorageBookingRule.ID, texts.get(i)).withPlace(StorageBookingRule.ID, "levy-" + i));
        }
        Case document = sample("entry-exit").withTariffs(List.of(version)).withItems(List.of(Fixtures.item("""
                'rule': 'storage.booking', 'tariff': 'mine', 'group': 'GIM Kawerna 1p', 'term': 'monthly',
                'from': '2018-11-01', 'to': '2018-11-30', 'packages': 10""")));

        ExportedWorkbook workbook = export(document, calculatorOf(document));

        assertThat(workbook.rows("excel.lines")).hasSize(texts.size() + 1);
        workbook.assertEvaluatesAs(document, calculatorOf(document));
    }

    private ExportedWorkbook export(Case document, Calculator calculator) {
        return ExportedWorkbook.of(document, calculator, Fixtures.ENGLISH, folder, FilterableSheetTable.EXCEL_ROWS);
    }
}
