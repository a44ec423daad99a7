package pl.tariffworkbench.analysis.editing;

import static pl.tariffworkbench.analysis.editing.EditRefusals.refusal;

import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Lists;

/** Adds, renames and removes the tariff areas of a distribution version. Each area is a table of rates. */
public record TariffAreaEdits(TariffVersion version) {

    private static final int MOST_AREAS = 20;

    /** Adds an area. The first one takes over the version's table of rates; later ones start with unknown rates. */
    public TariffVersion add(String name) {
        checkFree(name);
        List<TariffTable> rates = areas().rateTables();
        if (rates.isEmpty() || rates.size() >= MOST_AREAS) {
            throw refusal("library.tooMany", MOST_AREAS);
        }
        TariffTable last = Lists.last(rates);
        if (areas().names().isEmpty()) {
            return replace(last, List.of(ofArea(name, last)));
        }
        BilingualText note =
                new BilingualText("To be entered from the operator's tariff.", "Do wpisania z taryfy operatora.");
        TariffTable unknown = last.withEachCell(cell -> TariffCell.unknown(cell.unit(), cell.clause(), note));
        return replace(last, List.of(last, ofArea(name, unknown)));
    }

    public TariffVersion rename(TariffTable table, String name) {
        if (!areas().find(name).equals(TariffAreas.areaOf(table.id()))) {
            checkFree(name);
        }
        return replace(table, List.of(ofArea(name, table)));
    }

    public TariffVersion remove(TariffTable table) {
        if (areas().rateTables().size() == 1) {
            throw refusal("version.area.last");
        }
        return replace(table, List.of());
    }

    private TariffAreas areas() {
        return new TariffAreas(version);
    }

    private void checkFree(String name) {
        if (areas().find(name).isPresent()) {
            throw refusal("version.area.taken", name);
        }
    }

    private static TariffTable ofArea(String name, TariffTable rates) {
        BilingualText title = new BilingualText("Rates: " + name, "Stawki opłat: " + name);
        return new TariffTable(
                TariffAreas.tableOf(name), title, rates.clause(), rates.openRows(), rates.columns(), rates.rows());
    }

    private TariffVersion replace(TariffTable table, List<TariffTable> replacements) {
        return version.withTables(version.tables().stream()
                .flatMap(each -> each.id().equals(table.id()) ? replacements.stream() : Stream.of(each))
                .toList());
    }
}
