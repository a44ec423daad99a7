package pl.tariffworkbench.analysis.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.learn.ShippedLessonsAndGlossary;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.LessonPlaceholderFiller;

class GlossaryTest {
    private static final Glossary GLOSSARY = ShippedLessonsAndGlossary.glossary(Fixtures.LIBRARY);

    @ParameterizedTest
    @CsvSource({
        "ZUD, Distribution shipper",
        "smz, Injection capacity",
        "moc zatlaczania, Injection capacity",
        "CIEPŁO SPALANIA, Calorific value",
        "gas day, Gas day",
        "5.4.4, Deviation from a nomination",
        "pakiet, Package"
    })
    void findsATermInEitherLanguageOrByItsShortFormOrClause(String query, String expected) {
        assertThat(search(query).get(0).term().english()).isEqualTo(expected);
    }

    @Test
    void findsAPolishWordInAnotherCase() {
        assertThat(search("zatlaczanie").get(0).term().polish()).containsIgnoringCase("zatłaczania");
    }

    @Test
    void findsAllForNothingAndNothingForNonsense() {
        assertThat(search(" ")).hasSameSizeAs(GLOSSARY.entries());
        assertThat(search("[(qqq")).isEmpty();
    }

    @Test
    void everyDefinitionHasAClauseAndTakesItsFiguresFromTheTariffs() {
        for (GlossaryEntry entry : GLOSSARY.entries()) {
            assertThat(entry.sources()).isNotEmpty();
            Templates.assertNoTypedFigure(entry.definition());
            for (Texts texts : List.of(Fixtures.POLISH, Fixtures.ENGLISH)) {
                assertThat(new LessonPlaceholderFiller(List.of(), Fixtures.LIBRARY, texts).fill(entry.definition()))
                        .doesNotContain(LessonPlaceholderFiller.MISSING, "{");
            }
        }
    }

    @Test
    void coversTheNetworkCodesDutiesThatHaveNothingToCompute() {
        String clauses = GLOSSARY.entries().stream()
                .flatMap(entry -> entry.sources().stream())
                .filter(source -> source.version().family() == Family.NETWORK)
                .map(source -> " " + source.clause())
                .collect(Collectors.joining());

        assertThat(clauses)
                .contains(
                        " 5.1", " 5.2", " 5.3", " 5.4", " 5.5", " 5.6", " 7.1", " 7.2", " 7.3", " 9.1", " 9.2", " 9.3",
                        " 9.4", " 9.5", " 9.6", " 9.7");
    }

    @Test
    void explainsEveryTariffFigureOfTheLessons() {
        assertThat(ShippedLessonsAndGlossary.lessons().stream()
                        .flatMap(lesson ->
                                CalculatedLesson.of(lesson, lesson.items(), Fixtures.CALCULATOR).examples().stream())
                        .flatMap(example -> example.figures().stream())
                        .filter(figure -> GLOSSARY.explaining(figure).isEmpty()))
                .isEmpty();
    }

    @Test
    void tellsApartSymbolsThatAreSpeltAlike() {
        Term.Symbolic tolerance = Figures.of(Fixtures.version("cmc-2013")).general("deviation-tolerance");
        Term.Symbolic hours =
                new CalendarOrCountFact(tolerance.symbol(), 745, Unit.HOUR, BilingualText.verbatim("October"));

        assertThat(GLOSSARY.explaining(tolerance).orElseThrow().term().english())
                .isEqualTo("Deviation from a nomination");
        assertThat(GLOSSARY.explaining(hours).orElseThrow().term().english()).isEqualTo("Hours of the billing period");
    }

    private static List<GlossaryEntry> search(String query) {
        return GLOSSARY.search(query, Comparator.comparing(entry -> entry.term().english()));
    }
}
