package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.cases.WhatIfVariable.Cells;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Refusal;

/**
 * A sensitivity analysis of one variant: each input and tariff figure is moved down and up, one at a time.
 *
 * @param swing the percentage by which they are moved
 * @param centre the result with nothing moved
 * @param bars the widest first; variables with no effect are left out
 */
public record TornadoAnalysis(Phrase name, int swing, WhatIfMeasure measure, BigDecimal centre, List<Bar> bars) {

    /**
     * One end of a bar.
     *
     * @param setting what the variable was moved to
     * @param change of the result; empty where the tariff refuses the setting
     */
    public record End(Message setting, Optional<BigDecimal> change, Optional<Refusal> refusal) {}

    public record Bar(Phrase label, End lowered, End raised) {
        /** From the lowest result to the highest, the centre included. */
        public BigDecimal width() {
            BigDecimal one = lowered.change().orElse(BigDecimal.ZERO);
            BigDecimal other = raised.change().orElse(BigDecimal.ZERO);
            BigDecimal highest = BigDecimal.ZERO.max(one).max(other);
            return highest.subtract(BigDecimal.ZERO.min(one).min(other));
        }

        private boolean isWorthShowing() {
            return width().signum() != 0
                    || lowered.refusal().isPresent()
                    || raised.refusal().isPresent();
        }
    }

    /** A variable, with functions from a percentage to its new setting and to the changed variant. */
    private record Perturbation(
            Phrase label, Function<BigDecimal, Message> setting, Function<BigDecimal, WhatIfVariant> move) {}

    /** Empty where the variant is refused, or its answer holds no number. */
    public static Optional<TornadoAnalysis> of(
            PricedVariant priced, int swing, Calculator calculator, Progress progress) {
        Optional<ItemWithVersion> resolved = ItemWithVersion.of(priced.variant().item(), calculator);
        Optional<WhatIfMeasure> measure = WhatIfMeasure.of(List.of(priced.withoutLines()));
        Optional<BigDecimal> centre = measure.flatMap(found -> found.in(priced.withoutLines()));
        if (resolved.isEmpty() || measure.isEmpty() || centre.isEmpty()) {
            return Optional.empty();
        }

        List<Perturbation> perturbations = new ArrayList<>(ofInputs(priced.variant(), resolved.get()));
        perturbations.addAll(ofFigures(priced, resolved.get().overridableFigures()));
        TornadoAnalysis noBars = new TornadoAnalysis(priced.name(), swing, measure.get(), centre.get(), List.of());
        List<Bar> bars = new ArrayList<>();
        for (Perturbation perturbation : perturbations) {
            progress.reached(bars.size(), perturbations.size());
            End lowered = noBars.end(perturbation, -swing, calculator);
            bars.add(new Bar(perturbation.label(), lowered, noBars.end(perturbation, swing, calculator)));
        }
        bars.removeIf(bar -> !bar.isWorthShowing());
        bars.sort(Comparator.comparing(Bar::width).reversed());
        return Optional.of(new TornadoAnalysis(priced.name(), swing, measure.get(), centre.get(), List.copyOf(bars)));
    }

    /** Names the variant, its unchanged result and the swing. */
    public Message caption() {
        return Message.of("study.tornado.caption", name, measure.label(), measure.quantity(centre), swing);
    }

    /** A message for each end of a bar that the tariff refuses. */
    public List<Message> refusals() {
        return bars.stream()
                .flatMap(bar -> Stream.of(bar.lowered(), bar.raised())
                        .flatMap(end -> end.refusal().stream()
                                .map(refusal -> Message.of(
                                        "study.tornado.refused", bar.label(), end.setting(), refusal.cited()))))
                .toList();
    }

    private End end(Perturbation perturbation, int percent, Calculator calculator) {
        BigDecimal by = BigDecimal.valueOf(percent);
        OutcomeNetAndFindings outcome =
                perturbation.move().apply(by).price(calculator).withoutLines();
        Optional<BigDecimal> change = measure.in(outcome).map(moved -> moved.subtract(centre));
        return new End(perturbation.setting().apply(by), change, outcome.refusal());
    }

    /** A table's column moves as one, and its single cells are left out. */
    private static List<Perturbation> ofInputs(WhatIfVariant variant, ItemWithVersion resolved) {
        List<NumericInputVariable> variables = InputVariableFinder.of(resolved);
        return variables.stream()
                .filter(input -> variables.stream().noneMatch(other -> covers(other.variable(), input.variable())))
                .map(input -> new Perturbation(
                        input.label(),
                        percent -> input.asSweepVariable().describe(input.movedBy(percent)),
                        percent -> input.applyAt(variant, input.movedBy(percent))))
                .toList();
    }

    private static boolean covers(WhatIfVariable.Numbers wide, WhatIfVariable.Numbers narrow) {
        return !wide.equals(narrow)
                && wide.path().size() == narrow.path().size()
                && IntStream.range(0, wide.path().size())
                        .allMatch(index -> wide.path().get(index).equals(WhatIfVariable.Numbers.EVERY)
                                || wide.path().get(index).equals(narrow.path().get(index)));
    }

    /** Several figures of one column move as one. Counts of hours and days are definitions, so they are left out. */
    private static List<Perturbation> ofFigures(PricedVariant priced, OverridableFigures overridable) {
        List<Cells> used = priced.figures().stream()
                .filter(figure -> !SweepVariables.isTime(figure.unit()))
                .map(figure -> Cells.at(figure.address()))
                .distinct()
                .toList();
        List<Cells> columns = used.stream().map(Cells::wholeColumn).toList();
        Predicate<Cells> movesAsOne =
                column -> Collections.frequency(columns, column) > 1 && overridable.isOffered(column);
        WhatIfVariant variant = priced.variant();
        return used.stream()
                .map(cell -> movesAsOne.test(cell.wholeColumn()) ? cell.wholeColumn() : cell)
                .distinct()
                .map(cells -> new Perturbation(
                        overridable.describe(cells),
                        ComparisonWording::percent,
                        percent -> variant.withOverride(
                                variant.overrides().size(),
                                new FigureOverride(cells, FigureOverride.Mode.PERCENT, percent, null))))
                .toList();
    }
}
