package pl.tariffworkbench.analysis.editing;

import static pl.tariffworkbench.analysis.editing.EditRefusals.checkRoom;
import static pl.tariffworkbench.analysis.editing.EditRefusals.refusal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.FormulaTargetRules;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.formula.FormulaName;
import pl.tariffworkbench.domain.formula.FormulaVocabulary;
import pl.tariffworkbench.domain.formula.syntax.ParsedFormula;
import pl.tariffworkbench.domain.ownrule.OwnRule;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.InputDefinition;
import pl.tariffworkbench.domain.tariff.OwnRuleAndFormulaDefinitions;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.tariff.RuleInputOrFormulaAddress;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionClauseNumberLookup;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Unit;

/** Adds, changes, moves and removes a version's own rules, their inputs, and formulas. */
public record FormulaEdits(TariffVersion version) {

    /** The changed version, and the address of the rule, input or formula that was added or moved. */
    public record Placed(TariffVersion version, RuleInputOrFormulaAddress place) {}

    private static final BilingualText NO_TEXT = BilingualText.verbatim("");

    /** The formula starts blank. */
    public Placed addFormula(FormulaDefinition.Role role, String rule, BilingualText title) {
        checkRoom(definitions().formulas(), OwnRuleAndFormulaDefinitions.MOST_FORMULAS);
        FormulaDefinition formula = FormulaDefinition.charge(freeFormulaId(rule, title), rule, title, "")
                .withRole(role);
        if (role == FormulaDefinition.Role.QUANTITY) {
            formula = formula.withSymbol(IdAndSymbolGenerator.symbol(title, vocabularyOf(rule)))
                    .withUnit(Unit.NONE);
        }
        return placed(formula);
    }

    public Placed addRule(BilingualText title) {
        checkRoom(definitions().rules(), OwnRuleAndFormulaDefinitions.MOST_RULES);
        String id = IdAndSymbolGenerator.ownId(
                title, taken -> definitions().rule(taken).isPresent());
        RuleDefinition rule = new RuleDefinition(id, title, NO_TEXT, RuleDefinition.Metering.NONE, List.of());
        return new Placed(with(rule), RuleInputOrFormulaAddress.ofRule(id));
    }

    /** Adds a numeric input with no unit. If no symbol is given, one is made from the title. */
    public Placed addInput(RuleDefinition rule, BilingualText title, Optional<String> symbol) {
        checkRoom(rule.inputs(), RuleDefinition.MOST_INPUTS);
        FormulaVocabulary vocabulary = vocabularyOf(rule.id());
        // The names of the metering inputs are reserved even here, since the user may switch metering on later.
        Set<String> reserved = OwnRule.reservedNames(RuleDefinition.Metering.GAS_AND_DISTRIBUTION);
        Predicate<String> isTaken = id -> reserved.contains(id)
                || rule.input(id).isPresent()
                || !ParsedFormula.isName(id)
                || vocabulary.meaningOf(id).isPresent();
        InputDefinition input = new InputDefinition(
                IdAndSymbolGenerator.id("", title, "_", isTaken),
                title,
                NO_TEXT,
                InputDefinition.Type.NUMBER,
                symbol.orElseGet(() -> IdAndSymbolGenerator.symbol(title, vocabulary)),
                Unit.NONE,
                "",
                null,
                ParsedFormula.EMPTY);
        return new Placed(with(rule.with(input)), RuleInputOrFormulaAddress.of(rule, input));
    }

    public TariffVersion with(FormulaDefinition formula) {
        return version.withFormulas(definitions().with(formula));
    }

    public TariffVersion with(RuleDefinition rule) {
        return version.withFormulas(definitions().with(rule));
    }

    public Placed moveToRule(FormulaDefinition formula, String rule) {
        return new FormulaEdits(version.withFormulas(definitions().without(formula)))
                .placed(formula.withPlace(rule, freeFormulaId(rule, formula.title())));
    }

    /** Changes the symbol, also in the rule's formulas that use it. */
    public TariffVersion renameQuantity(FormulaDefinition quantity, String symbol) {
        return renamed(with(quantity.withSymbol(symbol)), quantity.rule(), quantity.symbol(), symbol);
    }

    /** Changes the symbol, also in the rule's formulas that use it. */
    public TariffVersion renameInput(RuleDefinition rule, InputDefinition input, String symbol) {
        return renamed(with(rule.with(input.withSymbol(symbol))), rule.id(), input.symbol(), symbol);
    }

    public TariffVersion changeType(RuleDefinition rule, InputDefinition input, InputDefinition.Type type) {
        String table = type != InputDefinition.Type.ROW
                ? ""
                : tablesToChooseFrom().stream()
                        .findFirst()
                        .orElseThrow(() -> refusal("formula.edit.noTable"))
                        .id();
        InputDefinition changed = input.withType(type, table);
        return renamed(with(rule.with(changed)), rule.id(), input.name(), changed.name());
    }

    /** Refuses a kind of metering whose inputs or symbols the rule already uses for something else. */
    public TariffVersion changeMetering(RuleDefinition rule, RuleDefinition.Metering metering) {
        Set<String> reserved = OwnRule.reservedNames(metering);
        RuleDefinition changed = rule.withMetering(metering);
        FormulaVocabulary supplied = new FormulaTargetRules(version.withTables(List.of())
                        .withFormulas(OwnRuleAndFormulaDefinitions.NONE.with(changed.withInputs(List.of()))))
                .vocabularyOf(rule.id());
        for (InputDefinition input : rule.inputs()) {
            boolean hidden = supplied.meaningOf(input.name())
                    .filter(name -> !(name instanceof FormulaName.Calendar))
                    .isPresent();
            if (hidden || reserved.contains(input.id())) {
                throw refusal("formula.edit.meteringClash", input.title());
            }
        }
        return with(changed);
    }

    /** The tables whose rows an input can choose among. */
    public List<TariffTable> tablesToChooseFrom() {
        return version.tables().stream()
                .filter(table ->
                        !table.id().equals(Figures.GENERAL) && !table.id().equals(VersionClauseNumberLookup.TABLE))
                .toList();
    }

    /** Removes a rule, an input or a formula. Removing a rule removes its formulas too. */
    public TariffVersion remove(RuleInputOrFormulaAddress place) {
        Optional<RuleDefinition> rule = definitions().rule(place.rule());
        OwnRuleAndFormulaDefinitions left = switch (place.kind()) {
            case RULE -> rule.map(definitions()::without).orElse(definitions());
            case INPUT -> definitions().with(rule.orElseThrow().withoutInput(place.id()));
            case FORMULA -> definitions().without(definitions().formulaAt(place).orElseThrow());
        };
        return version.withFormulas(left);
    }

    /** Swaps an input or a formula with the previous (−1) or next (1) one of its rule, if there is one. */
    public TariffVersion move(RuleInputOrFormulaAddress place, int step) {
        return switch (place.kind()) {
            case RULE -> version;
            case INPUT -> {
                RuleDefinition rule = definitions().rule(place.rule()).orElseThrow();
                InputDefinition input = rule.input(place.id()).orElseThrow();
                yield with(rule.withInputs(swapped(rule.inputs(), rule.inputs(), input, step)));
            }
            case FORMULA -> {
                FormulaDefinition formula = definitions().formulaAt(place).orElseThrow();
                List<FormulaDefinition> reordered =
                        swapped(definitions().formulas(), definitions().of(place.rule()), formula, step);
                yield version.withFormulas(
                        new OwnRuleAndFormulaDefinitions(definitions().rules(), reordered));
            }
        };
    }

    private static <T> List<T> swapped(List<T> all, List<T> peers, T moved, int step) {
        int neighbour = peers.indexOf(moved) + step;
        List<T> result = new ArrayList<>(all);
        if (neighbour >= 0 && neighbour < peers.size()) {
            Collections.swap(result, all.indexOf(moved), all.indexOf(peers.get(neighbour)));
        }
        return result;
    }

    private TariffVersion renamed(TariffVersion changed, String rule, String name, String newName) {
        if (!newName.equals(name)) {
            TitleAndSymbolValidator.checkSymbol(newName, Stream.of(vocabularyOf(rule)));
        }
        return changed.withFormulas(changed.formulas().renaming(name, newName, rule::equalsIgnoreCase));
    }

    private Placed placed(FormulaDefinition formula) {
        return new Placed(with(formula), formula.place());
    }

    private String freeFormulaId(String rule, BilingualText title) {
        List<String> taken =
                definitions().of(rule).stream().map(FormulaDefinition::id).toList();
        return IdAndSymbolGenerator.id("", title, "-", taken::contains);
    }

    private FormulaVocabulary vocabularyOf(String rule) {
        return new FormulaTargetRules(version).vocabularyOf(rule);
    }

    private OwnRuleAndFormulaDefinitions definitions() {
        return version.formulas();
    }
}
