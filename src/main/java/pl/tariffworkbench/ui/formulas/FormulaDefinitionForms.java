package pl.tariffworkbench.ui.formulas;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.FormulaTargetRules;
import pl.tariffworkbench.analysis.editing.FormulaEdits;
import pl.tariffworkbench.analysis.editing.IdAndSymbolGenerator;
import pl.tariffworkbench.domain.formula.FormulaVocabulary;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.Formula;
import pl.tariffworkbench.domain.tariff.FormulaPlace;
import pl.tariffworkbench.domain.tariff.InputDefinition;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;

/** Makes the form of the rule, the input or the formula at a place. Each change goes into the version at once. */
record FormulaDefinitionForms(
        EditedVersion edited, FormulaPlace place, Supplier<Texts> texts, Consumer<FormulaPlace> select) {

    private static final BilingualText NO_TEXT = BilingualText.verbatim("");

    EntryForm create() {
        return switch (place.kind()) {
            case RULE -> version().formulas().rule(place.rule()).isPresent() ? ofOwnRule() : ofBuiltInRule();
            case INPUT -> ofInput();
            case FORMULA -> ofFormula();
        };
    }

    private EntryForm ofBuiltInRule() {
        return new EntryForm(titleOf(place.rule()), Message.of("formula.about.builtIn"), List.of());
    }

    private EntryForm ofOwnRule() {
        FormEntryState title = text(
                "title",
                () -> shown(rule().title()),
                (edits, typed) -> edits.with(rule().withTitle(IdAndSymbolGenerator.title(typed))));
        FormEntryState summary = text(
                "summary",
                () -> shown(rule().summary()),
                (edits, typed) -> edits.with(rule().withSummary(BilingualText.verbatim(typed.strip()))));
        FormEntryState metering = new ChoiceEntry<>(
                "metering",
                () -> List.of(RuleDefinition.Metering.values()),
                RuleDefinition.Metering::label,
                () -> rule().metering(),
                chosen -> edit("", edits -> edits.changeMetering(rule(), chosen)));
        return new EntryForm(
                Message.of("formula.add.rule"),
                Message.of("formula.about.rule", rule().id()),
                List.of(List.of(title), List.of(summary), List.of(metering.withHelp())));
    }

    private EntryForm ofInput() {
        FormEntryState title = text(
                "title",
                () -> shown(input().title()),
                (edits, typed) -> edits.with(rule().with(input().withTitle(IdAndSymbolGenerator.title(typed)))));
        FormEntryState help = text(
                "help",
                () -> shown(input().help()),
                (edits, typed) -> edits.with(rule().with(input().withHelp(BilingualText.verbatim(typed.strip())))));
        FormEntryState type = new ChoiceEntry<>(
                "inputType",
                () -> List.of(InputDefinition.Type.values()),
                InputDefinition.Type::label,
                () -> input().type(),
                chosen -> edit("", edits -> edits.changeType(rule(), input(), chosen)));
        FormEntryState symbol = text(
                "symbol", () -> input().symbol(), (edits, typed) -> edits.renameInput(rule(), input(), typed.strip()));
        FormEntryState unit =
                ChoiceEntry.ofUnit(texts, () -> input().unit(), chosen -> change(input().withUnit(chosen)));
        FormEntryState table = new ChoiceEntry<>(
                "table",
                () -> new FormulaEdits(version())
                        .tablesToChooseFrom().stream().map(TariffTable::id).toList(),
                id -> version().table(id).map(TariffTable::title).orElse(BilingualText.verbatim(id)),
                () -> input().table(),
                chosen -> change(input().withType(InputDefinition.Type.ROW, chosen)));
        FormEntryState condition = new FormulaEntry(
                "askedWhen",
                () -> input().condition(),
                typed -> edit("askedWhen", edits -> edits.with(rule().with(input().withCondition(typed)))),
                () -> new FormulaTargetRules(version()).vocabularyOf(rule(), input()),
                compiler -> compiler.diagnoseCondition(input().condition()));

        return new EntryForm(
                Message.of("formula.add.input"),
                Message.of("formula.about.input", place.id()),
                List.of(
                        List.of(title, type),
                        List.of(
                                symbol.shownWhen(() -> input().type().isNumeric()),
                                unit.shownWhen(() -> input().type().isNumeric()),
                                defaultNumber()
                                        .shownWhen(() ->
                                                isOf(InputDefinition.Type.NUMBER) || isOf(InputDefinition.Type.TOTAL)),
                                table.shownWhen(() -> isOf(InputDefinition.Type.ROW)),
                                defaultRow().shownWhen(() -> isOf(InputDefinition.Type.ROW)),
                                defaultFlag().shownWhen(() -> isOf(InputDefinition.Type.FLAG))),
                        List.of(help),
                        List.of(condition.withHelp())));
    }

    private FormEntryState defaultNumber() {
        return text(
                "default",
                () -> Optional.ofNullable(input().defaultValue())
                        .map(texts.get()::value)
                        .orElse(""),
                (edits, typed) -> edits.with(
                        rule().with(input().withDefault(OptionalNumberParser.read("default", typed, texts.get())
                                .map(Value::of)
                                .orElse(null)))));
    }

    private FormEntryState defaultRow() {
        return new ChoiceEntry<>(
                "defaultRow",
                () -> Stream.concat(
                                Stream.of(""),
                                version().rows(input().table()).stream().map(TariffRow::id))
                        .toList(),
                id -> version()
                        .table(input().table())
                        .flatMap(table -> table.row(id))
                        .<Phrase>map(TariffRow::title)
                        .orElse(Message.of("formula.form.noDefault")),
                () -> input().defaultValue() instanceof Value.Text row ? row.text() : "",
                chosen -> change(input().withDefault(chosen.isEmpty() ? null : Value.of(chosen))));
    }

    private FormEntryState defaultFlag() {
        return new FlagEntry(
                "defaultFlag",
                () -> Value.of(true).equals(input().defaultValue()),
                on -> change(input().withDefault(on ? Value.of(true) : null)));
    }

    private EntryForm ofFormula() {
        Formula.Role role = formula().role();
        FormEntryState title = text(
                role == Formula.Role.REQUIREMENT ? "refusal" : "title",
                () -> shown(formula().title()),
                (edits, typed) -> edits.with(formula().withTitle(IdAndSymbolGenerator.title(typed))));
        FormEntryState clause = text(
                "clause",
                () -> formula().clause(),
                (edits, typed) -> edits.with(formula().withClause(typed.strip())));
        FormEntryState expression = new FormulaEntry(
                        role == Formula.Role.REQUIREMENT ? "test" : "formula",
                        () -> formula().expression(),
                        typed -> edit("formula", edits -> edits.with(formula().withExpression(typed))),
                        this::vocabulary,
                        compiler -> compiler.diagnose(formula()))
                .withHelp();
        FormEntryState condition = new FormulaEntry(
                        "condition",
                        () -> formula().condition(),
                        typed -> edit("condition", edits -> edits.with(formula().withCondition(typed))),
                        this::vocabulary,
                        compiler -> compiler.diagnoseCondition(formula().condition()))
                .withHelp();

        List<List<FormEntryState>> rows = switch (role) {
            case CHARGE ->
                List.of(
                        List.of(title, clause),
                        List.of(expression),
                        List.of(ruleChoice(), billing()),
                        List.of(condition),
                        List.of(indexed()));
            case QUANTITY ->
                List.of(
                        List.of(title, clause),
                        List.of(expression),
                        List.of(quantitySymbol(), quantityUnit(), ruleChoice()));
            case REQUIREMENT ->
                List.of(List.of(title), List.of(expression), List.of(condition), List.of(ruleChoice(), clause));
        };
        return new EntryForm(
                role.label(), role == Formula.Role.CHARGE ? NO_TEXT : Message.of("formula.about." + role.code()), rows);
    }

    private FormEntryState ruleChoice() {
        return new ChoiceEntry<>(
                "rule",
                () -> new FormulaTargetRules(version())
                        .all().stream().map(Rule::id).toList(),
                this::titleOf,
                place::rule,
                chosen -> {
                    FormulaEdits.Placed moved = new FormulaEdits(version()).moveToRule(formula(), chosen);
                    edit("", edits -> moved.version());
                    select.accept(moved.place());
                });
    }

    private FormEntryState billing() {
        return new ChoiceEntry<>(
                "billing",
                () -> List.of(Formula.Billing.values()),
                Formula.Billing::label,
                () -> formula().billing(),
                chosen -> change(formula().withBilling(chosen)));
    }

    private FormEntryState indexed() {
        return new FlagEntry(
                "indexed", () -> formula().indexed(), on -> change(formula().withIndexed(on)));
    }

    private FormEntryState quantitySymbol() {
        return text(
                "symbol", () -> formula().symbol(), (edits, typed) -> edits.renameQuantity(formula(), typed.strip()));
    }

    private FormEntryState quantityUnit() {
        return ChoiceEntry.ofUnit(
                texts, () -> formula().unit(), chosen -> change(formula().withUnit(chosen)));
    }

    private FormEntryState text(
            String id, Supplier<String> value, BiFunction<FormulaEdits, String, TariffVersion> change) {
        return new TextEntry(id, value, typed -> edit(id, edits -> change.apply(edits, typed)));
    }

    private void change(Formula changed) {
        edit("", edits -> edits.with(changed));
    }

    private void change(InputDefinition changed) {
        edit("", edits -> edits.with(rule().with(changed)));
    }

    /** The keystrokes in one field are undone together. */
    private void edit(String field, Function<FormulaEdits, TariffVersion> change) {
        if (edited.isEditable()) {
            edited.edit(field.isEmpty() ? "" : place + field, version -> change.apply(new FormulaEdits(version)));
        }
    }

    private Phrase titleOf(String ruleId) {
        return new FormulaTargetRules(version())
                .find(ruleId)
                .<Phrase>map(Rule::title)
                .orElse(BilingualText.verbatim(ruleId));
    }

    private FormulaVocabulary vocabulary() {
        return new FormulaTargetRules(version()).vocabularyOf(place.rule());
    }

    private String shown(BilingualText text) {
        return texts.get().of(text);
    }

    private boolean isOf(InputDefinition.Type type) {
        return input().type() == type;
    }

    private RuleDefinition rule() {
        return version().formulas().rule(place.rule()).orElseThrow();
    }

    private InputDefinition input() {
        return rule().input(place.id()).orElseThrow();
    }

    private Formula formula() {
        return version().formulas().formulaAt(place).orElseThrow();
    }

    private TariffVersion version() {
        return edited.version().getValue();
    }
}
