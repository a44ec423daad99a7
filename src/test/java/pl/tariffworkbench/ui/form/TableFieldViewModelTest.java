package pl.tariffworkbench.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.ui.grid.GridSelection;
import pl.tariffworkbench.ui.grid.GridViewModel;

class TableFieldViewModelTest {

    @TempDir
    Path folder;

    private FormHost host;

    @BeforeEach
    void createHost() {
        host = new FormHost(folder);
    }

    @Test
    void takesABlockFromExcelUnderItsHeadingsInAnyOrderAndLanguage() {
        FormViewModel form = host.openExample("storage.booking");

        host.paste(
                "curtailments",
                0,
                0,
                "Hours\tStart\tPrzyczyna\tdirection\tCapacity lost [%]\r\n"
                        + "12\t20.01.2019 06:00\toperator\tboth\t100%\r\n"
                        + "6\t2019-02-01 8:00\t" + Fixtures.POLISH.get("core.cause.external")
                        + "\tWithdrawal\t12,5\r\n");

        assertThat(form.item().inputs().find("curtailments")).contains(Fixtures.json("""
                        [{'start': '2019-01-20T06:00', 'hours': 12, 'cause': 'operator', 'direction': 'both',
                          'percent': 100},
                         {'start': '2019-02-01T08:00', 'hours': 6, 'cause': 'external', 'direction': 'withdrawal',
                          'percent': 12.5}]"""));
        host.history().undo();
        assertThat(form.table("curtailments").rowCount()).isOne();
    }

    @Test
    void takesHoursAsAColumnOrAsRows() {
        FormViewModel form = host.openExample("network.nomination");
        TableFieldViewModel table = form.table("submissions");

        host.paste("submissions", 0, 1, "400\n".repeat(20) + "1 200\n100\n100\n100\n");
        host.paste("submissions", 1, 0, "15.05.2013 11:00" + "\t300".repeat(24) + "\n15.05.2013 12:00\t1\t2\t\t\n");

        assertThat(Fixtures.plain(table.cell(0, 1).text())).isEqualTo("20 × 400; 1 200; 3 × 100");
        assertThat(table.cell(1, 1).text()).isEqualTo("24 × 300");
        assertThat(table.cell(2, 1).text()).isEqualTo("1; 2");
    }

    @Test
    void refusalFindsItsCellPastABlankRow() {
        TableFieldViewModel table = host.openExample("storage.intraday").table("uses");
        table.insertRow();

        host.paste("uses", 2, 1, "25");

        assertThat(table.refusedCell()).contains(GridSelection.cell(2, 1));
        assertThat(Fixtures.english(table.problem().orElseThrow())).startsWith("Row 3, ");
        assertThat(table.cell(1, 1).problem()).isEmpty();
    }

    @Test
    void nameGivenTwiceIsKeptAndRefused() {
        TableFieldViewModel table = host.openExample("network.split").table("weights");

        host.paste("weights", 3, 0, "A\t7");

        assertThat(table.cell(0, 1).text()).isEqualTo("120");
        assertThat(table.cell(3, 1).problem()).contains("given twice");
        table.removeRows();
        assertThat(host.outcome()).isInstanceOf(Outcome.Settled.class);
    }

    @Test
    void versionOfAChangeIsChosenByName() {
        FormViewModel form = host.openExample("storage.booking");
        String name = Fixtures.version("gsp-2023").name();
        assertThat(form.table("changes").columns().get(1).choices()).hasSize(2).contains(name);

        host.paste("changes", 0, 0, "01.12.2018\t" + name);

        assertThat(form.item().inputs().find("changes"))
                .contains(Fixtures.json("[{'from': '2018-12-01', 'tariff': 'gsp-2023'}]"));
    }

    @Test
    void cellThatStopsApplyingLeavesTheItemAndComesBack() {
        FormViewModel form = host.openExample("distribution.services");
        Item original = form.item();

        host.paste("visit", 0, 0, "extra-reading");
        assertThat(Fixtures.ENGLISH.value(form.item().inputs())).doesNotContain("400");

        host.paste("visit", 0, 0, "meter-test");
        assertThat(form.item()).isEqualTo(original);
    }

    @Test
    void resultFollowsKeystrokesInACellAndEscapeTakesThemBack() {
        FormViewModel form = host.openExample("distribution.supply");
        BigDecimal before = host.net();
        GridViewModel grid = form.table("quantities").grid();
        grid.select(GridSelection.cell(0, 1));

        grid.type("1");
        assertThat(host.net()).isLessThan(before);
        grid.draft().set("1e");
        assertThat(form.table("quantities").fieldState(0, 1).problem()).isPresent();
        grid.cancel();
        assertThat(host.net()).isEqualTo(before);

        grid.type("2");
        grid.draft().set("22000");
        grid.commit();
        assertThat(host.net()).isGreaterThan(before);
        host.history().undo();
        assertThat(host.net()).isEqualTo(before);
    }
}
