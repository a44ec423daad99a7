package pl.tariffworkbench.analysis.repricing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.InputTermReplacer;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;

/** Scales inputs inside finished workings, to price a quantity that the rule itself would refuse. */
public final class InputScalingInWorkings {

    private InputScalingInWorkings() {}

    /** Each chosen input becomes a step, labelled by {@code meaningKey} with the input's own label as its argument. */
    public static Outcome.Settled apply(
            Outcome.Settled settled, Predicate<Input> chosen, UnaryOperator<Term> scale, String meaningKey) {
        Map<Input, Term> steps = new HashMap<>();
        InputTermReplacer substitution = new InputTermReplacer(input -> chosen.test(input)
                ? steps.computeIfAbsent(
                        input,
                        given -> scale.apply(given.as(given.symbol() + "′"))
                                .named(given.symbol(), given.unit(), Message.of(meaningKey, given.meaning())))
                : input);
        List<Line> lines = settled.lines().stream()
                .map(line -> new Line(
                        line.component(),
                        line.period(),
                        line.clause(),
                        substitution.in(line.working()),
                        line.componentCode()))
                .toList();
        return new Outcome.Settled(lines, settled.findings(), settled.results(), settled.notices(), settled.versions());
    }
}
