package pl.tariffworkbench.ui.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.ItemScenario;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.io.excel.whatif.ItemWhatIfWorkbook;
import pl.tariffworkbench.io.series.item.SeriesFillableRule;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.form.FormViewModel;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.state.ChangeSignal;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The state of one item's what-if: the selected item as the baseline, the variant in the form, and all results. */
final class ItemWhatIfViewModel {
    private final Workbench workbench;
    private final Runnable importSeries;
    private final SelectedItemOrExample selectedItem;
    private final LiveVariantPricer pricer;
    private final FormViewModel form;
    private final ItemScenarioFormViewModel scenario;
    private final SweepViewModel sweep;
    private final TornadoViewModel tornado;

    private final ObjectProperty<ItemWhatIfTab> page = new SimpleObjectProperty<>(ItemWhatIfTab.RESULT);
    private final ChangeSignal revision = new ChangeSignal();
    private Item item;
    private int position;
    private int selected;
    private Optional<ScenarioComparison.Breakdown> breakdown = Optional.empty();
    private Optional<Message> warning = Optional.empty();
    private boolean editing;

    ItemWhatIfViewModel(Workbench workbench, Runnable importSeries) {
        this.workbench = workbench;
        this.importSeries = importSeries;
        selectedItem = new SelectedItemOrExample(workbench);
        item = selectedItem.get();
        pricer = new LiveVariantPricer(workbench.jobs());
        form = new FormViewModel(workbench, selectedItem.get(), this::takeFromForm);
        scenario = new ItemScenarioFormViewModel(workbench, this::editScenario, this::showResults);
        sweep = new SweepViewModel(workbench, plan -> editStudy("sweep", study -> study.withSweep(plan)));
        tornado = new TornadoViewModel(workbench, swing -> editStudy("", study -> study.withSwing(swing)));

        pricer.results().subscribe(this::showResultsUnlessEditing);
        pricer.pending().subscribe(this::showResultsUnlessEditing);
        page.subscribe(this::showResults);
        List.of(
                        workbench.openCase().value(),
                        workbench.openCase().selected(),
                        workbench.versions().calculator(),
                        workbench.screen())
                .forEach(source -> source.addListener((property, before, now) -> follow()));
        follow();
    }

    /** Changes once for each change of anything that the results' views show. */
    ObservableValue<?> revision() {
        return revision;
    }

    Item item() {
        return item;
    }

    Optional<Rule> rule() {
        return calculator().rules().find(item.rule());
    }

    List<WhatIfVariant> variants() {
        return WhatIfVariant.allOf(item);
    }

    ShownVariantResults results() {
        return pricer.results().getValue();
    }

    /** The variant in the form: 0 for the baseline. */
    int selected() {
        return selected;
    }

    /** Why the result shown does not match the inputs shown. */
    Optional<Message> warning() {
        return warning;
    }

    boolean isStale(int variant) {
        return pricer.pending().get()
                || results().isStale(variant)
                || (variant == selected && scenario.unreadable().isPresent());
    }

    /** The gross amount of the baseline shown, with the case's VAT. */
    Money gross() {
        Settlement baseline = results().shown().get(0).settlement();
        return Totals.of(workbench.openCase().get().vat(), baseline).gross();
    }

    ObjectProperty<ItemWhatIfTab> page() {
        return page;
    }

    /** The user's choice if the results have such rows; otherwise by month, or else the first that they have. */
    Optional<ScenarioComparison.Breakdown> breakdown() {
        List<ScenarioComparison.Breakdown> offered = results().comparison().breakdowns();
        return breakdown
                .filter(offered::contains)
                .or(() -> Optional.of(ScenarioComparison.Breakdown.MONTH).filter(offered::contains))
                .or(() -> offered.stream().findFirst());
    }

    void chooseBreakdown(ScenarioComparison.Breakdown chosen) {
        breakdown = Optional.of(chosen);
        showResults();
    }

    /** True once the user has cancelled the pricing of a slow item. */
    ObservableValue<Boolean> stopped() {
        return pricer.stopped();
    }

    void retry() {
        pricer.price(item, calculator());
    }

    FormViewModel form() {
        return form;
    }

    ItemScenarioFormViewModel scenario() {
        return scenario;
    }

    SweepViewModel sweep() {
        return sweep;
    }

    TornadoViewModel tornado() {
        return tornado;
    }

    SelectedItemOrExample selectedItem() {
        return selectedItem;
    }

    Calculator calculator() {
        return workbench.calculator();
    }

    void select(int variant) {
        change(() -> selected = variant);
    }

    boolean canAddScenario() {
        return item.study().scenarios().size() < WhatIfStudy.MOST_SCENARIOS;
    }

    void addScenario() {
        if (canAddScenario()) {
            int added = item.study().scenarios().size() + 1;
            editScenarios("", scenarios -> scenarios.add(ItemScenario.UNCHANGED));
            select(added);
        }
    }

    void removeScenario() {
        int removed = selected;
        select(removed - 1);
        pricer.forgetLastGood();
        editScenarios("", scenarios -> scenarios.remove(removed - 1));
    }

    /** Overrides a figure of a working in the selected scenario or, from the baseline, in a new one. */
    void override(Figure figure) {
        if (selected == 0 && !canAddScenario()) {
            workbench.dialogs().showInformation(Message.of("what-if.override"), Message.of("what-if.override.noRoom"));
            return;
        }
        if (selected == 0) {
            addScenario();
        }
        scenario.overrides()
                .add(new FigureOverride(
                        WhatIfVariable.Cells.at(figure.address()), FigureOverride.Mode.SET, figure.number(), null));
    }

    /** A meter file fills the item itself, so it is offered only while the baseline is in the form. */
    boolean canFillFromFile() {
        return selected == 0 && rule().flatMap(SeriesFillableRule::of).isPresent();
    }

    void fillFromFile() {
        change(() -> selectedItem.edit("", UnaryOperator.identity()));
        importSeries.run();
    }

    /** Gives the selected variant the inputs of this item, as one step to undo. */
    void replaceInputs(Item edited) {
        pricer.forgetLastGood();
        takeFromForm("", edited);
    }

    void exportWorkbook() {
        Item exported = item;
        int tornadoOf = selected;
        Texts texts = workbench.texts();
        OfferRateIndexation indexation =
                OfferRateIndexation.of(workbench.openCase().get());
        ItemWhatIfWorkbook workbook = new ItemWhatIfWorkbook(calculator(), indexation, texts);
        String title = texts.get("what-if.export.title", workbench.openCase().name());
        Jobs.Export write = (target, progress) -> workbook.write(exported, tornadoOf, title, target, progress);
        workbench.desktop().export(FileType.WORKBOOK, title, write);
    }

    private void takeFromForm(String topic, Item edited) {
        if (selected == 0) {
            change(() -> selectedItem.edit(
                    topic, old -> old.withVersions(edited.versionRequest()).withInputs(edited.inputs())));
        } else {
            editScenario(topic, old -> old.leadingTo(edited, item));
        }
    }

    private void editScenario(String topic, UnaryOperator<ItemScenario> edit) {
        int index = selected - 1;
        editScenarios(
                topic.isEmpty() ? "" : index + ":" + topic,
                scenarios -> scenarios.set(index, edit.apply(scenarios.get(index))));
    }

    private void editScenarios(String topic, Consumer<List<ItemScenario>> edit) {
        List<ItemScenario> scenarios = new ArrayList<>(item.study().scenarios());
        edit.accept(scenarios);
        editStudy(topic, study -> study.withScenarios(scenarios));
    }

    private void editStudy(String topic, UnaryOperator<WhatIfStudy> edit) {
        change(() -> selectedItem.edit(topic, old -> old.withStudy(edit.apply(old.study()))));
    }

    /** Follows a change that came from elsewhere: another item, Undo, an edited version. */
    private void follow() {
        if (editing) {
            return;
        }
        if (workbench.screen().get() != ScreenId.WHAT_IF) {
            sweep.job().pause();
            tornado.job().pause();
            pricer.stop();
            return;
        }
        pricer.forgetLastGood();
        change(() -> {
            if (selectedItem.position() != position
                    || !selectedItem.get().rule().equals(item.rule())) {
                selected = 0;
                sweep.clear();
                tornado.job().clear();
            }
        });
    }

    /** Makes a change, then brings everything up to date once. */
    private void change(Runnable action) {
        editing = true;
        try {
            action.run();
            position = selectedItem.position();
            item = selectedItem.get();
            selected = Math.min(selected, item.study().scenarios().size());
            showInputs();
            pricer.price(item, calculator());
        } finally {
            editing = false;
        }
        showResults();
    }

    private void showInputs() {
        Item variant = variants().get(selected).item();
        // The form remembers hidden values by the item's id, and each variant should have its own.
        form.show(variant.withId(position + "/" + variant.id() + "/" + selected));
        form.compareWith(selected == 0 ? Optional.empty() : Optional.of(item));
        scenario.show(item, selected);
    }

    private void showResultsUnlessEditing() {
        if (!editing) {
            showResults();
        }
    }

    private void showResults() {
        ShownVariantResults results = results();
        boolean current = !pricer.pending().get();
        form.showRefusal(current ? results.latest().get(selected).refusal() : Optional.empty());
        warning = current
                ? scenario.unreadable()
                        .map(problem -> Message.of("what-if.stale.typing", problem))
                        .or(() -> results.warning(selected))
                : Optional.empty();
        if (current && page.get() == ItemWhatIfTab.SWEEP) {
            sweep.show(results.shown(), item.study().sweep());
        } else {
            sweep.job().pause();
        }
        if (current && page.get() == ItemWhatIfTab.TORNADO) {
            tornado.show(results.shown().get(selected), item.study().swing());
        } else {
            tornado.job().pause();
        }
        revision.fire();
    }
}
