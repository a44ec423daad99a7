package pl.tariffworkbench.analysis.document.clauses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.document.typeset.TextDocumentReader;

class DocumentClausesTest {

    @Test
    void passesOverTheDecisionTheContentsAndReferencesThatBeginALine() throws Exception {
        DocumentClauses clauses = clausesOf("""
                POUCZENIE
                1. Od niniejszej decyzji przysługuje odwołanie.
                2. Odwołanie powinno czynić zadość wymaganiom.
                Spis treści
                1. Postanowienia ogólne 3
                2. Rozliczenia 4
                1. Postanowienia ogólne
                1.1. Stawki podano w pkt
                2.2. Taryfy oraz w tabeli, o której mowa w punktach 2.1 i
                2.2, dla temperatury
                273,15 K.
                1.2. Stawki nie zawierają podatku.
                2. Rozliczenia
                2.1. Opłatę pobiera się co miesiąc.
                2.1a. Przedpłata
                2.2. Tabela
                """);

        assertThat(numbersOf(clauses)).containsExactly("1", "1.1", "1.2", "2", "2.1", "2.1a", "2.2");
        assertThat(clauses.all().get(0).lines()).extracting(TextLine::text).containsExactly("1. Postanowienia ogólne");
        assertThat(clauses.all().get(1).lines()).hasSize(4);
        assertThat(clauses.isAmendment()).isFalse();
    }

    @Test
    void restoresTheDotsThatTextRecognitionLost() throws Exception {
        assertThat(numbersOf(clausesOf("""
                        4.2, Usługi długoterminowe
                        42.1. Opłaty za wejście
                        4.22. Opłaty za przekroczenie
                        4.2. Usługi długoterminowe
                        423, Bonifikaty
                        - 4.3. Usługi krótkoterminowe
                        """))).containsExactly("4.2", "4.2.1", "4.2.2", "4.2.3", "4.3");
    }

    @Test
    void takesAnAmendmentsClausesByTheNumbersThatTheyReplace() throws Exception {
        DocumentClauses clauses = clausesOf("""
                1. Pkt 3.3 otrzymuje brzmienie:
                „3.3 Specyfikacje”
                2. W pkt 5.2 tabela otrzymuje brzmienie:
                GIM Kawerna 1p 884
                3. Pkt 6.4.1 otrzymuje brzmienie:
                „6.4.1 Opłata za usługę śróddzienną.”
                """);

        assertThat(clauses.isAmendment()).isTrue();
        assertThat(numbersOf(clauses)).containsExactly("3.3", "5.2", "6.4.1");
        assertThat(clauses.all().get(0).lines()).hasSize(1);
    }

    @Test
    void takesARegulationsSectionsAndNotTheirParagraphs() throws Exception {
        assertThat(numbersOf(clausesOf("""
                        § 1. Rozporządzenie określa zasady.
                        § 2. 1. Taryfa zawiera stawki.
                        2. Stawki podaje się w groszach.
                        3. Opłaty zaokrągla się.
                        § 2a. Opłaty oblicza się w złotych.
                        """))).containsExactly("1", "2", "2a");
    }

    private static DocumentClauses clausesOf(String text) throws Exception {
        return DocumentClauses.of(TextDocumentReader.read(text, Progress.IGNORED));
    }

    private static List<String> numbersOf(DocumentClauses clauses) {
        return clauses.all().stream().map(clause -> clause.number().toString()).toList();
    }
}
