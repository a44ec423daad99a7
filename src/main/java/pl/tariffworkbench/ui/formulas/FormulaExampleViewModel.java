package pl.tariffworkbench.ui.formulas;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.FormulaTargetRules;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.formula.RuleFormulasCompiler;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.OwnRuleAndFormulaDefinitions;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.tariff.RuleInputOrFormulaAddress;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.ui.form.FormViewModel;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * Prices an example item of the selected rule after each edit of the version. The user may change its inputs; it is
 * never saved.
 */
final class FormulaExampleViewModel {

    /**
     * The outcome of pricing the example.
     *
     * @param lines the selected charge's lines, or all of them; empty where there are none to show
     */
    record Result(Message summary, boolean refused, Optional<Settlement> lines) {}

    private final Workbench workbench;
    private final ObjectProperty<Calculator> calculator;
    private final ObjectProperty<Optional<FormViewModel>> form = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());

    /** The last state of each rule's example, by the rule's id. */
    private final Map<String, Item> items = new HashMap<>();

    private OwnRuleAndFormulaDefinitions definitions = OwnRuleAndFormulaDefinitions.NONE;
    private Optional<FormulaDefinition> selected = Optional.empty();
    private boolean selectedHasError;

    FormulaExampleViewModel(Workbench workbench) {
        this.workbench = workbench;
        this.calculator = new SimpleObjectProperty<>(workbench.calculator());
    }

    ObservableValue<Optional<FormViewModel>> form() {
        return form;
    }

    ObservableValue<Optional<Result>> result() {
        return result;
    }

    void show(TariffVersion version, Optional<RuleInputOrFormulaAddress> place) {
        forgetOutdatedExamples(version.formulas());
        Calculator saved = workbench.calculator();
        TariffLibrary library = saved.library();
        calculator.set(saved.withLibrary(library.isShipped(version.id()) ? library : library.withOwn(version)));

        Optional<Rule> rule = place.flatMap(found -> calculator.get().rules().find(found.rule()))
                .filter(found -> found.canBePricedBy(version) && !found.isSlow());
        if (rule.isEmpty()) {
            form.set(Optional.empty());
            result.set(Optional.empty());
            return;
        }
        selected = place.flatMap(version.formulas()::formulaAt);
        selectedHasError =
                selected.filter(formula -> hasError(formula, version)).isPresent();
        showForm(rule.get(), version);
        price();
    }

    private void showForm(Rule rule, TariffVersion version) {
        Item item = items.computeIfAbsent(rule.id(), id -> firstExample(rule, version));
        FormViewModel inputs = form.get()
                .filter(shown -> shown.item().equals(item))
                .orElseGet(() -> new FormViewModel(workbench, calculator, item, (topic, changed) -> {
                    items.put(rule.id(), changed);
                    price();
                }));
        // Every field but the version.
        inputs.restrictTo(rule.fields().stream().map(Field::name).toList());
        items.put(rule.id(), inputs.item());
        form.set(Optional.of(inputs));
    }

    /** The open case's first item of this rule, if it can be priced; otherwise a built-in example. */
    private Item firstExample(Rule rule, TariffVersion version) {
        OwnRuleAndFormulaDefinitions rulesAlone =
                new OwnRuleAndFormulaDefinitions(version.formulas().rules(), List.of());
        TariffLibrary library = calculator.get().library().with(version.withFormulas(rulesAlone));
        Calculator withoutFormulas = calculator.get().withLibrary(library);
        return workbench.openCase().get().items().stream()
                .filter(item -> item.uses(rule.id()) && !withoutFormulas.isSlow(item))
                .limit(1)
                .map(item -> new Item(rule.id(), rule.id(), version.id(), item.inputs(), null))
                .filter(item ->
                        withoutFormulas.settle(item).outcome().whyRefused().isEmpty())
                .findFirst()
                .orElseGet(() -> ExampleItems.under(version, rule, calculator.get(), workbench.today()));
    }

    /** Drops the examples of own rules whose inputs have changed. */
    private void forgetOutdatedExamples(OwnRuleAndFormulaDefinitions now) {
        for (RuleDefinition old : definitions.rules()) {
            if (now.rule(old.id()).filter(old::readsSameAs).isEmpty()) {
                items.remove(old.id().toLowerCase(Locale.ROOT));
            }
        }
        definitions = now;
    }

    private void price() {
        FormViewModel inputs = form.get().orElseThrow();
        Outcome outcome = calculator.get().settle(inputs.item()).outcome();
        inputs.showRefusal(
                outcome.whyRefused().filter(refusal -> !refusal.field().equals(Figures.TARIFF_FIELD)));
        result.set(Optional.of(
                outcome instanceof Outcome.Settled settled ? resultOf(inputs.item(), settled) : refusalOf(outcome)));
    }

    private Result refusalOf(Outcome outcome) {
        return selectedHasError
                ? new Result(Message.of("formula.example.unfinished"), false, Optional.empty())
                : new Result(outcome.whyRefused().orElseThrow().cited(), true, Optional.empty());
    }

    private Result resultOf(Item item, Outcome.Settled whole) {
        Optional<FormulaDefinition> charge =
                selected.filter(formula -> formula.role() == FormulaDefinition.Role.CHARGE);
        List<Line> lines = whole.lines().stream()
                .filter(line -> charge.map(formula -> isOf(line, formula)).orElse(true))
                // The clause is left out: the definition form shows it, and this panel has no room.
                .map(line -> new Line(line.component(), line.period(), "", line.working(), line.componentCode()))
                .toList();
        Outcome.Settled part = new Outcome.Settled(lines, List.of(), Value.Entries.EMPTY, List.of(), whole.versions());

        Message summary = Message.of("formula.example.whole", whole.net());
        if (charge.isPresent()) {
            summary = lines.isEmpty()
                    ? Message.of("formula.example.noLine")
                    : Message.of("formula.example.charge", part.net(), whole.net());
        }
        return new Result(
                summary, false, Optional.of(new Settlement(item, part)).filter(any -> !lines.isEmpty()));
    }

    private static boolean isOf(Line line, FormulaDefinition charge) {
        return line.componentCode().equals(charge.id()) && line.component().equals(charge.component());
    }

    private static boolean hasError(FormulaDefinition formula, TariffVersion version) {
        RuleFormulasCompiler compiler =
                new RuleFormulasCompiler(new FormulaTargetRules(version).vocabularyOf(formula.rule()));
        return compiler.diagnose(formula).error().isPresent()
                || compiler.diagnoseCondition(formula.condition()).error().isPresent();
    }
}
