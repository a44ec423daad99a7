package pl.tariffworkbench.domain.formula;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.formula.syntax.FormulaException;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/** One rule's compiled formulas under one version. They hold nothing of an item, and threads may share them. */
public final class CompiledRuleFormulas {

    private static final CompiledRuleFormulas NONE = new CompiledRuleFormulas();
    private static final int MOST_CACHED = 64;

    /** A cache: compiling takes longer than pricing, and a portfolio asks for the same few rules again and again. */
    private static final Map<Key, CompiledRuleFormulas> CACHE = new ConcurrentHashMap<>();

    /** All that a compilation depends on. Of the item, that is only the units of its numbers. */
    private record Key(TariffVersion version, String rule, List<Field<?>> fields, List<Unit> units) {

        /** Compares versions by identity, since comparing their contents would cost what the cache saves. */
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && version == key.version
                    && rule.equals(key.rule)
                    && fields.equals(key.fields)
                    && units.equals(key.units);
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(version) + rule.hashCode();
        }
    }

    private final Map<FormulaDefinition.Role, List<CompiledFormula>> byRole =
            new EnumMap<>(FormulaDefinition.Role.class);
    private final List<Message> doubts = new ArrayList<>();

    private CompiledRuleFormulas() {}

    /** Throws the refusal of the first formula that has an error. */
    public static CompiledRuleFormulas of(
            TariffVersion version,
            String rule,
            List<Field<?>> fields,
            List<QuantityForFormulas> exposed,
            Inputs inputs) {
        List<FormulaDefinition> formulas = version.formulas().of(rule);
        if (formulas.isEmpty()) {
            return NONE;
        }
        if (CACHE.size() > MOST_CACHED) {
            CACHE.clear();
        }
        List<Unit> units = fields.stream()
                .map(field -> FormulaVocabulary.unitOf(field, inputs))
                .toList();
        return CACHE.computeIfAbsent(new Key(version, rule, fields, units), key -> {
            RuleFormulasCompiler compiler =
                    new RuleFormulasCompiler(new FormulaVocabulary(version, formulas, fields, exposed, inputs));
            CompiledRuleFormulas compiled = new CompiledRuleFormulas();
            formulas.forEach(formula -> compiled.add(formula, compiler, version));
            return compiled;
        });
    }

    List<CompiledFormula> of(FormulaDefinition.Role role) {
        return byRole.getOrDefault(role, List.of());
    }

    /** The compiler's warnings. Each names the version and the formula. */
    List<Message> doubts() {
        return doubts;
    }

    private void add(FormulaDefinition formula, RuleFormulasCompiler compiler, TariffVersion version) {
        try {
            CompiledFormula compiled = compiler.compile(formula);
            Stream.concat(compiled.condition().doubts().stream(), compiled.body().doubts().stream())
                    .map(doubt -> Message.of("formula.refusal.in", version.name(), formula.title(), doubt.message()))
                    .forEach(doubts::add);
            byRole.computeIfAbsent(formula.role(), role -> new ArrayList<>()).add(compiled);
        } catch (FormulaException e) {
            throw FormulaEvaluation.refusal(version, formula, e.problem().located());
        }
    }
}
