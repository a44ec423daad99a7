package pl.tariffworkbench.ui.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.Sweep;
import pl.tariffworkbench.analysis.whatif.SweepVariable;
import pl.tariffworkbench.analysis.whatif.SweepVariables;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.services.CachedBackgroundResult;
import pl.tariffworkbench.ui.state.Workbench;
import pl.tariffworkbench.ui.whatif.shared.CountParser;

/** The sweep's variable, range and number of points, and what comes of them. */
final class SweepViewModel {
    private static final int MOST_NOTES = 60;

    private final Workbench workbench;
    private final Consumer<SweepPlan> save;
    private final CachedBackgroundResult<Question, Sweep> sweep;
    private final SweepRangeEndEntry from;
    private final SweepRangeEndEntry to;
    private final NumberEntry points;

    private List<PricedVariant> variants = List.of();
    private Optional<SweepPlan> stored = Optional.empty();

    private record Question(List<PricedVariant> variants, Optional<SweepPlan> plan, OfferRateIndexation indexation) {}

    SweepViewModel(Workbench workbench, Consumer<SweepPlan> save) {
        this.workbench = workbench;
        this.save = save;
        sweep = new CachedBackgroundResult<>(workbench.desktop().jobs(), Message.of("what-if.job.sweep"));
        from = new SweepRangeEndEntry(
                workbench.preferences().texts(), end -> edit(plan -> plan.withFrom(end.orElse(null))));
        to = new SweepRangeEndEntry(
                workbench.preferences().texts(), end -> edit(plan -> plan.withTo(end.orElse(null))));
        points = new NumberEntry(workbench.preferences().texts(), this::takePoints);
        sweep.answer().subscribe(answer -> showPlan());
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
        sweep.ask(
                new Question(newVariants, stored, indexation),
                progress -> Sweep.of(newVariants, plan, indexation::applyTo, calculator, progress));
    }

    void stop() {
        sweep.pause();
    }

    void clear() {
        stored = Optional.empty();
        sweep.clear();
    }

    /** Empty where nothing can be varied. */
    ObservableValue<Optional<Sweep>> sweep() {
        return sweep.answer();
    }

    ObservableValue<Boolean> pending() {
        return sweep.outdated();
    }

    ObservableValue<Boolean> stopped() {
        return sweep.stopped();
    }

    /** Where the curves cross and where the tariff refuses, in words. */
    List<Message> notes() {
        return sweep().getValue()
                .map(SweepViewModel::notesOn)
                .orElse(pending().getValue() ? List.of() : List.of(Message.of("what-if.sweep.nothing")));
    }

    void retry() {
        sweep.retry();
    }

    List<SweepVariable> variables() {
        return variants.isEmpty() ? List.of() : SweepVariables.of(variants, workbench.calculator());
    }

    void choose(SweepVariable swept) {
        save.accept(
                SweepPlan.around(swept.variable(), plan().map(SweepPlan::points).orElse(SweepPlan.USUAL_POINTS)));
    }

    SweepRangeEndEntry from() {
        return from;
    }

    SweepRangeEndEntry to() {
        return to;
    }

    NumberEntry points() {
        return points;
    }

    /** The stored plan or, until there is one, that of the sweep on show with its ends left open. */
    private Optional<SweepPlan> plan() {
        return stored.or(() ->
                sweep().getValue().map(shown -> shown.plan().withFrom(null).withTo(null)));
    }

    private void edit(UnaryOperator<SweepPlan> change) {
        plan().map(change).ifPresent(save);
    }

    private void takePoints(Optional<Value> typed) {
        CountParser.between(SweepPlan.FEWEST_POINTS, SweepPlan.MOST_POINTS, typed)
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
        if (notes.isEmpty() && sweep.curves().size() > 1 && sweep.measure().isPresent()) {
            notes.add(Message.of("what-if.sweep.noCrossing"));
        }
        if (sweep.measure().isEmpty()) {
            notes.add(Message.of("what-if.sweep.inWords"));
        }
        sweep.intervals().forEach(interval -> notes.add(interval.description()));
        return notes.size() <= MOST_NOTES
                ? notes
                : Stream.concat(
                                notes.stream().limit(MOST_NOTES),
                                Stream.of(Message.of("what-if.sweep.more", notes.size() - MOST_NOTES)))
                        .toList();
    }

    private void showPlan() {
        plan().ifPresent(plan -> {
            from.show(plan.variable(), Optional.ofNullable(plan.from()));
            to.show(plan.variable(), Optional.ofNullable(plan.to()));
            points.show(Optional.of(Value.of(plan.points())));
        });
    }
}
