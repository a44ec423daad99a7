package pl.tariffworkbench.analysis.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.testing.Fixtures;

class TariffRowEditsTest {

    @Test
    void aRenamedRowOfWeeksIsFoundByItsNewNumber() {
        TariffTable weeks = addedAndRenamed(StorageTariff.WEEKLY_MULTIPLIERS, "4", "5");

        assertThat(weeks.rows()).extracting(TariffRow::id).containsExactlyInAnyOrder("1", "2", "3", "5");
    }

    @Test
    void aRenamedRowOfAClauseCitesTheNewOne() {
        TariffTable deadlines = addedAndRenamed("deadlines", "9.9.3", "9.9.4");

        assertThat(deadlines.row("9.9.4").orElseThrow().cells().values())
                .extracting(TariffCell::clause)
                .containsOnly("9.9.4");
    }

    private static TariffTable addedAndRenamed(String id, String first, String second) {
        TariffVersion shipped = Fixtures.version("gsp-2018");
        TariffTable table = shipped.table(id).orElseThrow();
        TariffVersion added = new TariffRowEdits(shipped, table)
                .add(first, Optional.of(table.rows().get(0).id()), BilingualText.verbatim("copied"));

        TariffTable longer = added.table(id).orElseThrow();
        return new TariffRowEdits(added, longer)
                .rename(longer.row(first).orElseThrow(), second)
                .table(id)
                .orElseThrow();
    }
}
