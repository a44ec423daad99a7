package pl.tariffworkbench.ui.whatif;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.Sweep;
import pl.tariffworkbench.analysis.whatif.SweepVariable;
import pl.tariffworkbench.analysis.whatif.SweepVariables;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.services.CachedBackgroundResult;
import pl.tariffworkbench.ui.state.Workbench;

/** The state of the sweep tab: the variable, range and number of points, and the resulting sweep. */
final class SweepViewModel {
    private static final int MOST_NOTES = 60;
    private static final EntryFormat<BigDecimal> DAY_AS_POSITION = EntryFormat.of(
            (typed, texts) -> EntryFormat.DAY.parse(typed, texts).map(SweepPlan::positionOf),
            (position, texts) -> EntryFormat.DAY.format(SweepPlan.dayAt(position), texts));

    private final Workbench workbench;
    private final Consumer<SweepPlan> save;
    private final CachedBackgroundResult<Question, Sweep> job;
    private final TypedEntry<BigDecimal> from;
    private final TypedEntry<BigDecimal> to;
    private final NumberEntry points;

    private List<PricedVariant> variants = List.of();
    private Optional<SweepPlan> stored = Optional.empty();
    private @Nullable WhatIfVariable variable;

    private record Question(List<PricedVariant> variants, Optional<SweepPlan> plan, OfferRateIndexation indexation) {}

    SweepViewModel(Workbench workbench, Consumer<SweepPlan> save) {
        this.workbench = workbench;
        this.save = save;
        job = new CachedBackgroundResult<>(workbench.jobs(), Message.of("what-if.job.sweep"));
        ObservableValue<Texts> texts = workbench.preferences().texts();
        EntryFormat<BigDecimal> ofEnds = EntryFormat.of(
                (typed, language) -> positionFormat().parse(typed, language),
                (position, language) -> positionFormat().format(position, language));
        from = new TypedEntry<>(texts, ofEnds, end -> edit(plan -> plan.withFrom(end.orElse(null))));
        to = new TypedEntry<>(texts, ofEnds, end -> edit(plan -> plan.withTo(end.orElse(null))));
        points = new NumberEntry(texts, this::takePoints);
        job.answer().subscribe(answer -> showPlan());
    }

    void show(List<PricedVariant> newVariants, @Nullable SweepPlan plan) {
        Calculator calculator = workbench.calculator();
        variants = newVariants;
        stored = Optional.ofNullable(plan)
                .filter(found -> SweepVariables.find(found.variable(), newVariants, calculator)
                        .isPresent());
        showPlan();
        OfferRateIndexation indexation =
                OfferRateIndexation.of(workbench.openCase().get());
        job.ask(
                new Question(newVariants, stored, indexation),
                progress -> Sweep.of(newVariants, plan, indexation::applyTo, calculator, progress));
    }

    void clear() {
        stored = Optional.empty();
        job.clear();
    }

    /** Its answer is empty where nothing can be varied. */
    CachedBackgroundResult<?, Sweep> job() {
        return job;
    }

    /** Where the curves cross and where the tariff refuses, in words. */
    List<Message> notes() {
        return job.answer()
                .getValue()
                .map(SweepViewModel::notesOn)
                .orElse(job.outdated().getValue() ? List.of() : List.of(Message.of("what-if.sweep.nothing")));
    }

    List<SweepVariable> variables() {
        return variants.isEmpty() ? List.of() : SweepVariables.of(variants, workbench.calculator());
    }

    void choose(SweepVariable swept) {
        save.accept(
                SweepPlan.around(swept.variable(), plan().map(SweepPlan::points).orElse(SweepPlan.USUAL_POINTS)));
    }

    /** Blank for the default end of the range, as is {@link #to}. */
    TypedEntry<BigDecimal> from() {
        return from;
    }

    TypedEntry<BigDecimal> to() {
        return to;
    }

    NumberEntry points() {
        return points;
    }

    /** The ends are days for the start date, and otherwise numbers. */
    EntryFormat<BigDecimal> positionFormat() {
        return variable == WhatIfVariable.Timing.START ? DAY_AS_POSITION : EntryFormat.NUMBER;
    }

    /** The stored plan or, until there is one, the plan of the sweep shown, with default ends. */
    private Optional<SweepPlan> plan() {
        return stored.or(() ->
                job.answer().getValue().map(shown -> shown.plan().withFrom(null).withTo(null)));
    }

    private void edit(UnaryOperator<SweepPlan> change) {
        plan().map(change).ifPresent(save);
    }

    private void takePoints(Optional<Value> typed) {
        typed.flatMap(Value::asNumber)
                .flatMap(number -> WhatIfStudy.count(number, SweepPlan.FEWEST_POINTS, SweepPlan.MOST_POINTS))
                .ifPresentOrElse(
                        count -> edit(plan -> plan.withPoints(count)),
                        () -> points.showProblem(Optional.of(
                                Message.of("study.notCount", SweepPlan.FEWEST_POINTS, SweepPlan.MOST_POINTS))));
    }

    private static List<Message> notesOn(Sweep sweep) {
        if (sweep.positions().isEmpty()) {
            return List.of(Message.of("what-if.sweep.noSteps"));
        }
        List<Message> notes = new ArrayList<>();
        sweep.crossings().forEach(crossing -> notes.add(crossing.description()));
        if (sweep.measure().isEmpty()) {
            notes.add(Message.of("what-if.sweep.inWords"));
        } else if (notes.isEmpty() && sweep.curves().size() > 1) {
            notes.add(Message.of("what-if.sweep.noCrossing"));
        }
        sweep.ranges().forEach(range -> notes.add(range.description()));
        return TextShortener.firstNotes(notes, MOST_NOTES);
    }

    /** Typed text keeps its spelling until the variable changes. */
    private void showPlan() {
        plan().ifPresent(plan -> {
            boolean another = !plan.variable().equals(variable);
            variable = plan.variable();
            from.show(Optional.ofNullable(plan.from()));
            to.show(Optional.ofNullable(plan.to()));
            if (another) {
                from.rewrite();
                to.rewrite();
            }
            points.show(Optional.of(Value.of(plan.points())));
        });
    }
}
