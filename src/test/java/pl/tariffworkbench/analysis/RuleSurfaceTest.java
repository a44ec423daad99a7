package pl.tariffworkbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.testing.Fixtures;

/** What every rule declares of itself is what it does. */
class RuleSurfaceTest {

    static List<Rule> rules() {
        return AllRules.registry().rules();
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theHeadlineIsToldByAFinding(Rule rule) {
        Outcome outcome = Fixtures.CALCULATOR.settle(ExampleItems.of(rule, "1")).outcome();

        rule.headline()
                .ifPresentOrElse(
                        headline -> assertThat(headline.findingIn(outcome)).isPresent(),
                        () -> assertThat(outcome.lines().size()
                                        + outcome.findings().size())
                                .isPositive());
    }

    @ParameterizedTest
    @MethodSource("rules")
    void noTwoFindingsTellTheSameValue(Rule rule) {
        Outcome outcome = Fixtures.CALCULATOR.settle(ExampleItems.of(rule, "1")).outcome();

        assertThat(outcome.findings().stream()
                        .filter(finding -> !finding.isSummary())
                        .flatMap(finding -> Stream.ofNullable(finding.subject())))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("rules")
    void noRequiredFieldIsFoldedAway(Rule rule) {
        assertThat(rule.fields()).noneMatch(field -> field.isRequired() && field.isRare());
    }
}
