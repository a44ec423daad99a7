package pl.tariffworkbench.domain.formula.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.RandomFormula;

class FormulaParserTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =Ss * M * T / 100           | (((Ss*M)*T)/100)
            Ss × M ÷ 100 − 1            | (((Ss*M)/100)-1)
            1 + 2 * 3 - 4               | ((1+(2*3))-4)
            -2^2                        | ((-2)^2)
            2^3^2                       | ((2^3)^2)
            a * 23%                     | (a*(23%))
            0,5 * a                     | (0.5*a)
            JEŻELI(a>0,5; 1,25; .5)     | IF((a>0.5);1.25;0.5)
            jezeli(a>0.5, 1.25, 2)      | IF((a>0.5);1.25;2)
            ROUND(a*1.5,2)              | ROUND((a*1.5);2)
            ABS(a*1,5)                  | ABS((a*1.5))
            ORAZ(PRAWDA; a<>"x;""y")    | AND(TRUE();(a<>"x;""y"))
            rates[fixed-monthly] * k    | (rates[fixed-monthly]*k)
            """)
    void readsExcelsNotationInEitherLanguage(String typed, String canonical) {
        assertThat(ParsedFormula.of(typed).expression().canonical()).isEqualTo(canonical);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a * (b + c        | 4 | (     | never closed
            a * * b           | 4 | *     | missing before
            a +               | 2 | +     | missing after
            2 a               | 2 | a     | sign such as * is missing
            1 000 * a         | 2 | 000   | sign such as * is missing
            a) + 1            | 1 | )     | does not belong
            a & b             | 2 | &     | cannot stand
            a = "firm         | 4 | "firm | never closed
            1 < a < 3         | 6 | <     | cannot be chained
            RUOND(a; 2)       | 0 | RUOND | ROUND
            ROUND(a)          | 0 | ROUND(a) | wrong number of arguments
            MAX(a,1,5)        | 7 | ,     | decimal mark or separate
            MAX(a; b, c)      | 8 | ,     | Use a semicolon
            a / 1,000         | 4 | 1,000 | two ways
            """)
    void marksAMistakeWhereItStands(String typed, int position, String marked, String words) {
        FormulaProblem problem = problemOf(typed);

        assertThat(problem.span().start()).isEqualTo(position);
        assertThat(problem.span().in(typed)).isEqualTo(marked);
        assertThat(Fixtures.english(problem.message())).contains(words);
    }

    @Test
    void lengthAndDepthHaveTheirStatedLimits() {
        String longest = "1+".repeat(499) + "11";
        String deepest = "(".repeat(20) + "1" + ")".repeat(20);

        assertThat(ParsedFormula.of(longest).isReadable()).isTrue();
        assertThat(ParsedFormula.of(deepest).isReadable()).isTrue();
        assertThat(Fixtures.english(problemOf(longest + "1").message())).contains("1 000 characters");
        assertThat(Fixtures.english(problemOf("-" + deepest).message())).contains("20 deep");
    }

    @Test
    void renamingLeavesTextsFunctionsAndLongerNamesAlone() {
        assertThat(ParsedFormula.of("MIN*MIN(MIN; MIN2) + IF(g=\"MIN\"; 1)").renaming("MIN", "Lo"))
                .isEqualTo("Lo*MIN(Lo; MIN2) + IF(g=\"MIN\"; 1)");
    }

    @Property(seed = "161", tries = 500)
    void theCanonicalTextReadsBackAsItself(@ForAll long seed) {
        ParsedFormula formula = ParsedFormula.of(RandomFormula.of(seed).english());

        assertThat(ParsedFormula.of(formula.expression().canonical()).meansSameAs(formula))
                .isTrue();
    }

    @Property(seed = "162", tries = 3000)
    void anyTextEndsInAnExpressionOrAMarkedProblem(@ForAll @StringLength(max = 40) String typed) {
        if (!ParsedFormula.of(typed).isReadable()) {
            FormulaProblem problem = problemOf(typed);
            assertThat(problem.span().end()).isBetween(problem.span().start(), typed.length());
            assertThat(Fixtures.POLISH.of(problem.located())).isNotBlank();
        }
    }

    private static FormulaProblem problemOf(String typed) {
        return catchThrowableOfType(FormulaException.class, ParsedFormula.of(typed)::expression)
                .problem();
    }
}
