package pl.tariffworkbench.io.excel.whatif;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.analysis.whatif.Sweep;
import pl.tariffworkbench.analysis.whatif.TornadoAnalysis;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffVersion;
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
            if (variants.stream()
                    .flatMap(priced -> priced.outcome().versions().stream())
                    .anyMatch(TariffVersion::isDraft)) {
                book.markDraft(texts);
            }
        });
    }

    private void writeBreakdown(
            WorkbookWriter book,
            ScenarioComparison sides,
            ScenarioComparison.Breakdown breakdown,
            ItemScenarioFormulas formulas) {
        List<ScenarioComparison.Row> rows = sides.rows(breakdown);
        boolean money = breakdown != ScenarioComparison.Breakdown.FINDING;
        new ScenarioBreakdownSheet(
                        book,
                        sides.names(),
                        rows,
                        Optional.of(sides.total()).filter(total -> money),
                        formulas.of(breakdown))
                .write(
                        texts.of(breakdown.label()),
                        money ? List.of(Message.of("study.sheet.amounts")) : List.of(),
                        breakdown != ScenarioComparison.Breakdown.LINE && rows.equals(sides.chartRows(breakdown)));
    }
}
