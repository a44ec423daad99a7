package pl.tariffworkbench.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.testing.Fixtures;

class ClauseCitationSpanTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Too short (§ 3.3.1, 3.3.2). | 3.3.1, 3.3.2
            Zob. pkt 6.4.4, ale i pkt 7.1a. | 6.4.4; 7.1a
            By § 5.2, 12 packages are needed. | 5.2
            Fixed (§ 21(4) Dz.U. 2021/280), as in § 6.2–6.4. | 21(4) Dz.U. 2021/280; 6.2–6.4
            """)
    void findsTheClausesOfASentence(String sentence, String clauses) {
        assertThat(ClauseCitationSpan.allIn(sentence))
                .extracting(ClauseCitationSpan::clause)
                .containsExactly(clauses.split("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6.1.1             | pkt 6.1.1
            42 Dz.U. 2021/280 | § 42 Dz.U. 2021/280
            14, 15 NC TAR     | art. 14, 15 NC TAR
            """)
    void eachKindOfActIsCitedInItsOwnWay(String clause, String cited) {
        assertThat(Fixtures.plain(Fixtures.POLISH.clause(clause))).isEqualTo(cited);
    }
}
