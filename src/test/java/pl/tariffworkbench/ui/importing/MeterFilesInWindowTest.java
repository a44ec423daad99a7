package pl.tariffworkbench.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.series.MeterMultiplierPolicy;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.io.series.SeriesQuestions;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Tables;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.state.Workbench;

/** Takes each file of {@code samples/meter-files} through the import window's view-model, as far as a filled item. */
class MeterFilesInWindowTest {

    @TempDir
    Path folder;

    private Workbench workbench;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, new ScriptedUser());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            index-and-use.csv,      300,  m³,  2013-01-01, 2013-01-03
            index-only.csv,         300,  m³,  2013-01-01, 2013-01-03
            capacity-first.csv,     240,  m³,  2013-01-11, 2013-01-11
            use-taken-for-hour.csv, 165,  kWh, 2013-01-01, 2013-01-03
            exponent.csv,           2404, m³,  2013-01-01, 2013-01-02
            hours-across.csv,       720,  m³,  2013-01-01, 2013-01-03
            minute-59.csv,          240,  m³,  2013-01-10, 2013-01-11
            quarter-hours.csv,      240,  m³,  2013-01-11, 2013-01-11
            drifting-times.xlsx,    7440, m³,  2013-01-11, 2013-02-10
            from-to.csv,            5900, m³,  2013-01-01, 2013-02-28
            months.csv,             5900, m³,  2013-01-01, 2013-02-28
            """)
    void givesItsTotalWithNoQuestion(String name, BigDecimal total, String unit, LocalDate from, LocalDate to)
            throws FileProblem {
        MeterSeriesImportViewModel model = open(sample(name));

        SeriesImportState series = shownBy(model);
        assertThat(series.hasOpenQuestions()).isFalse();
        assertThat(series.findings().badRows()).isEmpty();
        assertThat(series.unit().value().symbol()).isEqualTo(unit);
        assertThat(series.readings().span()).contains(new DayRange(from, to));
        assertFills(model, total);
    }

    @Test
    void givesNoTotalUntilThePointAndTheDirectionAreChosen() throws FileProblem {
        MeterSeriesImportViewModel model = open(sample("point-and-direction.csv"));
        assertThat(shownBy(model).columnsToFilter()).containsExactly(1, 2);

        model.changeColumns(columns -> columns.withFilter(1, "A"));
        assertThat(shownBy(model).total()).isEmpty();
        assertThat(model.canFill()).isFalse();
        model.changeColumns(columns -> columns.withFilter(2, "wyjście"));

        assertFills(model, new BigDecimal(40));
    }

    @Test
    void marksAPlaceholderAndAddsUpTheRest() throws FileProblem {
        MeterSeriesImportViewModel model = open(sample("negative.csv"));

        assertThat(shownBy(model).findings().badRows())
                .extracting(ImportRowProblem::row)
                .containsExactly(3);
        assertFills(model, new BigDecimal(20_100));
    }

    @Test
    void fillsNothingUntilTheMultiplierIsSettled() throws FileProblem {
        MeterSeriesImportViewModel model =
                open(Tables.write(folder, "Data;Wskazanie [m3];Mnożna\n2013-01-01;5000;10\n2013-01-02;5012;10"));
        assertThat(model.canFill()).isFalse();

        model.answer(SeriesQuestions.MULTIPLIER.answer(MeterMultiplierPolicy.APPLY));

        assertFills(model, new BigDecimal(120));
    }

    private void assertFills(MeterSeriesImportViewModel model, BigDecimal total) {
        assertThat(shownBy(model).total().orElseThrow()).isEqualByComparingTo(total);
        int items = workbench.openCase().get().items().size();

        model.calorific().text().set("11");
        model.fill();

        assertThat(workbench.openCase().get().items()).hasSize(items + 1);
    }

    private MeterSeriesImportViewModel open(Path file) throws FileProblem {
        return new MeterSeriesImportViewModel(
                workbench, CsvOrXlsxTable.read(file, null, SeriesTable::suits, Progress.IGNORED));
    }

    private static Path sample(String name) {
        return Tables.SAMPLES.resolve("meter-files").resolve(name);
    }

    private static SeriesImportState shownBy(MeterSeriesImportViewModel model) {
        return model.source().preview().getValue().orElseThrow().series();
    }
}
