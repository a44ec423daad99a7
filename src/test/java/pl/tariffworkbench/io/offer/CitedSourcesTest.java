package pl.tariffworkbench.io.offer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.FormulaTariffs;

class CitedSourcesTest {

    @Test
    void eachVersionOfAGasBillIsCitedForItsOwnClauses() {
        Case bill = FormulaTariffs.sample("household-bill");
        CitedSources sources = new CitedSources();

        sources.add(
                FormulaTariffs.calculatorOf(bill).settle(bill.items().get(0)).outcome());

        List<String> details = sources.citations(Fixtures.ENGLISH).stream()
                .map(citation -> String.join(" ", citation.details()))
                .toList();
        assertThat(details).hasSize(3);
        assertThat(details.get(0)).contains("31 Dz.U.").doesNotContain("21(4)");
        assertThat(details.subList(1, 3))
                .allSatisfy(cited -> assertThat(cited).contains("21(4)").doesNotContain("31 Dz.U."));
    }
}
