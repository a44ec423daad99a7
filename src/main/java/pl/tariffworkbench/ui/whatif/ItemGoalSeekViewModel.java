package pl.tariffworkbench.ui.whatif;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.analysis.whatif.ItemGoalSeek;
import pl.tariffworkbench.analysis.whatif.ItemGoalSeekResult;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.SweepVariable;
import pl.tariffworkbench.analysis.whatif.WhatIfMeasure;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.entry.CheckedNumberEntry;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.services.CachedBackgroundResult;
import pl.tariffworkbench.ui.state.Workbench;

/** The state of one item's goal seek: the target, the variable to change in the selected variant, and the solution. */
final class ItemGoalSeekViewModel {

    private record Question(
            WhatIfVariant variant,
            WhatIfVariable variable,
            BigDecimal target,
            OfferRateIndexation indexation,
            Calculator calculator) {}

    private final Workbench workbench;
    private final ItemWhatIfViewModel item;

    private final CheckedNumberEntry target;
    private final CachedBackgroundResult<Question, ItemGoalSeekResult> solution;
    private final ObjectProperty<Optional<SweepVariable>> variable = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<WhatIfMeasure> measure = new SimpleObjectProperty<>(WhatIfMeasure.NET);
    private Optional<WhatIfVariable> chosen = Optional.empty();

    ItemGoalSeekViewModel(Workbench workbench, ItemWhatIfViewModel item) {
        this.workbench = workbench;
        this.item = item;
        target = new CheckedNumberEntry(
                workbench.preferences().texts(), NumberFieldKind.signed("", Unit.NONE)::problemWith, this::refresh);
        solution = new CachedBackgroundResult<>(workbench.jobs(), Message.of("solve.job"));
        item.revision().subscribe(revision -> refresh());
    }

    NumberEntry target() {
        return target.entry();
    }

    /** What the target measures: the net amount, or a finding. */
    ObservableValue<WhatIfMeasure> measure() {
        return measure;
    }

    /** Empty where the item has nothing to solve for, or its answer is no number. */
    ObservableValue<Optional<SweepVariable>> variable() {
        return variable;
    }

    List<SweepVariable> variables() {
        return variant()
                .map(priced -> ItemGoalSeek.variablesOf(priced, item.calculator()))
                .orElse(List.of());
    }

    void choose(SweepVariable wanted) {
        chosen = Optional.of(wanted.variable());
        refresh();
    }

    CachedBackgroundResult<?, ItemGoalSeekResult> job() {
        return solution;
    }

    /** Only an input can be put into the form. A tariff figure is changed by a scenario's override instead. */
    boolean canApply(ItemGoalSeekResult found) {
        return found.isReached() && !(found.variable().variable() instanceof WhatIfVariable.Cells);
    }

    /** Puts the value that was found into the form. */
    void apply() {
        ItemGoalSeekResult found = solution.answer().getValue().orElseThrow();
        Item solved = found.variable()
                .applyAt(variant().orElseThrow().variant(), found.best().position())
                .item();
        item.replaceInputs(solved);
    }

    private Optional<PricedVariant> variant() {
        return item.results().shown(item.selected());
    }

    private void refresh() {
        if (item.page().get() != ItemWhatIfTab.SOLVE) {
            solution.pause();
            return;
        }
        Optional<PricedVariant> priced = variant();
        Optional<WhatIfMeasure> compared = priced.flatMap(found -> WhatIfMeasure.of(List.of(found.withoutLines())));
        List<SweepVariable> offered = compared.isPresent() ? variables() : List.of();
        compared.ifPresent(measure::set);
        variable.set(offered.stream()
                .filter(each -> chosen.equals(Optional.of(each.variable())))
                .findFirst()
                .or(() -> offered.stream().findFirst()));
        if (variable.get().isEmpty() || target.value().isEmpty() || item.isStale(item.selected())) {
            solution.clear();
            return;
        }
        OfferRateIndexation indexation =
                OfferRateIndexation.of(workbench.openCase().get());
        SweepVariable unknown = variable.get().orElseThrow().withAfterNewDates(indexation::applyTo);
        Question question = new Question(
                priced.orElseThrow().variant(),
                unknown.variable(),
                target.value().orElseThrow(),
                indexation,
                item.calculator());
        if (!solution.isAsked(question)) {
            solution.clear();
            solution.ask(
                    question,
                    progress -> ItemGoalSeek.solve(
                            priced.orElseThrow(), unknown, question.target(), question.calculator(), progress));
        }
    }
}
