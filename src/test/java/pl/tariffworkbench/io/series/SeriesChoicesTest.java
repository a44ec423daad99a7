package pl.tariffworkbench.io.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.testing.Fixtures;

class SeriesChoicesTest {

    private static final Path FIRST_FORMAT = Path.of("src/test/resources/formats/import-series-1.json");
    private static final List<String> HEADINGS = List.of("DOBA", "Godzina", "Rodzaj", "Odczyt");

    private final List<Message> problems = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void opensTheFirstFormat() throws IOException {
        SeriesAnswers answers = SeriesAnswers.NONE
                .withUnit(SeriesUnit.M3_PER_HOUR)
                .withMarking(TimestampMeaning.GAS_DAY_HOUR)
                .withClock(MeterClock.WINTER);

        assertThat(recall(Files.readString(FIRST_FORMAT)))
                .contains(new SeriesChoices(new SeriesColumns(0, 1, 3, 2, "Pobór"), answers));
        assertThat(problems).isEmpty();
    }

    @Test
    void reportsAColumnThatTheHeadingsDoNotHave() throws IOException {
        assertThat(recall(Files.readString(FIRST_FORMAT).replace("\"D\"", "\"E\"")))
                .isEmpty();
        assertThat(problems).map(Fixtures::english).singleElement().asString().contains("layouts[1].value");
    }

    private Optional<SeriesChoices> recall(String stored) throws IOException {
        Files.writeString(folder.resolve("import-series.json"), stored);
        return SeriesChoices.in(new UserFolder(folder), problems::add).find(HEADINGS);
    }
}
