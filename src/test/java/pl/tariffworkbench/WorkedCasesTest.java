package pl.tariffworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.testing.Fixtures;

class WorkedCasesTest {

    static Stream<Named<Item>> items() {
        return Fixtures.workedCases().stream()
                .flatMap(worked -> worked.items().stream())
                .map(item -> Named.of(item.rule() + " " + item.id(), item));
    }

    @ParameterizedTest
    @MethodSource("items")
    void meetsItsExpectation(Item item) {
        Settlement settlement = Fixtures.CALCULATOR.settle(item);

        assertThat(item.expect()).isNotNull();
        assertThat(settlement.isAsExpected())
                .as(Fixtures.statement(settlement, Fixtures.ENGLISH))
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("items")
    void explainsItselfInBothLanguages(Item item) {
        Settlement settlement = Fixtures.CALCULATOR.settle(item);

        assertThat(Fixtures.statement(settlement, Fixtures.POLISH))
                .doesNotContain("{")
                .isNotEqualTo(Fixtures.statement(settlement, Fixtures.ENGLISH));
        for (Line line : settlement.outcome().lines()) {
            assertThat(line.clause()).isNotEmpty();
            assertThat(TermTraversal.symbolsIn(line.working()))
                    .allSatisfy(term -> assertThat(term.symbol())
                            .as(Fixtures.english(term.meaning()))
                            .isNotEmpty());
        }
    }

    @Test
    void everyRuleHasOne() {
        assertThat(items().map(item -> item.getPayload().rule()))
                .containsAll(AllRules.registry().ids());
    }
}
