package pl.tariffworkbench.ui.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.ui.grid.GridSelection;
import pl.tariffworkbench.ui.grid.GridViewModel;

class TariffEditorViewModelTest {

    private static final String KAWERNA = "GIM Kawerna 1p";

    @TempDir
    Path folder;

    private EditorDriver app;

    @BeforeEach
    void start() {
        app = new EditorDriver(folder);
    }

    @Test
    void aShippedVersionCannotBeEdited() {
        app.open("gsp-2018", TariffLibraryEntry.Source.SHIPPED);
        app.user.copy("1");
        app.editor().grid().paste();
        app.at("rates", KAWERNA, "packages").removeRows();

        assertThat(app.editor().draft()).isEqualTo(Fixtures.version("gsp-2018"));
    }

    @Test
    void typedDecimalsAreKeptAndARaiseRoundsToTheColumnsPlaces() {
        app.copy("gsp-2023");
        app.type("rates", "MZW1pe", "withdrawal", "1,71234");
        app.editor().grid().select(new GridSelection(0, 0, 1, 2));
        app.user.willAnswer("five");
        app.user.willAnswer("5 %");
        new TariffTableCommands(app.editor()).raise();

        assertThat(app.cell("rates", "MZW1pe", "withdrawal").number()).contains(new BigDecimal("1.71234"));
        assertThat(app.cell("rates", KAWERNA, "packages").number()).contains(new BigDecimal("928"));
        assertThat(app.cell("rates", "GIM Kawerna 1pe", "injection").number()).contains(new BigDecimal("2.63"));
        app.editor().navigation().showTable("general");
        app.editor().undo();
        assertThat(app.cell("rates", KAWERNA, "packages").provenance()).isEqualTo(FigureProvenance.CARRIED_OVER);
        assertThat(app.editor().table().isShowing("rates")).isTrue();
    }

    @Test
    void oneBadCellStopsAWholePasteAndIsNamed() {
        app.copy("gsp-2023");
        app.at("rates", "MZW1pe", "volume");
        app.user.copy("1,2\tsix");
        app.editor().grid().paste();

        assertThat(app.editor().unsaved().getValue()).isEmpty();
        assertThat(app.editor()
                        .grid()
                        .complaint()
                        .getValue()
                        .map(Fixtures::english)
                        .orElseThrow())
                .contains("MZW1pe, Injection capacity", "“six” is not a number");
    }

    @Test
    void aDoubtfulCommaIsRefusedUnlessTheRestOfItsBlockSettlesIt() {
        app.copy("gsp-2023");
        app.at("packages", KAWERNA, "injection");
        app.user.copy("1,856");
        app.editor().grid().paste();
        assertThat(app.editor().unsaved().getValue()).isEmpty();

        app.user.copy("0,864\t1,856");
        app.editor().grid().paste();
        assertThat(app.cell("packages", KAWERNA, "withdrawal").number()).contains(new BigDecimal("1.856"));
    }

    @Test
    void aClearedFigureComesBackInItsOwnUnit() {
        app.copy("sgt-2016");
        app.type("exit-quality", "dewPoint", "limit", "");
        app.type("exit-quality", "dewPoint", "limit", "-5");
        app.type("entry-specification", "pressure", "max", "8,4");

        assertThat(app.cell("exit-quality", "dewPoint", "limit").unit()).isEqualTo(Unit.CELSIUS);
        assertThat(app.cell("entry-specification", "pressure", "max").unit()).isEqualTo(Unit.MPA);
        assertThat(app.findings()).isEmpty();
    }

    @Test
    void aStorageGroupIsAddedRenamedAndRemovedInEveryTableAtOnce() {
        app.copy("gsp-2018");
        app.user.willAnswer("New 1p");
        app.at("rates", KAWERNA, "packages").addRow();
        assertThat(tablesWith("New 1p"))
                .containsExactly("rates", "groups", "availability", "packages", "withdrawal-times");
        assertThat(app.findings())
                .extracting(TariffCheckFinding::cell)
                .containsExactly(new TariffCellAddress("rates", "New 1p", "packages"));

        app.user.willAnswer("mzw 1P");
        app.at("groups", "New 1p", "form").renameRow();
        assertThat(app.user.problems()).singleElement().asString().contains("already a row");
        app.user.willAnswer("Newer");
        app.at("groups", "New 1p", "form").renameRow();
        assertThat(tablesWith("Newer")).hasSize(5);

        app.at("packages", "Newer", "volume").removeRows();
        assertThat(app.editor().unsaved().getValue()).isEmpty();
    }

    @Test
    void figuresLeaveTheListOnceEnteredOrConfirmed() {
        app.copy("gsp-2023");
        int before = app.editor().review().getValue().toFillIn().size();
        app.type("packages", KAWERNA, "injection", "0,173");
        app.at("coefficients", "may", "volume").confirm();

        assertThat(app.editor().review().getValue().toFillIn()).hasSize(before - 2);
    }

    @Test
    void aDistributionVersionGoesOverToEnergy() {
        app.copy("wsg-2013");
        changeUnit("rates", "W-3.6", "variable");
        assertThat(app.findings())
                .filteredOn(finding -> finding.check() == TariffCheckFinding.Check.UNIT)
                .hasSize(5);
        changeUnit("rates", "W-5", "fixed-hourly");
        changeUnit("groups", "W-5", "capacity-above");
        changeUnit("groups", "W-5", "capacity-up-to");
        changeUnit("small-limits", "high-methane", "capacity");
        changeUnit("small-limits", "high-methane", "regrouped");
        app.type("rates", "W-3.6", "variable", "3.823");
        app.type("groups", "W-3.6", "capacity-up-to", "110");
        app.editor().save();

        assertThat(app.findings()).noneMatch(finding -> finding.check() == TariffCheckFinding.Check.UNIT);
        Item bill = Fixtures.item("'rule': 'distribution.supply', 'tariff': 'my-mine', 'group': 'W-3.6',"
                + " 'from': '2014-09-01', 'to': '2014-09-30', 'quantities': {'2014-09': 4493}");
        assertThat(Fixtures.settled(bill, app.workbench.calculator())
                        .lines()
                        .get(0)
                        .amount()
                        .zloty())
                .isEqualByComparingTo("171.77");
    }

    @Test
    void everyTableOfEveryFamilyTakesItsOwnTextsBackAndANewRow() {
        for (TariffVersion shipped : Fixtures.LIBRARY.versions()) {
            app = new EditorDriver(folder.resolve(shipped.id()));
            app.copy(shipped.id());
            GridViewModel grid = app.editor().grid();
            for (TariffTable table : shipped.tables()) {
                app.editor().navigation().showTable(table.id());
                grid.selectAll();
                grid.copy();
                grid.paste();
                assertThat(grid.complaint().getValue()).as(table.id()).isEmpty();
                assertThat(app.editor().unsaved().getValue()).as(table.id()).isEmpty();
                if (table.openRows()) {
                    app.user.willAnswer("9");
                    new TariffTableCommands(app.editor()).addRow();
                    assertThat(app.editor().draft().rows(table.id()))
                            .hasSize(table.rows().size() + 1);
                    app.editor().undo();
                }
            }
        }
    }

    @Test
    void datesGoInOnlyAsAValidPairAndUndoRefillsTheirFields() {
        app.copy("cmc-2013");
        VersionDetailsViewModel details = app.editor().details();
        details.to.text().set("31.12.2026");
        assertThat(details.from.problem()).contains(Message.of("editor.details.needsFrom"));
        details.from.text().set("1.01.2027");
        assertThat(details.to.problem()).isPresent();
        assertThat(app.editor().draft().validity().to()).isNull();

        details.from.text().set("1.01.2026");
        assertThat(details.problem()).isEmpty();
        assertThat(app.editor().draft().validity().from()).isEqualTo("2026-01-01");
        assertThat(app.editor().draft().validity().to()).isEqualTo("2026-12-31");

        app.editor().undo();
        assertThat(details.to.text().get()).isEmpty();
        details.from.text().set("1.01.2027");
        assertThat(app.editor().draft().validity().from()).isEqualTo("2027-01-01");
        assertThat(app.editor().draft().validity().to()).isNull();
    }

    @Test
    void savingTakesOpenTypingButNotABadDate() {
        app.copy("cmc-2013");
        app.at("general", "deviation-tolerance", "value");
        app.editor().grid().type("12");
        app.editor().details().from.text().set("31.02.2026");
        assertThat(app.editor().save()).isFalse();
        assertThat(app.user.problems()).singleElement().asString().contains("In force from", "31.02.2026");

        app.editor().details().from.text().set("28.02.2026");
        assertThat(app.editor().save()).isTrue();
        TariffVersion saved = new EditorDriver(folder)
                .workbench
                .calculator()
                .library()
                .find("my-mine")
                .orElseThrow();
        assertThat(saved.validity().from()).isEqualTo("2026-02-28");
        assertThat(Figures.of(saved).general("deviation-tolerance").number()).isEqualByComparingTo("12");
    }

    @Test
    void aFigureMarkedUnknownLosesItsValueAndABlankCellStaysBlank() {
        app.copy("gsp-2018");
        TariffVersion before = app.editor().draft();
        app.at("rates", KAWERNA, "injection").markUnknown();
        assertThat(app.editor().draft()).isEqualTo(before);

        app.at("rates", KAWERNA, "packages").markUnknown();
        assertThat(app.cell("rates", KAWERNA, "packages").provenance()).isEqualTo(FigureProvenance.UNKNOWN);
    }

    @Test
    void aWorkbookChangesNothingUntilItIsAccepted() {
        app.copy("gsp-2018");
        app.type("rates", KAWERNA, "packages", "4310");
        VersionExcelExchange excel = new VersionExcelExchange(app.workbench, app.library, app.editor());
        app.user.willPick(folder.resolve("out.xlsx"));
        excel.export();
        app.editor().undo();
        app.user.willPick(folder.resolve("out.xlsx"));
        excel.readBack();

        assertThat(app.editor().review().getValue().changes()).hasSize(1);
        assertThat(app.editor().unsaved().getValue()).isEmpty();
        app.editor().acceptProposal();
        assertThat(app.cell("rates", KAWERNA, "packages").number()).contains(new BigDecimal("4310"));
    }

    /** To the first unit on offer. */
    private void changeUnit(String table, String row, String column) {
        app.user.willAnswer("core.itself");
        app.at(table, row, column).changeUnit();
    }

    private List<String> tablesWith(String row) {
        return app.editor().draft().tables().stream()
                .filter(table -> table.row(row).isPresent())
                .map(TariffTable::id)
                .toList();
    }
}
