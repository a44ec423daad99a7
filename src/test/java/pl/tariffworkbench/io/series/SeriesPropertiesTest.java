package pl.tariffworkbench.io.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Tables;

class SeriesPropertiesTest {

    private static final GasCalendar CALENDAR =
            Figures.of(Fixtures.version("cmc-2013")).calendar();

    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("series");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        Files.deleteIfExists(folder.resolve("table.csv"));
        Files.delete(folder);
    }

    /** Only the questions that are asked get an answer, so whatever is inferred must be right too. */
    @Property(seed = "81", tries = 300, shrinking = ShrinkingMode.OFF)
    void anyLayoutGivesItsTotalOrAQuestionWhoseAnswerDoes(@ForAll long seed) throws FileProblem {
        MeterFile file = new MeterFile(new Random(seed));
        String top = file.text().lines().limit(7).collect(Collectors.joining("\n"));
        SeriesTable table = SeriesTable.of(
                CsvOrXlsxTable.read(Tables.write(folder, file.text()), null, SeriesTable::suits, Progress.IGNORED)
                        .table());

        SeriesImportState series = read(table, table.guessColumns(), ImportAnswers.NONE);
        ImportAnswers answers = ImportAnswers.NONE;
        for (int round = 0; round < 4 && series.hasOpenQuestions(); round++) {
            if (series.findings().badRows().isEmpty()) {
                series.total().ifPresent(total -> assertThat(total).as(top).isEqualByComparingTo(file.total()));
            }
            answers = withOpenOnesAnswered(series, answers, file.trueAnswers());
            SeriesColumns columns = series.valueColumn().isOpen()
                    ? series.columns().withValue(table.table().headings().indexOf(file.valueHeading()))
                    : series.columns();
            series = read(table, columns, answers);
        }

        assertThat(series.questions())
                .as(top)
                .filteredOn(SeriesQuestionWithAnswer::isOpen)
                .map(setting -> setting.question().code())
                .isEmpty();
        assertThat(series.obstacle()).as(top).isEmpty();
        assertThat(series.findings().badRows()).as(top).isEmpty();
        assertThat(series.total().orElseThrow()).as(top).isEqualByComparingTo(file.total());
        assertThat(series.unit().value()).as(top).isEqualTo(SeriesUnit.M3);
        assertThat(series.readings().span()).as(top).contains(file.days());
        assertThat(series.findings().gaps()).as(top).isEmpty();
    }

    private static ImportAnswers withOpenOnesAnswered(
            SeriesImportState series, ImportAnswers given, ImportAnswers truth) {
        Map<String, String> codes = new HashMap<>(given.codes());
        series.questions().stream()
                .filter(SeriesQuestionWithAnswer::isOpen)
                .map(setting -> setting.question().code())
                .filter(truth.codes()::containsKey)
                .forEach(question -> codes.put(question, truth.codes().get(question)));
        Stream.of(ImportQuestion.DECIMAL_MARK, ImportQuestion.DAY_ORDER)
                .filter(series::isOpen)
                .forEach(question -> codes.put(question.code(), truth.codes().get(question.code())));
        return new ImportAnswers(codes);
    }

    private static SeriesImportState read(SeriesTable table, SeriesColumns columns, ImportAnswers answers) {
        return new SeriesImportState(new SeriesReadRequest(table, columns, answers, CALENDAR), Progress.IGNORED);
    }
}
