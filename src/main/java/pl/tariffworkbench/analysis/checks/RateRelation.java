package pl.tariffworkbench.analysis.checks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding.Check;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StandardOrSpecialStorage;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.transit.TransitTariff;

/**
 * A rate that must equal a weighted sum of other rates, within a tolerance. Code that changes many rates at once
 * respects these relations, so that the checks still pass.
 *
 * @param check the check that tests it
 * @param weights the other rates, each with its multiplier
 */
public record RateRelation(Check check, TariffCellAddress rate, Map<TariffCellAddress, BigDecimal> weights) {
    /** A twelfth of a year. */
    static final BigDecimal HOURS_IN_MONTH = BigDecimal.valueOf(730);

    private static final BigDecimal PACKAGE_TOLERANCE = new BigDecimal("0.01");
    private static final BigDecimal UNBUNDLED_RATIO = BigDecimal.valueOf(2);

    /** Tariffs print an hourly transit rate to four places, which is three in zł/MWh. */
    private static final BigDecimal TRANSIT_TOLERANCE = new BigDecimal("0.0005");

    static final List<StorageFeeComponent> PARTS = StorageFeeComponent.CAPACITIES;

    /** The relations among the version's known rates. No rate is both derived in one and a source in another. */
    public static List<RateRelation> of(TariffVersion version) {
        List<RateRelation> relations = new ArrayList<>();
        if (version.family() == Family.STORAGE) {
            version.rows(StorageTariff.GROUPS).forEach(group -> relations.addAll(ofStorage(version, group)));
        } else if (version.family() == Family.TRANSIT) {
            version.rows(TransitTariff.RATES).forEach(point -> relations.add(ofTransit(point)));
        }
        return relations.stream()
                .filter(relation -> relation.isKnownIn(version))
                .toList();
    }

    boolean isKnownIn(TariffVersion version) {
        return cells().allMatch(cell -> version.number(cell).isPresent());
    }

    public Stream<TariffCellAddress> cells() {
        return Stream.concat(Stream.of(rate), weights.keySet().stream());
    }

    /** The exact weighted sum of the other rates. */
    public BigDecimal sum(Function<TariffCellAddress, BigDecimal> rates) {
        return weights.entrySet().stream()
                .map(part -> part.getValue().multiply(rates.apply(part.getKey())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The value with this many decimal places that is nearest to the wanted one and within the tolerance. */
    public BigDecimal nearestAllowed(BigDecimal wanted, BigDecimal sum, int places) {
        BigDecimal tolerance = tolerance(sum);
        BigDecimal least = sum.subtract(tolerance).setScale(places, RoundingMode.CEILING);
        BigDecimal most = sum.add(tolerance).setScale(places, RoundingMode.FLOOR);
        return least.compareTo(most) > 0
                ? sum.setScale(places, RoundingMode.HALF_UP)
                : wanted.setScale(places, RoundingMode.HALF_UP).max(least).min(most);
    }

    public boolean allows(BigDecimal value, BigDecimal sum) {
        return value.subtract(sum).abs().compareTo(tolerance(sum)) <= 0;
    }

    private BigDecimal tolerance(BigDecimal sum) {
        return switch (check) {
            case PACKAGE_SUM -> sum.multiply(PACKAGE_TOLERANCE);
            case TRANSIT_UNITS -> TRANSIT_TOLERANCE;
            default -> BigDecimal.ZERO;
        };
    }

    /** 1 zł/MWh is 0.1 gr/kWh. The hourly rate is printed less precisely, so the daily one is derived from it. */
    private static RateRelation ofTransit(TariffRow point) {
        return new RateRelation(
                Check.TRANSIT_UNITS,
                new TariffCellAddress(TransitTariff.RATES, point.id(), "daily"),
                Map.of(new TariffCellAddress(TransitTariff.RATES, point.id(), "hourly"), BigDecimal.TEN));
    }

    static List<RateRelation> ofStorage(TariffVersion version, TariffRow group) {
        Optional<String> flexible = flexibleTwin(version, group);
        String form = group.text("form");
        if (flexible.isPresent() && form.equals(CapacityBundling.PACKAGE.code())) {
            return ofPackage(version, group.id(), flexible.get());
        }
        if (flexible.isPresent() && form.equals(CapacityBundling.UNBUNDLED.code())) {
            return PARTS.stream()
                    .map(part -> new RateRelation(
                            Check.UNBUNDLED_RATIO,
                            storageRate(group.id(), part),
                            Map.of(storageRate(flexible.get(), part), UNBUNDLED_RATIO)))
                    .toList();
        }
        return List.of();
    }

    /** Empty if the version does not give all of the package's capacities. */
    private static List<RateRelation> ofPackage(TariffVersion version, String group, String flexible) {
        Map<TariffCellAddress, BigDecimal> weights = new LinkedHashMap<>();
        for (StorageFeeComponent part : PARTS) {
            version.number(new TariffCellAddress(StorageTariff.PACKAGES, group, part.code()))
                    .map(content -> part.isHourly() ? content.multiply(HOURS_IN_MONTH) : content)
                    .ifPresent(weight -> weights.put(storageRate(flexible, part), weight));
        }
        TariffCellAddress rate = storageRate(group, StorageFeeComponent.PACKAGES);
        return weights.size() == PARTS.size() ? List.of(new RateRelation(Check.PACKAGE_SUM, rate, weights)) : List.of();
    }

    /** The flexible group of the same facility and firmness. 90/40 has none, and is priced from the standard one. */
    private static Optional<String> flexibleTwin(TariffVersion version, TariffRow group) {
        return version.rows(StorageTariff.GROUPS).stream()
                .filter(other -> other.text("form").equals(CapacityBundling.FLEXIBLE.code()))
                .filter(other -> Stream.of("facility", "firmness")
                        .allMatch(column -> other.text(column).equals(group.text(column))))
                .filter(other -> isReverse(other) == isReverse(group))
                .map(TariffRow::id)
                .findFirst();
    }

    private static boolean isReverse(TariffRow group) {
        return group.text("service").equals(StandardOrSpecialStorage.REVERSE.code());
    }

    private static TariffCellAddress storageRate(String group, StorageFeeComponent part) {
        return new TariffCellAddress(StorageTariff.RATES, group, part.code());
    }
}
