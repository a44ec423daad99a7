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

        ScenarioComparison sides = new ScenarioComparison(variants);
        WorkbookWriter.inMemory(file, title, texts, book -> {
            ItemScenarioFormulas formulas = new ItemScenarioFormulas(book, sides, calculator);
            new ScenarioSummarySheet(book, calculator, formulas.nets()).write(title, sides);
            sides.breakdowns().forEach(breakdown -> writeBreakdown(book, sides, breakdown, formulas));
            sweep.filter(found -> !found.positions().isEmpty()).ifPresent(found -> new SweepSheet(book, found).write());
            tornado.filter(found -> !found.bars().isEmpty()).ifPresent(found -> new TornadoSheet(book, found).write());
            formulas.moveToEnd();
        });
    }

    private void writeBreakdown(
            WorkbookWriter book, ScenarioComparison sides, Breakdown breakdown, ItemScenarioFormulas formulas) {
        List<ScenarioComparison.Row> rows = sides.rows(breakdown);
        boolean money = breakdown != Breakdown.FINDING;
        List<Message> notes = money ? List.of(Message.of("study.sheet.amounts")) : List.of();
        boolean charted = breakdown != Breakdown.LINE && rows.equals(sides.chartRows(breakdown));
        new ScenarioBreakdownSheet(book, sides.names(), rows, money ? Optional.of(sides.total()) : Optional.empty())
                .write(breakdown.label(), notes, formulas.of(breakdown), charted);
    }
}
