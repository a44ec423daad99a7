package pl.tariffworkbench.io.tariff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import pl.tariffworkbench.domain.formula.syntax.ParsedFormula;
import pl.tariffworkbench.domain.ownrule.OwnRule;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.InputDefinition;
import pl.tariffworkbench.domain.tariff.OwnRuleAndFormulaDefinitions;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;

/** The {@code rules} and {@code formulas} of a version. A formula is kept as typed: the checks report its mistakes. */
final class VersionFormulasJson {

    private static final BilingualText NO_TEXT = BilingualText.verbatim("");

    private VersionFormulasJson() {}

    static OwnRuleAndFormulaDefinitions read(JsonObject version) throws FileProblem {
        List<RuleDefinition> rules = new ArrayList<>();
        Set<String> ruleIds = new HashSet<>();
        for (JsonObject rule : TariffReader.atMost(OwnRuleAndFormulaDefinitions.MOST_RULES, version, "rules")) {
            rules.add(rule(rule));
            TariffReader.requireNewId(ruleIds.add(Lists.last(rules).id().toLowerCase(Locale.ROOT)), rule);
        }
        List<FormulaDefinition> formulas = new ArrayList<>();
        for (JsonObject json : TariffReader.atMost(OwnRuleAndFormulaDefinitions.MOST_FORMULAS, version, "formulas")) {
            FormulaDefinition formula = formula(json);
            TariffReader.requireNewId(formulas.stream().noneMatch(formula::hasSamePlaceAs), json);
            formulas.add(formula);
        }
        return new OwnRuleAndFormulaDefinitions(rules, formulas);
    }

    /** Nothing is written for a version that defines nothing, so that earlier releases still read it. */
    static Value.Entries write(OwnRuleAndFormulaDefinitions defined) {
        return new JsonBuilder()
                .putUnlessEmpty("rules", defined.rules(), VersionFormulasJson::write)
                .putUnlessEmpty("formulas", defined.formulas(), VersionFormulasJson::write)
                .build();
    }

    private static RuleDefinition rule(JsonObject rule) throws FileProblem {
        rule.allowOnly("id", "title", "summary", "metering", "inputs");
        RuleDefinition.Metering metering = rule.constantOr("metering", RuleDefinition.Metering.NONE);
        Set<String> reserved = OwnRule.reservedNames(metering);
        Set<String> ids = new HashSet<>();
        List<InputDefinition> inputs = new ArrayList<>();
        for (JsonObject json : TariffReader.atMost(RuleDefinition.MOST_INPUTS, rule, "inputs")) {
            InputDefinition input = input(json);
            if (reserved.contains(input.id())) {
                throw json.problem("id", Message.of("formula.name.reserved", input.id()));
            }
            TariffReader.requireNewId(ids.add(input.id()), json);
            inputs.add(input);
        }
        return new RuleDefinition(
                TariffReader.name(rule, "id"),
                rule.bilingualText("title"),
                rule.findBilingualText("summary").orElse(NO_TEXT),
                metering,
                inputs);
    }

    private static InputDefinition input(JsonObject input) throws FileProblem {
        input.allowOnly("id", "title", "help", "type", "symbol", "unit", "table", "default", "condition");
        String id = symbol(input, "id");
        InputDefinition.Type type = input.constantOr("type", InputDefinition.Type.NUMBER);
        return new InputDefinition(
                id,
                input.bilingualText("title"),
                input.findBilingualText("help").orElse(NO_TEXT),
                type,
                input.has("symbol") ? symbol(input, "symbol") : id,
                TariffReader.unitOr(input, Unit.NONE),
                type == InputDefinition.Type.ROW ? TariffReader.name(input, "table") : "",
                input.has("default") ? defaultValue(input, type) : null,
                text(input, "condition"));
    }

    private static Value defaultValue(JsonObject input, InputDefinition.Type type) throws FileProblem {
        return switch (type) {
            case NUMBER, TOTAL -> Value.of(input.number("default"));
            case ROW -> Value.of(input.text("default"));
            case FLAG -> Value.of(input.flag("default"));
            case MONTHLY -> throw input.problem("default", Message.of("core.input.notApplicable"));
        };
    }

    private static FormulaDefinition formula(JsonObject json) throws FileProblem {
        json.allowOnly(
                "id",
                "rule",
                "role",
                "title",
                "clause",
                "symbol",
                "unit",
                "billing",
                "indexed",
                "condition",
                "formula");
        json.require("formula");
        FormulaDefinition.Role role = json.constantOr("role", FormulaDefinition.Role.CHARGE);
        boolean isQuantity = role == FormulaDefinition.Role.QUANTITY;
        for (String unused : isQuantity ? List.of("condition", "billing", "indexed") : List.of("unit")) {
            if (json.has(unused)) {
                throw json.problem(unused, Message.of("core.input.notApplicable"));
            }
        }
        return new FormulaDefinition(
                TariffReader.name(json, "id"),
                TariffReader.name(json, "rule"),
                role,
                json.bilingualText("title"),
                json.textOrEmpty("clause"),
                isQuantity || json.has("symbol") ? symbol(json, "symbol") : FormulaDefinition.CHARGE_SYMBOL,
                isQuantity ? TariffReader.unitOr(json, Unit.NONE) : Unit.PLN,
                json.constantOr("billing", FormulaDefinition.Billing.MONTH),
                !json.has("indexed") || json.flag("indexed"),
                text(json, "condition"),
                text(json, "formula"));
    }

    private static String symbol(JsonObject json, String field) throws FileProblem {
        String symbol = TariffReader.name(json, field);
        if (!ParsedFormula.isName(symbol)) {
            throw json.problem(field, Message.of("formula.name.invalid", symbol));
        }
        return symbol;
    }

    private static ParsedFormula text(JsonObject json, String field) throws FileProblem {
        return json.findText(field).map(ParsedFormula::of).orElse(ParsedFormula.EMPTY);
    }

    private static Value write(RuleDefinition rule) {
        return new JsonBuilder()
                .put("id", rule.id())
                .put("title", rule.title())
                .put("summary", rule.summary().equals(NO_TEXT) ? null : rule.summary())
                .putUnless("metering", rule.metering(), RuleDefinition.Metering.NONE)
                .putList("inputs", rule.inputs(), VersionFormulasJson::write)
                .build();
    }

    private static Value write(InputDefinition input) {
        return new JsonBuilder()
                .put("id", input.id())
                .put("title", input.title())
                .put("help", input.help().equals(NO_TEXT) ? null : input.help())
                .putUnless("type", input.type(), InputDefinition.Type.NUMBER)
                .put("symbol", input.symbol().equals(input.id()) ? null : input.symbol())
                .putUnlessEmpty("unit", input.unit().code())
                .putUnlessEmpty("table", input.table())
                .put("default", input.defaultValue())
                .putUnlessEmpty("condition", input.condition().text())
                .build();
    }

    private static Value write(FormulaDefinition formula) {
        boolean isQuantity = formula.role() == FormulaDefinition.Role.QUANTITY;
        boolean isCharge = formula.role() == FormulaDefinition.Role.CHARGE;
        return new JsonBuilder()
                .put("id", formula.id())
                .put("rule", formula.rule())
                .putUnless("role", formula.role(), FormulaDefinition.Role.CHARGE)
                .put("title", formula.title())
                .putUnlessEmpty("clause", formula.clause())
                .put(
                        "symbol",
                        !isQuantity && formula.symbol().equals(FormulaDefinition.CHARGE_SYMBOL)
                                ? null
                                : formula.symbol())
                .putUnlessEmpty("unit", isQuantity ? formula.unit().code() : "")
                .put("billing", isCharge ? formula.billing() : null)
                .put("indexed", isCharge && !formula.indexed() ? Value.of(false) : null)
                .putUnlessEmpty(
                        "condition", isQuantity ? "" : formula.condition().text())
                .put("formula", formula.expression().text())
                .build();
    }
}
