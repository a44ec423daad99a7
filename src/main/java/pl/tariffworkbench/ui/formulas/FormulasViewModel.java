package pl.tariffworkbench.ui.formulas;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.FormulaTargetRules;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding;
import pl.tariffworkbench.analysis.editing.FormulaEdits;
import pl.tariffworkbench.analysis.editing.TitleAndSymbolValidator;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.tariff.RuleInputOrFormulaAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.state.Workbench;

/** A version's rules, inputs and formulas: their list, the form of the selected one, and an example priced with them. */
public final class FormulasViewModel {

    private final Workbench workbench;
    private final EditedVersion edited;
    private final FormulaExampleViewModel example;
    private final ObjectProperty<List<FormulaOutlineRow>> outline = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<RuleInputOrFormulaAddress>> selected =
            new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<DefinitionForm>> form = new SimpleObjectProperty<>(Optional.empty());

    private final ObjectProperty<List<Message>> findings = new SimpleObjectProperty<>(List.of());

    public FormulasViewModel(Workbench workbench, EditedVersion edited) {
        this.workbench = workbench;
        this.edited = edited;
        this.example = new FormulaExampleViewModel(workbench);
        refresh();
        edited.version().subscribe((before, now) -> refresh());
    }

    ObservableValue<List<FormulaOutlineRow>> outline() {
        return outline;
    }

    /** Empty only while the version defines nothing. */
    ObservableValue<Optional<RuleInputOrFormulaAddress>> selected() {
        return selected;
    }

    ObservableValue<Optional<DefinitionForm>> form() {
        return form;
    }

    /** The findings about the selected rule or input. A formula's findings are shown at its field instead. */
    ObservableValue<List<Message>> findings() {
        return findings;
    }

    FormulaExampleViewModel example() {
        return example;
    }

    EditedVersion edited() {
        return edited;
    }

    /** Ignores an address that is no longer in the outline. */
    public void select(RuleInputOrFormulaAddress place) {
        if (places().contains(place)) {
            show(Optional.of(place));
        }
    }

    /** Reads everything again, as after a change of language. */
    void refresh() {
        int position = selected.get().map(places()::indexOf).orElse(-1);
        outline.set(FormulaOutlineRow.of(edited.current(), edited.findings()));
        show(selected.get().filter(places()::contains).or(() -> fallbackSelection(position)));
    }

    /** False in a family with no built-in rules, until the version has an own rule. */
    boolean canAddFormula() {
        return ruleInView().isPresent();
    }

    boolean canAddInput() {
        return ownRuleInView().isPresent();
    }

    /** False for a built-in rule, which is only a heading in the outline. */
    boolean canRemove() {
        return selected.get()
                .filter(place -> place.kind() != RuleInputOrFormulaAddress.Kind.RULE || canAddInput())
                .isPresent();
    }

    void addFormula(FormulaDefinition.Role role) {
        Message question = Message.of("formula.ask." + role.code());
        ruleInView().ifPresent(rule -> add(question, (edits, title) -> edits.addFormula(role, rule, title)));
    }

    void addRule() {
        add(Message.of("formula.ask.rule"), FormulaEdits::addRule);
    }

    /** Pass a symbol if a formula already uses one for the new input. */
    void addInput(Optional<String> symbol) {
        Message question = Message.of("formula.ask.input");
        ownRuleInView().ifPresent(rule -> add(question, (edits, title) -> edits.addInput(rule, title, symbol)));
    }

    void remove() {
        if (canRemove()) {
            change(edits -> edits.remove(selected.get().orElseThrow()));
        }
    }

    /** Moves the selected input or formula up (−1) or down (1). */
    void move(int step) {
        selected.get().ifPresent(place -> change(edits -> edits.move(place, step)));
    }

    private void add(Message question, BiFunction<FormulaEdits, BilingualText, FormulaEdits.Placed> adding) {
        if (!edited.isEditable()) {
            return;
        }
        Dialogs dialogs = workbench.dialogs();
        try {
            dialogs.askText(question, "").map(TitleAndSymbolValidator::title).ifPresent(title -> {
                FormulaEdits.Placed added = adding.apply(new FormulaEdits(edited.current()), title);
                change(edits -> added.version());
                select(added.place());
            });
        } catch (RefusalException refused) {
            dialogs.showProblem(refused.refusal().message());
        }
    }

    private void change(Function<FormulaEdits, TariffVersion> change) {
        edited.edit("", version -> change.apply(new FormulaEdits(version)));
    }

    private void show(Optional<RuleInputOrFormulaAddress> place) {
        if (place.equals(selected.get())) {
            form.get().ifPresent(DefinitionForm::refresh);
        } else {
            selected.set(place);
            Optional<DefinitionForm> created = place.map(
                    found -> new DefinitionFormFactory(edited, found, workbench::texts, this::select).create());
            created.ifPresent(DefinitionForm::refresh);
            form.set(created);
        }
        findings.set(place.filter(found -> found.kind() != RuleInputOrFormulaAddress.Kind.FORMULA).stream()
                .flatMap(found -> edited.findings().stream().filter(finding -> found.equals(finding.place())))
                .map(TariffCheckFinding::problem)
                .toList());
        example.show(edited.current(), place);
    }

    /** What to select when the row at this position is gone: the row before it, or else the first formula. */
    private Optional<RuleInputOrFormulaAddress> fallbackSelection(int position) {
        List<RuleInputOrFormulaAddress> places = places();
        if (position > 0 && !places.isEmpty()) {
            return Optional.of(places.get(Math.min(position, places.size()) - 1));
        }
        return places.stream()
                .filter(place -> place.kind() == RuleInputOrFormulaAddress.Kind.FORMULA)
                .findFirst()
                .or(() -> places.stream().findFirst());
    }

    /** The rule of the selected row, or else the family's main rule. */
    private Optional<String> ruleInView() {
        FormulaTargetRules rules = new FormulaTargetRules(edited.current());
        return selected.get()
                .flatMap(place -> rules.find(place.rule()))
                .or(() -> rules.all().stream().findFirst())
                .map(Rule::id);
    }

    private Optional<RuleDefinition> ownRuleInView() {
        return selected.get().flatMap(place -> edited.current().formulas().rule(place.rule()));
    }

    /** The places of the outline's rows, in order. */
    List<RuleInputOrFormulaAddress> places() {
        return outline.get().stream().map(FormulaOutlineRow::place).toList();
    }
}
