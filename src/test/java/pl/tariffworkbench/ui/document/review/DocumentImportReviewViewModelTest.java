package pl.tariffworkbench.ui.document.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.TodaysTariffs;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.testing.document.GasTariff;
import pl.tariffworkbench.testing.document.TestDocument;
import pl.tariffworkbench.ui.grid.GridCell;
import pl.tariffworkbench.ui.grid.GridSelection;
import pl.tariffworkbench.ui.state.Workbench;

class DocumentImportReviewViewModelTest {

    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private final List<TariffVersion> made = new ArrayList<>();
    private Workbench workbench;
    private DocumentImportReviewViewModel model;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, user);
    }

    @Test
    void marksTheSourceOfTheSelectedCell() {
        open(GasTariff.sixAreas());
        model.show(3);

        model.figures().grid().select(GridSelection.cell(6, 2));

        assertThat(model.pages().page().number()).isEqualTo(4);
        assertThat(marked()).isEqualTo("3,919");
    }

    @Test
    void leavesOutTheTablesThatWereNotReviewedOnceTheUserAgrees() {
        open(GasTariff.sixAreas());
        model.accept();
        model.skip();

        user.willCancel();
        assertThat(model.create()).isFalse();
        user.willAnswer("document.review.create");
        assertThat(model.create()).isTrue();

        assertThat(user.questions().get(0)).contains("without the 4 unreviewed tables");
        assertThat(new TariffAreas(made.get(0)).names()).containsExactly("Gdański");
        assertThat(workbench.versions().documents().of(made.get(0))).isPresent();
    }

    @Test
    void offersTheDatesThatTheDocumentGives() {
        open(new TestDocument()
                .text("Taryfa obowiązuje od 1 stycznia 2027 r. do 31 grudnia 2027 r.")
                .table(GasTariff.HEADINGS + "W-3.6 | 49,78 | – | 5,388"));
        model.accept();

        user.willCancel();
        assertThat(model.create()).isFalse();
        user.willAnswer("document.review.dates.take");
        model.create();

        assertThat(made)
                .singleElement()
                .extracting(TariffVersion::validity)
                .isEqualTo(new Validity(
                        LocalDate.of(2027, 1, 1), LocalDate.of(2027, 12, 31), FigureProvenance.PRINTED, null));
    }

    @Test
    void startsFromLastYearsVersionAndAsksBeforeAFlaggedFigureEnters() throws FileProblem {
        workbench.versions().save(TodaysTariffs.distribution(2025, "50.83", "5.502"));
        open(new TestDocument().text("Obszar poznański").table(GasTariff.HEADINGS + "W-3.6 | 49,78 | – | 53,88"));
        assertThat(model.review().getValue().base().parent().id()).isEqualTo("psg-2025");
        assertThat(currentCell().problem()).startsWith("Far from 5.502");

        user.willCancel();
        model.accept();
        assertThat(model.review().getValue().accepted()).isEmpty();

        type("5.388");
        model.accept();
        assertThat(cellOfVersion("rates:Poznań", "W-3.6", "variable"))
                .extracting(cell -> cell.number().orElseThrow().toString(), TariffCell::provenance, TariffCell::page)
                .containsExactly("5.388", FigureProvenance.PRINTED, 1);
    }

    @Test
    void aSellersPriceListStartsFromTheSaleOfGasAndKeepsItsFormulas() {
        open(new TestDocument().table("""
                Grupa | Cena gazu bez akcyzy | Cena z akcyzą | Stawka abonamentowa
                ^ | [gr/kWh] | [gr/kWh] | [zł/m-c]
                W-1.1 | 23,965 | 24,355 | 3,35
                W-3.6 | 23,965 | 24,355 | 6,40
                """));

        model.accept();

        assertThat(cellOfVersion("prices", "W-3.6", "price").number()).contains(new BigDecimal("23.965"));
        assertThat(cellOfVersion("prices", "W-3.6", "subscription").number()).contains(new BigDecimal("6.40"));
        assertThat(model.review().getValue().version().formulas().rules()).isNotEmpty();
    }

    @Test
    void theUserCorrectsTheTableAColumnAndACell() {
        open(GasTariff.sixAreas());

        user.willAnswer("Pomorze");
        model.chooseNewArea();
        model.chooseColumn(0, Optional.empty());
        model.figures().grid().select(GridSelection.cell(0, 2));
        model.figures().keepOldFigures();
        model.accept();

        assertThat(cellOfVersion("rates:Pomorze", "W-4", "variable").number()).contains(new BigDecimal("4.804"));
        assertThat(cellOfVersion("rates:Pomorze", "W-4", "fixed-monthly").number())
                .isEmpty();
        assertThat(cellOfVersion("rates:Pomorze", "W-0", "variable").number()).isEmpty();
    }

    @Test
    void takesAFigureOfTheRunningTextWithItsClause() {
        open(GasTariff.sixAreas());
        model.addTypedTable();
        model.chooseTable(Optional.of("general"));
        TariffTable general = model.figures().content().getValue().table().orElseThrow();
        model.figures()
                .grid()
                .select(GridSelection.cell(
                        general.rows().indexOf(general.row("overrun-multiplier").orElseThrow()), 0));

        model.figures()
                .pick(model.pages().document().search("6 - krotność").get(0).get(0));
        model.accept();

        TariffCell cell = cellOfVersion("general", "overrun-multiplier", "value");
        assertThat(cell.number()).contains(new BigDecimal("6"));
        assertThat(cell.page()).isEqualTo(2);
        assertThat(model.review().getValue().version().cite(cell.clause())).isEqualTo("4.3.13");
    }

    @Test
    void readsAMissedTableFromABoxRoundIt() {
        String gap = "\n \n \n \n \n";
        open(new TestDocument().text("Grupa          Stawka zmienna [gr/kWh]" + gap + "grupa W-4             4,804"));
        assertThat(model.aboutDocument()).isPresent();

        model.addTableIn(new PageRegion(1, new PageRectangle(0, 400, 500, 500)));
        assertThat(user.problems()).singleElement().asString().contains("no columns of figures");
        model.addTableIn(new PageRegion(1, new PageRectangle(0, 80, 500, 300)));

        assertThat(model.review().getValue().match().part().rows())
                .extracting(row -> row.cells().get(0).text())
                .containsExactly("4,804");
    }

    @Test
    void aScanIsTypedBesideItsPage() throws IOException {
        open(TestDocument.scan(folder));
        assertThat(Fixtures.english(model.aboutDocument().orElseThrow())).contains("scan with no text layer");

        model.figures().grid().select(GridSelection.cell(0, 2));
        type("8.714");
        model.accept();

        assertThat(cellOfVersion("rates", "W-0", "variable").page()).isEqualTo(1);
        user.willCancel();
        assertThat(model.mayClose()).isFalse();
    }

    private void open(TestDocument document) {
        open(document.write(folder, "tariff", TestDocument.Format.RULED_PDF));
    }

    private void open(Path file) {
        ImportedVersionSaver maker = draft -> {
            made.add(draft.withId("new"));
            return Optional.of(made.get(0));
        };
        new VersionFromDocumentCommand(workbench, maker).read(file, read -> model = read);
    }

    private void type(String text) {
        model.figures().grid().type(text);
        assertThat(model.figures().grid().commit()).isTrue();
    }

    private GridCell currentCell() {
        return model.figures()
                .grid()
                .model()
                .cell(
                        model.figures().grid().selection().row(),
                        model.figures().grid().selection().column());
    }

    private TariffCell cellOfVersion(String table, String row, String column) {
        return model.review()
                .getValue()
                .version()
                .cell(new TariffCellAddress(table, row, column))
                .orElseThrow();
    }

    private String marked() {
        return TestDocument.wordsAt(
                model.pages().document().content(),
                model.pages().location().getValue().marks());
    }
}
