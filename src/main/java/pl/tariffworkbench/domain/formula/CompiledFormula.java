package pl.tariffworkbench.domain.formula;

import java.util.Optional;
import pl.tariffworkbench.domain.tariff.Formula;

/**
 * A charge, a quantity or a requirement, ready to be worked out.
 *
 * @param condition empty where it always applies
 */
record CompiledFormula(
        Formula formula, Optional<CompiledExpression.Test> condition, RuleFormulasCompiler.Compiled<?> body) {}
