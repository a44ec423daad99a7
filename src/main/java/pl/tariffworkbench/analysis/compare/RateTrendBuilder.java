package pl.tariffworkbench.analysis.compare;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.analysis.repricing.StorageFigureVolumeBasis;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** Follows each rate through several versions, allowing for renamed groups, package sizes, units and new areas. */
final class RateTrendBuilder {

    /** One rate: its name and address in the latest version that has it, and its address in each version so far. */
    private record Track(Phrase name, TariffCellAddress latest, Map<Integer, TariffCellAddress> addresses) {}

    private final List<TariffVersion> versions;
    private List<Track> tracks = List.of();

    RateTrendBuilder(List<TariffVersion> versions) {
        this.versions = versions;
        IntStream.range(0, versions.size()).forEach(this::follow);
    }

    /** Each trend is in the unit of its latest version. The factor is in kWh/m³. */
    List<TrendAcrossVersions> trends(@Nullable BigDecimal factor) {
        return tracks.stream().map(track -> trendOf(track, factor)).toList();
    }

    /** Whether some rate is per m³ in one version and per kWh in another. */
    boolean needsFactor() {
        return tracks.stream()
                .anyMatch(track -> track.addresses().keySet().stream()
                        .anyMatch(version -> RateUnitConverter.needFactor(
                                cellOf(track, version).unit(), unitOf(track))));
    }

    /** Extends the tracks to the next version: its rates in its own order, then those that it no longer has. */
    private void follow(int index) {
        TariffVersion version = versions.get(index);
        RenamedTariffRows renamed = new RenamedTariffRows(versions.get(Math.max(0, index - 1)), version);
        Map<TariffCellAddress, Track> earlier = new LinkedHashMap<>();
        tracks.forEach(track -> earlier.putIfAbsent(renamed.inNew(track.latest()), track));

        List<Track> next = new ArrayList<>();
        Set<TariffCellAddress> continued = new HashSet<>();
        for (TariffCellAddress rate : RateFigureClassifier.of(version)) {
            Map<Integer, TariffCellAddress> addresses = new HashMap<>(Map.of(index, rate));
            Stream.of(rate, withoutArea(rate), withoutArea(version.inParent(rate)))
                    .filter(earlier::containsKey)
                    .findFirst()
                    .ifPresent(address -> {
                        addresses.putAll(requireNonNull(earlier.get(address)).addresses());
                        continued.add(address);
                    });
            next.add(new Track(RateFigureClassifier.nameOf(version, rate), rate, addresses));
        }
        earlier.keySet().removeAll(continued);
        next.addAll(earlier.values());
        tracks = next;
    }

    /** The rate's address in a version with no areas, whose rate each area's rate succeeds. */
    private static TariffCellAddress withoutArea(TariffCellAddress rate) {
        return TariffAreas.holdsRates(rate.table())
                ? new TariffCellAddress(DistributionTariff.RATES, rate.row(), rate.column())
                : rate;
    }

    private TrendAcrossVersions trendOf(Track track, @Nullable BigDecimal factor) {
        Set<Optional<Rational>> sizes = track.addresses().keySet().stream()
                .map(version -> packageSize(track, version))
                .collect(Collectors.toSet());
        boolean perMwh = sizes.size() > 1;
        Unit unit = unitOf(track);
        List<Optional<Rational>> values = IntStream.range(0, versions.size())
                .mapToObj(version -> Optional.of(version)
                        .filter(track.addresses()::containsKey)
                        .map(present -> cellOf(track, present))
                        .flatMap(cell -> RateUnitConverter.convert(
                                Rational.of(cell.number().orElseThrow()), cell.unit(), unit, factor))
                        .flatMap(rate -> perMwh ? packageSize(track, version).map(rate::dividedBy) : Optional.of(rate)))
                .toList();
        return perMwh
                ? new TrendAcrossVersions(Message.of("compare.perMwh", track.name()), Unit.PLN_PER_MWH_MONTH, values)
                : new TrendAcrossVersions(track.name(), unit, values);
    }

    /** Empty unless the rate is for a package whose volume the version gives. */
    private Optional<Rational> packageSize(Track track, int index) {
        TariffVersion version = versions.get(index);
        return StorageFigureVolumeBasis.of(requireNonNull(track.addresses().get(index)), version, version)
                .filter(StorageFigureVolumeBasis::isUsable)
                .map(basis -> Rational.of(basis.sizeAfter()));
    }

    private Unit unitOf(Track track) {
        return cellOf(track, Collections.max(track.addresses().keySet())).unit();
    }

    private TariffCell cellOf(Track track, int version) {
        return versions.get(version)
                .cell(requireNonNull(track.addresses().get(version)))
                .orElseThrow();
    }
}
