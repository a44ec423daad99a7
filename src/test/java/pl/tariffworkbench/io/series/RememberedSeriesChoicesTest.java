package pl.tariffworkbench.io.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.series.layout.MeterValueKind;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.MeterClock;
import pl.tariffworkbench.io.series.time.TimestampMeaning;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Tables;

class RememberedSeriesChoicesTest {

    private static final Path FIRST_FORMAT = Path.of("src/test/resources/formats/import-series-1.json");
    private static final List<String> HEADINGS = List.of("DOBA", "Godzina", "Rodzaj", "Odczyt");

    private final List<Message> problems = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void opensTheFirstFormat() throws IOException {
        ImportAnswers answers = ImportAnswers.NONE
                .with(SeriesQuestions.UNIT, SeriesUnit.M3_PER_HOUR)
                .with(SeriesQuestions.MARKING, TimestampMeaning.GAS_DAY_HOUR)
                .with(SeriesQuestions.CLOCK, MeterClock.WINTER);

        assertThat(recall(Files.readString(FIRST_FORMAT)))
                .contains(new RememberedSeriesChoices(
                        new SeriesColumns(0, 1, SeriesColumns.NONE, 3, Map.of(2, "Pobór")), answers));
        assertThat(problems).isEmpty();
    }

    @Test
    void reportsAColumnThatTheHeadingsDoNotHave() throws IOException {
        assertThat(recall(Files.readString(FIRST_FORMAT).replace("\"D\"", "\"E\"")))
                .isEmpty();
        assertThat(problems).map(Fixtures::english).singleElement().asString().contains("layouts[1].value");
    }

    @Test
    void keepsSeveralFiltersAndASumOfColumns() {
        RememberedSeriesChoices choices = new RememberedSeriesChoices(
                new SeriesColumns(
                        0, SeriesColumns.NONE, 1, SeriesColumns.SUM, Map.of(2, "Pobór", 3, SeriesColumns.ALL)),
                ImportAnswers.NONE.with(SeriesQuestions.KIND, MeterValueKind.INDEX));

        RememberedSeriesChoices.in(new UserFolder(folder), problems::add).remember(HEADINGS, choices);

        assertThat(RememberedSeriesChoices.in(new UserFolder(folder), problems::add)
                        .find(HEADINGS))
                .contains(choices);
    }

    @Test
    void doesNotRepeatAStoredChoiceOfTheCapacityColumn() throws FileProblem {
        SeriesTable table = Tables.series(
                        Tables.write(folder, "Data;Moc umowna [m3/h];Zużycie [m3]\n2013-01-01;50;10"),
                        ImportAnswers.NONE)
                .table();

        assertThat(new RememberedSeriesChoices(table.guessColumns().withValue(1), ImportAnswers.NONE).columnsIn(table))
                .isEqualTo(table.guessColumns());
    }

    private Optional<RememberedSeriesChoices> recall(String stored) throws IOException {
        Files.writeString(folder.resolve("import-series.json"), stored);
        return RememberedSeriesChoices.in(new UserFolder(folder), problems::add).find(HEADINGS);
    }
}
