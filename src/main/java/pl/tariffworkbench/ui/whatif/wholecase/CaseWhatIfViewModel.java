package pl.tariffworkbench.ui.whatif.wholecase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.repricing.RepricingMappingQuestions;
import pl.tariffworkbench.analysis.wholecase.CaseRevenueByVariant;
import pl.tariffworkbench.analysis.wholecase.CaseVariantPricer;
import pl.tariffworkbench.analysis.wholecase.ItemRevenueByVariant;
import pl.tariffworkbench.analysis.wholecase.RevenueBreakdownKind;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.CaseScenario;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.whatif.CaseScenariosWorkbook;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.repricing.RepricingMappingViewModel;
import pl.tariffworkbench.ui.repricing.WorkingsComparisonViewModel;
import pl.tariffworkbench.ui.repricing.WorkingsComparisonViewModel.Side;
import pl.tariffworkbench.ui.services.CachedBackgroundResult;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.state.ChangeSignal;
import pl.tariffworkbench.ui.state.Workbench;

/** The case's scenarios, and its revenue under each. They are priced in the background, and only while in view. */
public final class CaseWhatIfViewModel {

    enum Page implements CodedEnum {
        REVENUE,
        CUSTOMERS,
        SPREAD,
        NOTES;

        Message label() {
            return Message.of("revenue.page." + code());
        }
    }

    private record Question(
            List<Item> items, List<CaseScenario> scenarios, RepricingMapping mapping, Calculator calculator) {
        CaseRevenueByVariant answer(Progress progress) {
            return CaseRevenueByVariant.of(items, new CaseVariantPricer(scenarios, mapping, calculator), progress);
        }
    }

    private final Workbench workbench;
    private final ObservableValue<Boolean> inView;
    private final RepricingMappingViewModel mapping;
    private final WorkingsComparisonViewModel workings;
    private final CaseScenarioFormViewModel form;
    private final CachedBackgroundResult<Question, CaseRevenueByVariant> revenue;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.REVENUE);
    private final ObjectProperty<RevenueBreakdownKind> breakdown =
            new SimpleObjectProperty<>(RevenueBreakdownKind.GROUP);
    private final IntegerProperty selected = new SimpleIntegerProperty(1);
    private final ChangeSignal revision = new ChangeSignal();

    public CaseWhatIfViewModel(Workbench workbench, ObservableValue<Boolean> inView) {
        this.workbench = workbench;
        this.inView = inView;
        mapping = new RepricingMappingViewModel(workbench);
        workings = new WorkingsComparisonViewModel(workbench.jobs());
        revenue = new CachedBackgroundResult<>(workbench.jobs(), Message.of("revenue.job"));
        form = new CaseScenarioFormViewModel(
                workbench,
                () -> result().getValue().map(CaseRevenueByVariant::versions).orElse(List.of()),
                this::editSelected);

        result().subscribe((before, found) -> {
            mapping.questions().set(found.map(CaseRevenueByVariant::questions).orElse(RepricingMappingQuestions.NONE));
            revision.fire();
        });
        revenue.outdated().subscribe((before, outdated) -> revision.fire());
        List.of(inView, workbench.openCase().value(), workbench.versions().calculator(), mapping.mapping())
                .forEach(source -> source.addListener((property, before, now) -> refresh()));
        refresh();
    }

    /** Changes whenever the form, the scenarios or the state of the result do. */
    ObservableValue<?> revision() {
        return revision;
    }

    /** The last result stays, as stale, until the next has come. */
    ObservableValue<Optional<CaseRevenueByVariant>> result() {
        return revenue.answer();
    }

    /** The warnings to show with the totals. */
    List<Message> caveats() {
        return Stream.concat(
                        result().getValue().stream().flatMap(result -> result.caveats().stream()),
                        workbench.openCase().get().noteOnOptions().stream())
                .toList();
    }

    boolean isStale() {
        return revenue.outdated().getValue() || form.hasProblem();
    }

    CachedBackgroundResult<?, CaseRevenueByVariant> job() {
        return revenue;
    }

    ObservableValue<Boolean> emptyCase() {
        return workbench.openCase().value().map(document -> document.items().isEmpty());
    }

    /** A case with no scenarios shows an unchanged one, which the first edit adds to the case. */
    List<CaseScenario> scenarios() {
        List<CaseScenario> stored = workbench.openCase().get().scenarios();
        return stored.isEmpty() ? List.of(CaseScenario.UNCHANGED) : stored;
    }

    /** The scenario in the form, counted from 1. */
    ObservableValue<Number> selected() {
        return selected;
    }

    /** The selected scenario's index in a result, which may date from before a scenario was added. */
    int selectedIn(CaseRevenueByVariant result) {
        return Math.min(selected.get(), result.histograms().size());
    }

    void select(int variant) {
        selected.set(variant);
        form.show(scenarios().get(variant - 1), true);
        revision.fire();
    }

    boolean canAdd() {
        return scenarios().size() < WhatIfStudy.MOST_SCENARIOS;
    }

    void add() {
        editScenarios("", all -> all.add(CaseScenario.UNCHANGED));
        select(scenarios().size());
    }

    void remove() {
        int removed = selected.get();
        editScenarios("", all -> all.remove(removed - 1));
        select(Math.max(1, removed - 1));
    }

    CaseScenarioFormViewModel form() {
        return form;
    }

    RepricingMappingViewModel mapping() {
        return mapping;
    }

    public WorkingsComparisonViewModel workings() {
        return workings;
    }

    ObjectProperty<Page> page() {
        return page;
    }

    ObjectProperty<RevenueBreakdownKind> breakdown() {
        return breakdown;
    }

    /** Opens the item's workings under the baseline and the selected scenario. */
    void openWorkings(ItemRevenueByVariant item) {
        result().getValue().ifPresent(result -> {
            int variant = selectedIn(result);
            Message changes = Message.of("core.itself", result.changesOf(variant));
            workings.open(BilingualText.verbatim(item.item().id()), List.of(changes), progress -> {
                List<Settlement> settlements = result.pricer().settle(item.item());
                return Stream.of(0, variant)
                        .map(side -> new Side(result.names().get(side), settlements.get(side)))
                        .toList();
            });
        });
    }

    void exportWorkbook() {
        Texts texts = workbench.texts();
        String title = texts.get("what-if.export.title", workbench.openCase().name());
        result().getValue().filter(result -> !isStale()).ifPresent(result -> {
            Jobs.Export write =
                    (target, progress) -> CaseScenariosWorkbook.write(result, title, texts, target, progress);
            workbench.desktop().export(FileType.WORKBOOK, title, write);
        });
    }

    private void editSelected(String topic, UnaryOperator<CaseScenario> change) {
        int index = selected.get() - 1;
        CaseScenario changed = change.apply(scenarios().get(index));
        if (!changed.equals(scenarios().get(index))) {
            editScenarios(
                    topic.isEmpty() ? "" : "case-scenario:" + index + ":" + topic, all -> all.set(index, changed));
        }
        revision.fire();
    }

    private void editScenarios(String topic, Consumer<List<CaseScenario>> change) {
        List<CaseScenario> all = new ArrayList<>(scenarios());
        change.accept(all);
        workbench.openCase().edit(topic, document -> document.withScenarios(all));
    }

    private void refresh() {
        if (!inView.getValue()) {
            revenue.pause();
            return;
        }
        selected.set(Math.min(selected.get(), scenarios().size()));
        form.show(scenarios().get(selected.get() - 1), false);
        Question question = new Question(
                workbench.openCase().get().items(),
                scenarios(),
                mapping.mapping().getValue(),
                workbench.calculator());
        revenue.ask(question, progress -> Optional.of(question.answer(progress)));
        revision.fire();
    }
}
