package pl.tariffworkbench.analysis.checks;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.analysis.checks.TariffFinding.Check;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.formula.Diagnosis;
import pl.tariffworkbench.domain.formula.RuleCompiler;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.ownrule.DeclaredInputs;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleBook;
import pl.tariffworkbench.domain.tariff.Formula;
import pl.tariffworkbench.domain.tariff.InputDefinition;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionFormulas;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Spelling;
import pl.tariffworkbench.domain.value.Value;

/** Every formula must belong to a rule, name only what exists, and come out in its unit. */
final class FormulaChecks {

    private final CheckedVersion inspection;
    private final TariffVersion version;
    private final RuleBook rules;

    private FormulaChecks(CheckedVersion inspection) {
        this.inspection = inspection;
        this.version = inspection.version();
        this.rules = new Calculator(AllRules.book(), new TariffLibrary(List.of(version))).rules();
    }

    static void run(CheckedVersion inspection) {
        VersionFormulas defined = inspection.version().formulas();
        if (!defined.isEmpty()) {
            FormulaChecks checks = new FormulaChecks(inspection);
            defined.rules().forEach(checks::checkRule);
            defined.formulas().forEach(checks::checkFormula);
        }
    }

    private void checkRule(RuleDefinition rule) {
        if (rules.isBuiltIn(rule.id())) {
            report(Check.FORMULA, rule.title(), Message.of("formula.check.builtInId", rule.id()), null);
            return;
        }
        if (version.formulas().of(rule.id()).stream().noneMatch(formula -> formula.role() == Formula.Role.CHARGE)) {
            report(Check.FORMULA_DOUBT, rule.title(), Message.of("formula.check.noCharge"), null);
        }
        DeclaredInputs declared = new DeclaredInputs(rule);
        for (InputDefinition input : rule.inputs()) {
            Message place = Message.of("core.place.within", rule.title(), input.title());
            if (input.type() == InputDefinition.Type.ROW
                    && version.rows(input.table()).isEmpty()) {
                report(Check.FORMULA, place, Message.of("formula.check.noRows"), null);
            }
            report(
                    new RuleCompiler(declared.vocabularyOf(input, noInputs())).diagnoseCondition(input.condition()),
                    place,
                    null);
        }
    }

    private void checkFormula(Formula formula) {
        Optional<Rule> rule = rules.find(formula.rule()).filter(found -> found.canBePricedBy(version));
        if (rule.isEmpty()) {
            List<String> known = rules.rules().stream()
                    .filter(each -> each.canBePricedBy(version))
                    .map(Rule::id)
                    .toList();
            report(
                    Check.FORMULA,
                    formula.title(),
                    Message.of("core.rule.unknown", formula.rule(), Spelling.advice(formula.rule(), known)),
                    formula);
            return;
        }
        RuleCompiler compiler = new RuleCompiler(rule.get().vocabulary(version, noInputs()));
        report(compiler.diagnose(formula), formula.title(), formula);
        report(
                compiler.diagnoseCondition(formula.condition()),
                Message.of("formula.check.condition", formula.title()),
                formula);
    }

    private Inputs noInputs() {
        return Inputs.of(Value.Entries.EMPTY, version, notice -> {});
    }

    private void report(Diagnosis diagnosis, Phrase place, @Nullable Formula formula) {
        diagnosis.error().ifPresent(error -> report(Check.FORMULA, place, error.located(), formula));
        diagnosis.doubts().forEach(doubt -> report(Check.FORMULA_DOUBT, place, doubt.message(), formula));
    }

    private void report(Check check, Phrase place, Message problem, @Nullable Formula formula) {
        inspection.report(new TariffFinding(check, null, Message.of("check.at", place, problem), formula));
    }
}
