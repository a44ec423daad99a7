package pl.tariffworkbench.io.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.testing.Fixtures;

class ExampleItemsTest {

    static Stream<Named<Rule>> rules() {
        return AllRules.registry().rules().stream().map(rule -> Named.of(rule.id(), rule));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void everyRuleHasOneThatSettlesCleanly(Rule rule) {
        Item example = ExampleItems.of(rule, "7");

        Outcome.Settled settled = Fixtures.settled(example, Fixtures.CALCULATOR);

        assertThat(example.id()).isEqualTo("7");
        assertThat(example.rule()).isEqualTo(rule.id());
        assertThat(example.expect()).isNull();
        assertThat(settled.lines().size() + settled.findings().size()).isPositive();
        assertThat(settled.notices())
                .extracting(notice -> notice.message().key())
                .doesNotContain("core.input.notUsed", "core.validity.outside");
    }
}
