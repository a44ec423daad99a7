package pl.tariffworkbench.text.formula;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.testing.Fixtures;

class ExplanationTest {

    private static final Message MEANING = Message.of("core.total.net");
    private static final Term A = new CalendarOrCountFact("a", 8, Unit.NONE, MEANING);
    private static final Term B = new CalendarOrCountFact("b", 4, Unit.NONE, MEANING);
    private static final Term C = new CalendarOrCountFact("c", 2, Unit.NONE, MEANING);

    @Test
    void bracketsStandOnlyWhereTheyAreNeeded() {
        assertThat(formula(A.minus(B).minus(C))).isEqualTo("a − b − c");
        assertThat(formula(A.minus(B.minus(C)))).isEqualTo("a − (b − c)");
        assertThat(formula(A.plus(B).times(C))).isEqualTo("(a + b) × c");
        assertThat(formula(A.dividedBy(B.times(C)))).isEqualTo("a ÷ (b × c)");
        assertThat(formula(A.plus(B).negate())).isEqualTo("−(a + b)");
        assertThat(formula(A.minus(B).max(Term.ZERO).times(C.percent()))).isEqualTo("max(a − b; 0) × c%");
    }

    @Test
    void termsThatShareASymbolAreNumbered() {
        assertThat(formula(A.plus(new CalendarOrCountFact("a", 9, Unit.NONE, MEANING))))
                .isEqualTo("a₁ + a₂");
    }

    @Test
    void aLineShowsItsNumbersUnitsAndSources() {
        Line line = Fixtures.settled(
                        "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 90/40 1p', 'term': 'long', 'from': '2018-04-15', 'to': '2019-04-14', 'packages': 1")
                .lines()
                .get(0);

        Explanation explanation = Explanation.of(line, Fixtures.POLISH);

        assertThat(Fixtures.plain(explanation.equations().get(0).numbers()))
                .isEqualTo("4 172 zł/miesiąc × 1 × 384 h ÷ 720 h");
        assertThat(Fixtures.plain(explanation.equations().get(0).result())).isEqualTo("2 225,066666… zł ≈ 2 225,07 zł");
        assertThat(Fixtures.plain(explanation.legend().get(0).source())).startsWith("GSP 1/2018, pkt 5.2, odtworzona");
    }

    @ParameterizedTest
    @CsvSource({"1, 1 rok", "2, 2 lata", "5, 5 lat", "12, 12 lat", "22, 22 lata"})
    void polishNounsFollowTheirNumber(int count, String expected) {
        assertThat(Fixtures.plain(Fixtures.POLISH.quantity(Quantity.of(count, Unit.YEAR))))
                .isEqualTo(expected);
    }

    @Test
    void aShareLeavesTheOtherPartiesRankingToTheWorkbook() {
        Outcome.Settled split = Fixtures.settled(
                "'rule': 'network.split', 'tariff': 'cmc-2013', 'quantity': 1000, 'weights': {'A': 1, 'B': 1, 'C': 1}");

        Explanation second =
                Explanation.of(requireNonNull(split.findings().get(1).working()), Fixtures.ENGLISH);

        assertThat(second.equations()).extracting(Explanation.Equation::symbol).containsExactly("ΣW", "q2", "Q2");
        assertThat(second.legend()).extracting(Explanation.Entry::symbol).contains("m", "p2");
    }

    private static String formula(Term term) {
        return Explanation.of(term.named("x", Unit.NONE, MEANING), Fixtures.ENGLISH)
                .equations()
                .get(0)
                .formula();
    }
}
