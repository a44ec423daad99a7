package pl.tariffworkbench.analysis;

import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.cases.Calculator;
import org.junit.jupiter.params.provider.MethodSource;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import pl.tariffworkbench.io.examples.Examples;
import pl.tariffworkbench.domain.rule.Outcome;
import static org.assertj.core.api.Assertions.assertThat;

/** What every rule declares of itself is what it does. */
class RuleSurfaceTest {

private static final Calculator CALCULATOR = Engine.calculator();

static List<Rule> rules() { return AllRules.book().rules(); }

@ParameterizedTest @MethodSource("rules")
void theHeadlineIsToldByAFinding(Rule rule) {
Outcome outcome = CALCULATOR.settle(Examples.of(rule, "1")).outcome();

rule.headline().ifPresentOrElse(headline -> assertThat(headline.findingIn(outcome)).isPresent(), () -> assertThat(outcome.lines().size() + outcome.findings().size()).isPositive());
}

@ParameterizedTest @MethodSource("rules")
void noRequiredFieldIsFoldedAway(Rule rule) { assertThat(rule.fields()).noneMatch(field -> field.isRequired() && field.isRare()); }
}
