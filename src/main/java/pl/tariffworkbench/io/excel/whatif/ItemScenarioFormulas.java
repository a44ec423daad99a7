package pl.tariffworkbench.io.excel.whatif;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison.Breakdown;
import pl.tariffworkbench.analysis.wholecase.RevenueBreakdownKind;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.excel.live.VariantLinesSheet;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;

/** The Excel formulas for the nets and the breakdown rows of one item's variants. */
final class ItemScenarioFormulas {

    /** The breakdowns whose rows are amounts. */
    private static final List<Breakdown> SUMMED = List.of(Breakdown.COMPONENT, Breakdown.LINE, Breakdown.MONTH);

    private final ScenarioComparison comparison;
    private final VariantLinesSheet lines;
    private final List<Optional<String>> nets;

    ItemScenarioFormulas(WorkbookWriter workbook, ScenarioComparison comparison, Calculator calculator) {
        this.comparison = comparison;
        List<String> names =
                comparison.names().stream().map(workbook.texts()::of).toList();
        lines = new VariantLinesSheet(
                workbook,
                calculator,
                names,
                SUMMED.stream().map(Breakdown::label).toList());
        List<Settlement> settlements =
                comparison.variants().stream().map(PricedVariant::settlement).toList();
        nets = comparison.breakdowns().contains(Breakdown.LINE)
                ? lines.add(settlements.get(0).item().id(), settlements, rowNumbers())
                : Collections.nCopies(settlements.size(), Optional.empty());
    }

    /** The formula of each variant's net. Empty for a refused variant, and for all if nothing is charged. */
    List<Optional<String>> nets() {
        return nets;
    }

    ScenarioBreakdownSheet.Formulas of(Breakdown breakdown) {
        if (!SUMMED.contains(breakdown)) {
            return (row, variant) -> Optional.empty();
        }
        List<ScenarioComparison.Row> rows = comparison.rows(breakdown);
        return (row, variant) -> {
            String sum = lines.sumInRow(variant, SUMMED.indexOf(breakdown), row + 1);
            Optional<String> shares = rows.get(row).month().map(month -> lines.sharesIn(variant, month));
            return Optional.of(sum + shares.orElse(""));
        };
    }

    /** Moves the sheets of formulas to the end of the workbook. */
    void moveToEnd() {
        lines.moveToEnd();
    }

    /** A line that covers several months is in no single row by month, and gets 0. */
    private Function<Line, List<Integer>> rowNumbers() {
        List<Map<Phrase, Integer>> numbers = SUMMED.stream()
                .map(comparison::rows)
                .map(ScenarioBreakdownSheet::rowNumbers)
                .toList();
        Function<Line, Phrase> lineLabels = comparison.lineLabels();
        return line -> {
            Phrase component = line.component();
            return List.of(
                    requireNonNull(numbers.get(0).get(component)),
                    requireNonNull(numbers.get(1).get(lineLabels.apply(line))),
                    VariantLinesSheet.coversSeveralMonths(line)
                            ? 0
                            : requireNonNull(numbers.get(2).get(RevenueBreakdownKind.MONTH.labelOf(component, line))));
        };
    }
}
