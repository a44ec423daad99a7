package pl.tariffworkbench.io.excel.whatif;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison.Breakdown;
import pl.tariffworkbench.analysis.whatif.Sweep;
import pl.tariffworkbench.analysis.whatif.TornadoAnalysis;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;

/** Exports an item's scenarios, whose amounts are live formulas, and its sweep and tornado, which are values. */
public record ItemWhatIfWorkbook(Calculator calculator, OfferRateIndexation indexation, Texts texts) {

    /** The tornado is that of the variant with the given index, where 0 is the baseline. */
    public void write(Item item, int tornadoOf, String title, Path file, Progress progress) throws FileProblem {
        List<PricedVariant> variants = PricedVariant.allOf(item, calculator, progress);
        Optional<Sweep> sweep = Sweep.of(variants, item.study().sweep(), indexation::applyTo, calculator, progress);
        Optional<TornadoAnalysis> tornado =
                TornadoAnalysis.of(variants.get(tornadoOf), item.study().swing(), calculator, progress);

        ScenarioComparison comparison = new ScenarioComparison(variants);
        WorkbookWriter.inMemory(file, title, texts, workbook -> {
            ItemScenarioFormulas formulas = new ItemScenarioFormulas(workbook, comparison, calculator);
            new ScenarioSummarySheet(workbook, calculator, formulas.nets()).write(title, comparison);
            comparison.breakdowns().forEach(breakdown -> writeBreakdown(workbook, comparison, breakdown, formulas));
            sweep.filter(found -> !found.positions().isEmpty())
                    .ifPresent(found -> new SweepSheet(workbook, found).write());
            tornado.filter(found -> !found.bars().isEmpty())
                    .ifPresent(found -> new TornadoSheet(workbook, found).write());
            formulas.moveToEnd();
        });
    }

    private void writeBreakdown(
            WorkbookWriter workbook,
            ScenarioComparison comparison,
            Breakdown breakdown,
            ItemScenarioFormulas formulas) {
        List<ScenarioComparison.Row> rows = comparison.rows(breakdown);
        boolean money = breakdown != Breakdown.FINDING;
        List<Message> notes = money ? List.of(Message.of("study.sheet.amounts")) : List.of();
        boolean charted = breakdown != Breakdown.LINE && rows.equals(comparison.chartRows(breakdown));
        new ScenarioBreakdownSheet(
                        workbook, comparison.names(), rows, money ? Optional.of(comparison.total()) : Optional.empty())
                .write(breakdown.label(), notes, formulas.of(breakdown), charted);
    }
}
