package pl.tariffworkbench.analysis.checks;

import pl.tariffworkbench.analysis.FormulaTargetRules;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding.Check;
import pl.tariffworkbench.domain.formula.FormulaDiagnosis;
import pl.tariffworkbench.domain.formula.RuleFormulasCompiler;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.InputDefinition;
import pl.tariffworkbench.domain.tariff.OwnRuleAndFormulaDefinitions;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.tariff.RuleInputOrFormulaAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Value;

/** Checks own rules and formulas: a formula must belong to a rule, use only known names, and give the right unit. */
final class FormulaChecks {

    private final VersionUnderCheck checked;
    private final TariffVersion version;
    private final FormulaTargetRules rules;

    private FormulaChecks(VersionUnderCheck checked) {
        this.checked = checked;
        this.version = checked.version();
        this.rules = new FormulaTargetRules(version);
    }

    static void run(VersionUnderCheck checked) {
        OwnRuleAndFormulaDefinitions defined = checked.version().formulas();
        if (!defined.isEmpty()) {
            FormulaChecks checks = new FormulaChecks(checked);
            defined.rules().forEach(checks::checkRule);
            defined.formulas().forEach(checks::checkFormula);
        }
    }

    private void checkRule(RuleDefinition rule) {
        RuleInputOrFormulaAddress place = RuleInputOrFormulaAddress.ofRule(rule.id());
        if (rules.isBuiltIn(rule.id())) {
            report(Check.FORMULA, rule.title(), Message.of("formula.check.builtInId", rule.id()), place);
            return;
        }
        if (version.formulas().of(rule.id()).stream()
                .noneMatch(formula -> formula.role() == FormulaDefinition.Role.CHARGE)) {
            report(Check.FORMULA_DOUBT, rule.title(), Message.of("formula.check.noCharge"), place);
        }
        rule.inputs().forEach(input -> checkInput(rule, input));
    }

    private void checkInput(RuleDefinition rule, InputDefinition input) {
        RuleInputOrFormulaAddress place = RuleInputOrFormulaAddress.of(rule, input);
        Message title = Message.of("core.place.within", rule.title(), input.title());
        if (input.type() == InputDefinition.Type.ROW) {
            if (version.rows(input.table()).isEmpty()) {
                report(Check.FORMULA, title, Message.of("formula.check.noRows"), place);
            } else if (input.defaultValue() instanceof Value.Text row
                    && version.row(input.table(), row.text()).isEmpty()) {
                report(Check.FORMULA, title, Message.of("formula.check.noDefaultRow", row.text()), place);
            }
        }
        if (!input.condition().isBlank()) {
            RuleFormulasCompiler compiler = new RuleFormulasCompiler(rules.vocabularyOf(rule, input));
            report(compiler.diagnoseCondition(input.condition()), title, place);
        }
    }

    private void checkFormula(FormulaDefinition formula) {
        RuleInputOrFormulaAddress place = formula.place();
        if (rules.find(formula.rule()).isEmpty()) {
            Message advice = LenientNameMatcher.advice(
                    formula.rule(), rules.all().stream().map(Rule::id).toList());
            report(Check.FORMULA, formula.title(), Message.of("core.rule.unknown", formula.rule(), advice), place);
            return;
        }
        RuleFormulasCompiler compiler = new RuleFormulasCompiler(rules.vocabularyOf(formula.rule()));
        report(compiler.diagnose(formula), formula.title(), place);
        Message ofCondition = Message.of("formula.check.condition", formula.title());
        report(compiler.diagnoseCondition(formula.condition()), ofCondition, place);
    }

    private void report(FormulaDiagnosis diagnosis, Phrase title, RuleInputOrFormulaAddress place) {
        diagnosis.error().ifPresent(error -> report(Check.FORMULA, title, error.located(), place));
        diagnosis.doubts().forEach(doubt -> report(Check.FORMULA_DOUBT, title, doubt.message(), place));
    }

    private void report(Check check, Phrase title, Message problem, RuleInputOrFormulaAddress place) {
        checked.report(new TariffCheckFinding(check, null, Message.of("check.at", title, problem), place));
    }
}
