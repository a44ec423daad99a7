package pl.tariffworkbench.analysis.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.io.learn.Course;
import pl.tariffworkbench.testing.Fixtures;

class GlossaryStemsTest {

    @Test
    void aPolishWordIsFoundInAnotherCase() {
        List<GlossaryEntry> found = Course.glossary(Fixtures.LIBRARY)
                .search(
                        "zatlaczanie",
                        Comparator.comparing(entry -> entry.term().polish()));

        assertThat(found.get(0).term().polish()).containsIgnoringCase("zatłaczania");
    }
}
