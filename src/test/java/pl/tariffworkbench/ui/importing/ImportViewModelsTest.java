package pl.tariffworkbench.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.portfolio.Portfolio;
import pl.tariffworkbench.io.portfolio.PortfolioColumnUse;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.io.series.SeriesQuestionWithAnswer;
import pl.tariffworkbench.io.series.SeriesQuestions;
import pl.tariffworkbench.io.series.item.SeriesFillableRule;
import pl.tariffworkbench.io.series.item.SeriesItemFiller;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.MeterClock;
import pl.tariffworkbench.io.series.time.TimestampMeaning;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.FormulaTariffs;
import pl.tariffworkbench.testing.SampleBooking;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Tables;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.state.Workbench;

class ImportViewModelsTest {

    private final ScriptedUser user = new ScriptedUser();

    @TempDir
    Path folder;

    private Workbench workbench;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, user);
        SampleBooking.openIn(workbench);
    }

    @Test
    void remembersAMappingForTheSameHeadings() throws FileProblem {
        Path file = Tables.write(folder, Tables.bookings().replace("withdrawal", "Wycofanie"));
        PortfolioImportViewModel first = portfolio(file);
        assertThat(first.source()
                        .preview()
                        .getValue()
                        .orElseThrow()
                        .portfolio()
                        .columns(PortfolioColumnUse.Status.UNKNOWN))
                .hasSize(1);

        first.map(10, "withdrawal");
        assertThat(first.openAsNewCase()).isTrue();

        assertThat(workbench
                        .calculator()
                        .totals(workbench.openCase().get())
                        .net()
                        .zloty())
                .isEqualTo(Tables.BOOKINGS_NET);
        assertThat(workbench.openCase().modified().get()).isTrue();
        assertThat(workbench.openCase().file().getValue()).isEmpty();
        assertThat(portfolio(file)
                        .source()
                        .preview()
                        .getValue()
                        .orElseThrow()
                        .net()
                        .zloty())
                .isEqualTo(Tables.BOOKINGS_NET);
    }

    @Test
    void addsTheGoodRowsAsOneEditAndTheRefusedOnesOnRequest() throws FileProblem {
        Case before = workbench.openCase().get();
        String taken = before.items().get(0).id();
        PortfolioImportViewModel model = portfolio(Tables.write(
                folder,
                Tables.bookings()
                        .replace("20000", "dużo")
                        .replace("MZW1r", "MZW9")
                        .replace("Obrót", taken)));

        assertThat(model.source().preview().getValue().orElseThrow().problems())
                .extracting(ImportRowProblem::row, ImportRowProblem::column)
                .containsExactly(tuple(3, "volume"), tuple(4, "group"));
        assertThat(model.items()).hasSize(2);
        model.withRefused().set(true);
        model.addToOpenCase();

        assertThat(workbench.openCase().get().items())
                .extracting(Item::id)
                .containsExactly(taken, "Zakład Północ", "Huta", taken + " (2)");
        workbench.openCase().history().undo();
        assertThat(workbench.openCase().get()).isEqualTo(before);
    }

    @Test
    void givesAnItemWhoseNameIsTakenOneThatNoOtherHas() throws FileProblem {
        Item present = workbench.openCase().get().items().get(0).withId("Huta");
        workbench.openCase().replace(Case.EMPTY.withItems(List.of(present)), Optional.empty());

        portfolio(Tables.write(
                        folder, Tables.bookings().replace("Ciepłownia", "Huta").replace("Obrót", "Huta (2)")))
                .addToOpenCase();

        assertThat(workbench.openCase().get().items())
                .extracting(Item::id)
                .containsExactly("Huta", "Zakład Północ", "Huta (3)", "Huta (4)", "Huta (2)");
    }

    @Test
    void previewsCellsAsTheyWereUnderstood() throws FileProblem {
        Portfolio portfolio =
                Tables.portfolio(Tables.write(folder, Tables.bookings().replace("MZW1r", "mzw 1r")));
        PortfolioCellPreviewFormatter cells = new PortfolioCellPreviewFormatter(Fixtures.CALCULATOR, Fixtures.POLISH);

        assertThat(portfolio.columns())
                .map(column -> cells.of(portfolio.rows().get(2), column))
                .startsWith("Huta", "Usługa magazynowania", "GSP 1/2018", "MZW1r", "Miesięczna")
                .endsWith("", "12,5");
    }

    @Test
    void remembersTheChoicesForASeriesWhereTheNextFileDoesNotTell() throws FileProblem {
        String july =
                "Czas;Licznik;Stan;Przyrost\n2013-07-01 10:00;A;100;5\n2013-07-01 11:00;A;107;7\n2013-07-01 11:00;B;3;1\n";
        MeterSeriesImportViewModel first = series(july);
        first.changeColumns(columns -> columns.withValue(3).withFilter(1, "A"));
        first.answer(SeriesQuestions.UNIT.answer(SeriesUnit.M3));
        first.answer(SeriesQuestions.MARKING.answer(TimestampMeaning.ENDING));
        first.answer(SeriesQuestions.CLOCK.answer(MeterClock.WINTER));
        first.fill();

        MeterSeriesImportViewModel august = series(july.replace("-07-", "-08-"));
        assertThat(august.isRecalled()).isTrue();
        assertThat(august.canFill()).isTrue();
        assertThat(readBy(august).clock())
                .extracting(SeriesQuestionWithAnswer::value, SeriesQuestionWithAnswer::source)
                .containsExactly(MeterClock.WINTER, SeriesQuestionWithAnswer.Source.LAST_TIME);
        assertThat(readBy(august).readings().byMonth().get(0).sum()).isEqualByComparingTo("12");

        SeriesImportState otherMeter = readBy(
                series("Czas;Licznik;Stan;Przyrost\n2013-07-01 10:00;C;100;5 kWh\n2013-07-01 11:00;C;107;7 kWh\n"));
        assertThat(otherMeter.unit())
                .extracting(SeriesQuestionWithAnswer::value, SeriesQuestionWithAnswer::source)
                .containsExactly(SeriesUnit.KWH, SeriesQuestionWithAnswer.Source.FILE);
        assertThat(otherMeter.columns().filters()).isEmpty();
    }

    @Test
    void keepsUnsavedWorkIfTheUserCancels() throws FileProblem {
        workbench.openCase().history().edit(document -> document.withTitle("Mine"));
        user.willCancel();

        assertThat(portfolio(Tables.BOOKINGS).openAsNewCase()).isFalse();
        assertThat(workbench.openCase().get().title()).isEqualTo("Mine");
    }

    @Test
    void fillsTheSelectedItemFromFilteredRowsAsOneEdit() throws FileProblem {
        Item overrun = ExampleItems.of(
                workbench.calculator().rules().find("distribution.overrun").orElseThrow(), "Huta");
        workbench.openCase().replace(Case.EMPTY.withItems(List.of(overrun)), Optional.empty());
        Path file = Tables.write(
                folder,
                IntStream.range(0, 24)
                        .mapToObj(hour -> "2013-03-05 %d:00;oddanie;900\n2013-03-05 %1$d:00;Pobór;%d\n"
                                .formatted(hour, 3000 + 100 * hour))
                        .collect(Collectors.joining("", "Czas;Rodzaj;Wartość\n", "")));
        MeterSeriesImportViewModel model = new MeterSeriesImportViewModel(workbench, read(file));
        assertThat(model.canFill()).isFalse();

        model.filterBy(1);
        model.changeColumns(columns -> columns.withFilter(1, "pobór"));
        model.answer(SeriesQuestions.UNIT.answer(SeriesUnit.KWH));
        model.calorific().text().set("0");
        assertThat(model.canFill()).isFalse();
        assertThat(model.calorific().problem().getValue()).isPresent();
        model.calorific().text().set("39.5");
        assertThat(model.canFill()).as("a value in MJ/m³").isFalse();
        model.calorific().text().set("10");
        model.fill();

        assertThat(workbench.openCase().get().items())
                .containsExactly(overrun.withInputs(overrun.inputs().with("peak", Value.of(530))));
        workbench.openCase().history().undo();
        assertThat(workbench.openCase().get().items()).containsExactly(overrun);
    }

    @Test
    void savesATemplateThatImportsAndExportsCsv() throws Exception {
        ImportExportCommands imports = new ImportExportCommands(workbench, new CaseFileCommands(workbench));
        user.willPick(folder.resolve("template.xlsx"));
        user.willPick(folder.resolve("lines.csv"));

        imports.saveTemplate();
        imports.exportCsv();

        assertThat(portfolio(folder.resolve("template.xlsx")).items())
                .extracting(Item::rule)
                .containsExactly("storage.booking");
        assertThat(Files.readString(folder.resolve("lines.csv"))).contains(";Storage booking;");
    }

    @Test
    void asksWhatADroppedFileHoldsIfItsHeadingsSuitBothKinds() {
        user.willCancel();

        new ImportExportCommands(workbench, new CaseFileCommands(workbench))
                .open(Tables.write(folder, "from;to;quantity\n2013-01-01;2013-01-31;5\n2013-02-01;2013-02-28;6"));

        assertThat(user.questions()).singleElement().asString().contains("What does table.csv hold?");
    }

    @Test
    void fillsAHouseholdsBillFromTwoReadingsOfItsMeter() throws FileProblem {
        Case sample = FormulaTariffs.sample("household-bill");
        Item bill = sample.items().get(0);
        Item otherReadings = bill.withInputs(
                bill.inputs().with("previousReading", Value.of(40)).with("currentReading", Value.of(90)));
        workbench.openCase().replace(sample.withItems(List.of(otherReadings)), Optional.empty());

        series("Data odczytu;Wskazanie [m3]\n31.12.2024;12000\n26.02.2025;12805")
                .fill();

        assertThat(Fixtures.settled(workbench.openCase().get().items().get(0), workbench.calculator())
                        .net()
                        .zloty())
                .isEqualByComparingTo("2828.69");
    }

    @Test
    void aNewItemNamesAVersionIfItsOperatorHadNoneOnTheDaysOfTheReadings() throws FileProblem {
        Calculator calculator = workbench.calculator();
        SeriesFillableRule target = SeriesFillableRule.all(calculator.rules()).get(0);
        Item example = target.newItem(ExampleItems.of(target.rule(), "1"));
        TariffVersion version = target.versionFor(example, calculator.library());
        Item byDate = example.withVersions(
                VersionRequest.ofOperator(calculator.library().operatorOf(version)));
        SeriesImportState series =
                Tables.series(Tables.write(folder, "Miesiąc;m3\n2010-01;300\n2010-02;200"), ImportAnswers.NONE);
        SeriesItemFiller filling = new SeriesItemFiller(
                series, target, byDate, version, SeriesItemFiller.likelySources(series, target), Optional.empty());

        assertThat(SeriesFilledItemPreview.of(filling, Optional.empty(), false, calculator)
                        .outcome())
                .containsInstanceOf(Outcome.Refused.class);
        assertThat(SeriesFilledItemPreview.of(filling, Optional.empty(), true, calculator)
                        .outcome())
                .containsInstanceOf(Outcome.Settled.class);
    }

    private PortfolioImportViewModel portfolio(Path file) throws FileProblem {
        return new PortfolioImportViewModel(workbench, new CaseFileCommands(workbench), read(file));
    }

    private MeterSeriesImportViewModel series(String text) throws FileProblem {
        return new MeterSeriesImportViewModel(workbench, read(Tables.write(folder, text)));
    }

    private static SeriesImportState readBy(MeterSeriesImportViewModel model) {
        return model.source().preview().getValue().orElseThrow().series();
    }

    private static CsvOrXlsxTable read(Path file) throws FileProblem {
        return CsvOrXlsxTable.read(file, null, top -> true, Progress.IGNORED);
    }
}
