package pl.tariffworkbench.ui.formulas;

import static pl.tariffworkbench.domain.value.BilingualText.verbatim;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.FormulaTargetRules;
import pl.tariffworkbench.analysis.editing.FormulaEdits;
import pl.tariffworkbench.analysis.editing.TitleAndSymbolValidator;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.FormulaDefinition.Role;
import pl.tariffworkbench.domain.tariff.InputDefinition;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.tariff.RuleDefinition.Metering;
import pl.tariffworkbench.domain.tariff.RuleInputOrFormulaAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;

/** Creates the form for the rule, input or formula at an address. Each change is applied to the version at once. */
record DefinitionFormFactory(
        EditedVersion edited,
        RuleInputOrFormulaAddress place,
        Supplier<Texts> texts,
        Consumer<RuleInputOrFormulaAddress> select) {

    DefinitionForm create() {
        return switch (place.kind()) {
            case RULE -> edited.current().formulas().rule(place.rule()).isPresent() ? ofOwnRule() : ofBuiltInRule();
            case INPUT -> ofInput();
            case FORMULA -> ofFormula();
        };
    }

    private DefinitionForm ofBuiltInRule() {
        return new DefinitionForm(rules().titleOf(place.rule()), Message.of("formula.about.builtIn"), List.of());
    }

    private DefinitionForm ofOwnRule() {
        DefinitionEntry title = title("title", () -> rule().title(), typed -> edits().with(rule().withTitle(typed)));
        DefinitionEntry summary = text(
                "summary", () -> shown(rule().summary()), typed -> edits().with(rule().withSummary(verbatim(typed))));
        DefinitionEntry metering = choice(
                "metering",
                () -> List.of(Metering.values()),
                Metering::label,
                () -> rule().metering(),
                chosen -> edits().changeMetering(rule(), chosen));
        return new DefinitionForm(
                Message.of("formula.add.rule"),
                Message.of("formula.about.rule", rule().id()),
                List.of(List.of(title), List.of(summary), List.of(metering.withHelp())));
    }

    private DefinitionForm ofInput() {
        DefinitionEntry title = title("title", () -> input().title(), typed -> with(input().withTitle(typed)));
        DefinitionEntry help =
                text("help", () -> shown(input().help()), typed -> with(input().withHelp(verbatim(typed))));
        DefinitionEntry type = choice(
                "inputType",
                () -> List.of(InputDefinition.Type.values()),
                InputDefinition.Type::label,
                () -> input().type(),
                chosen -> edits().changeType(rule(), input(), chosen));
        DefinitionEntry symbol =
                text("symbol", () -> input().symbol(), typed -> edits().renameInput(rule(), input(), typed));
        DefinitionEntry unit = unit(() -> input().unit(), chosen -> with(input().withUnit(chosen)));
        DefinitionEntry table = choice(
                "table",
                () -> edits().tablesToChooseFrom().stream().map(TariffTable::id).toList(),
                id -> edited.current().table(id).map(TariffTable::title).orElse(verbatim(id)),
                () -> input().table(),
                chosen -> with(input().withType(InputDefinition.Type.ROW, chosen)));
        DefinitionEntry defaultFlag = new DefinitionFlagEntry(
                "defaultFlag",
                () -> Value.of(true).equals(input().defaultValue()),
                editing("", on -> with(input().withDefault(on ? Value.of(true) : null))));
        DefinitionEntry condition = new FormulaEntry(
                "askedWhen",
                () -> input().condition(),
                editing("askedWhen", typed -> with(input().withCondition(typed))),
                () -> rules().vocabularyOf(rule(), input()),
                compiler -> compiler.diagnoseCondition(input().condition()));

        List<DefinitionEntry> ofType = List.of(
                symbol.shownWhen(() -> input().type().isNumeric()),
                unit.shownWhen(() -> input().type().isNumeric()),
                defaultNumber().shownWhen(() -> isOf(InputDefinition.Type.NUMBER) || isOf(InputDefinition.Type.TOTAL)),
                table.shownWhen(() -> isOf(InputDefinition.Type.ROW)),
                defaultRow().shownWhen(() -> isOf(InputDefinition.Type.ROW)),
                defaultFlag.shownWhen(() -> isOf(InputDefinition.Type.FLAG)));
        return new DefinitionForm(
                Message.of("formula.add.input"),
                Message.of("formula.about.input", place.id()),
                List.of(List.of(title, type), ofType, List.of(help), List.of(condition.withHelp())));
    }

    private DefinitionEntry defaultNumber() {
        Supplier<String> written = () -> Optional.ofNullable(input().defaultValue())
                .map(texts.get()::value)
                .orElse("");
        return text("default", written, typed -> {
            Optional<BigDecimal> number = OptionalNumberParser.read("default", typed, texts.get());
            return with(input().withDefault(number.map(Value::of).orElse(null)));
        });
    }

    private DefinitionEntry defaultRow() {
        return choice(
                "defaultRow",
                () -> Stream.concat(
                                Stream.of(""),
                                edited.current().rows(input().table()).stream().map(TariffRow::id))
                        .toList(),
                id -> edited.current()
                        .row(input().table(), id)
                        .<Phrase>map(TariffRow::title)
                        .orElse(Message.of("formula.form.noDefault")),
                () -> input().defaultValue() instanceof Value.Text row ? row.text() : "",
                chosen -> with(input().withDefault(chosen.isEmpty() ? null : Value.of(chosen))));
    }

    private DefinitionForm ofFormula() {
        Role role = formula().role();
        String titleId = role == Role.REQUIREMENT ? "refusal" : "title";
        DefinitionEntry title =
                title(titleId, () -> formula().title(), typed -> with(formula().withTitle(typed)));
        DefinitionEntry clause =
                text("clause", () -> formula().clause(), typed -> with(formula().withClause(typed)));
        DefinitionEntry expression = new FormulaEntry(
                        role == Role.REQUIREMENT ? "test" : "formula",
                        () -> formula().expression(),
                        editing("formula", typed -> with(formula().withExpression(typed))),
                        () -> rules().vocabularyOf(place.rule()),
                        compiler -> compiler.diagnose(formula()))
                .withHelp();
        DefinitionEntry condition = new FormulaEntry(
                        "condition",
                        () -> formula().condition(),
                        editing("condition", typed -> with(formula().withCondition(typed))),
                        () -> rules().vocabularyOf(place.rule()),
                        compiler -> compiler.diagnoseCondition(formula().condition()))
                .withHelp();
        DefinitionEntry rule = new DefinitionChoiceEntry<>(
                "rule",
                () -> rules().all().stream().map(Rule::id).toList(),
                id -> rules().titleOf(id),
                place::rule,
                this::moveToRule);
        DefinitionEntry billing = choice(
                "billing",
                () -> List.of(FormulaDefinition.Billing.values()),
                FormulaDefinition.Billing::label,
                () -> formula().billing(),
                chosen -> with(formula().withBilling(chosen)));
        DefinitionEntry indexed = new DefinitionFlagEntry(
                "indexed",
                () -> formula().indexed(),
                editing("", on -> with(formula().withIndexed(on))));
        DefinitionEntry symbol =
                text("symbol", () -> formula().symbol(), typed -> edits().renameQuantity(formula(), typed));
        DefinitionEntry unit =
                unit(() -> formula().unit(), chosen -> with(formula().withUnit(chosen)));

        List<List<DefinitionEntry>> rows = switch (role) {
            case CHARGE ->
                List.of(
                        List.of(title, clause),
                        List.of(expression),
                        List.of(rule, billing),
                        List.of(condition),
                        List.of(indexed));
            case QUANTITY -> List.of(List.of(title, clause), List.of(expression), List.of(symbol, unit, rule));
            case REQUIREMENT -> List.of(List.of(title), List.of(expression), List.of(condition), List.of(rule, clause));
        };
        Phrase about = role == Role.CHARGE ? verbatim("") : Message.of("formula.about." + role.code());
        return new DefinitionForm(role.label(), about, rows);
    }

    private void moveToRule(String rule) {
        FormulaEdits.Placed moved = edits().moveToRule(formula(), rule);
        edited.edit("", version -> moved.version());
        select.accept(moved.place());
    }

    private DefinitionEntry text(String id, Supplier<String> value, Function<String, TariffVersion> change) {
        return new DefinitionTextEntry(id, value, editing(id, typed -> change.apply(typed.strip())));
    }

    private DefinitionEntry title(
            String id, Supplier<BilingualText> value, Function<BilingualText, TariffVersion> change) {
        return text(id, () -> shown(value.get()), change.compose(TitleAndSymbolValidator::title));
    }

    private <T> DefinitionEntry choice(
            String id,
            Supplier<List<T>> choices,
            Function<T, Phrase> label,
            Supplier<T> value,
            Function<T, TariffVersion> change) {
        return new DefinitionChoiceEntry<>(id, choices, label, value, editing("", change));
    }

    private DefinitionEntry unit(Supplier<Unit> value, Function<Unit, TariffVersion> change) {
        return DefinitionChoiceEntry.ofUnit(texts, value, editing("", change));
    }

    /** A listener that applies each new value to the version. Keystrokes in one named field are undone together. */
    private <T> Consumer<T> editing(String field, Function<T, TariffVersion> change) {
        return value -> edited.edit(field.isEmpty() ? "" : place + field, version -> change.apply(value));
    }

    private TariffVersion with(FormulaDefinition changed) {
        return edits().with(changed);
    }

    private TariffVersion with(InputDefinition changed) {
        return edits().with(rule().with(changed));
    }

    private FormulaEdits edits() {
        return new FormulaEdits(edited.current());
    }

    private FormulaTargetRules rules() {
        return new FormulaTargetRules(edited.current());
    }

    private String shown(BilingualText text) {
        return texts.get().of(text);
    }

    private boolean isOf(InputDefinition.Type type) {
        return input().type() == type;
    }

    private RuleDefinition rule() {
        return edited.current().formulas().rule(place.rule()).orElseThrow();
    }

    private InputDefinition input() {
        return rule().input(place.id()).orElseThrow();
    }

    private FormulaDefinition formula() {
        return edited.current().formulas().formulaAt(place).orElseThrow();
    }
}
