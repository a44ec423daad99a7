package pl.tariffworkbench.domain.distribution;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LenientNameMatcher;

/** The tariff areas of a distribution version, which has either one table of rates or one for each area. */
public record TariffAreas(TariffVersion version) {

    private static final String PREFIX = DistributionTariff.RATES + ":";

    /** The id of an area's table of rates. */
    public static String tableOf(String area) {
        return PREFIX + area;
    }

    public static Optional<String> areaOf(String tableId) {
        return tableId.startsWith(PREFIX) ? Optional.of(tableId.substring(PREFIX.length())) : Optional.empty();
    }

    public static boolean holdsRates(String tableId) {
        return tableId.equals(DistributionTariff.RATES) || tableId.startsWith(PREFIX);
    }

    public List<TariffTable> rateTables() {
        return version.tables().stream().filter(table -> holdsRates(table.id())).toList();
    }

    /** The names of the areas; none if the same rates apply everywhere. */
    public List<String> names() {
        return version.tables().stream()
                .flatMap(table -> areaOf(table.id()).stream())
                .toList();
    }

    /** An area's name as the version spells it. */
    public Optional<String> find(String name) {
        return names().stream()
                .filter(area -> LenientNameMatcher.same(area, name))
                .findFirst();
    }

    /** The table whose columns say what units the version is in. */
    String firstTable() {
        for (TariffTable table : version.tables()) {
            if (holdsRates(table.id())) {
                return table.id();
            }
        }
        return DistributionTariff.RATES;
    }
}
