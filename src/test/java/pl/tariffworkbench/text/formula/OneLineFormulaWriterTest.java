package pl.tariffworkbench.text.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.testing.Fixtures;

class OneLineFormulaWriterTest {

    private static final Phrase MEANING = BilingualText.verbatim("");

    @Test
    void writesASumOfLikeTermsOnce() {
        Term sum =
                Term.sum(List.of(fact("t", 1).times(fact("p", 2)), fact("t", 3).times(fact("p", 4))));

        assertThat(written(sum.dividedBy(fact("T", 5)))).isEqualTo("O = Σ(t × p) ÷ T");
    }

    @Test
    void tellsApartTermsThatShareASymbol() {
        assertThat(written(fact("R", 9).minus(fact("R", 2)).dividedBy(fact("R", 9))))
                .isEqualTo("O = (R − R′) ÷ R");
    }

    private static Term fact(String symbol, long number) {
        return new CalendarOrCountFact(symbol, number, Unit.NONE, MEANING);
    }

    private static String written(Term term) {
        return new OneLineFormulaWriter(Fixtures.ENGLISH).of(term.named("O", Unit.NONE, MEANING));
    }
}
