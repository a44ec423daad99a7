package pl.tariffworkbench.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.repricing.RepriceableItem;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;

/** Says how a booking in packages was converted to equal volume, and what that leaves open. */
final class PackageConversionRemarks {

    private PackageConversionRemarks() {}

    /** For an item that both versions price. */
    static List<Message> conversions(RepriceableItem item, VersionComparison comparison) {
        List<Message> remarks = new ArrayList<>();
        for (TariffVersion version : List.of(comparison.before(), comparison.after())) {
            Rational scale = item.packagesForOne(version);
            if (!scale.equals(Rational.ONE)) {
                Rational repriceable = Rational.of(item.packages().orElseThrow());
                Rational converted = repriceable.times(scale);
                remarks.add(Message.of(
                        converted.fitsIn(0) ? "compare.remark.converted" : "compare.remark.convertedToFraction",
                        version.name(),
                        repriceable,
                        item.packageSize(item.home()),
                        converted,
                        item.packageSize(version)));
            }
        }
        return remarks.stream().distinct().toList();
    }

    /** Equal volume need not come with equal injection and withdrawal capacity. */
    static List<Message> assumptions(RepriceableItem item, VersionComparison comparison) {
        if (item.packages().isEmpty()) {
            return List.of();
        }
        List<Message> assumptions = new ArrayList<>();
        List<TariffVersion> versions = List.of(comparison.before(), comparison.after());
        List<Optional<List<Rational>>> capacities = versions.stream()
                .map(version -> capacitiesPerMwh(item, version))
                .toList();
        if (versions.stream().anyMatch(version -> !item.packagesForOne(version).equals(Rational.ONE))) {
            assumptions.add(Message.of("compare.assumption.equalVolume"));
            for (int side = 0; side < versions.size(); side++) {
                if (capacities.get(side).isEmpty()) {
                    assumptions.add(Message.of(
                            "compare.assumption.capacitiesUnknown",
                            versions.get(side).name()));
                }
            }
        }
        if (capacities.stream().allMatch(Optional::isPresent)
                && !capacities.get(0).equals(capacities.get(1))) {
            assumptions.add(Message.of("compare.assumption.capacitiesDiffer", item.group(comparison.after())));
        }
        return assumptions;
    }

    private static Optional<List<Rational>> capacitiesPerMwh(RepriceableItem item, TariffVersion version) {
        List<Rational> known = Stream.of(StorageFeeComponent.INJECTION, StorageFeeComponent.WITHDRAWAL)
                .map(capacity -> new TariffCellAddress(StorageTariff.PACKAGES, item.group(version), capacity.code()))
                .flatMap(address -> version.cell(address).flatMap(TariffCell::number).stream())
                .map(capacity -> Rational.of(capacity).dividedBy(item.packageSize(version)))
                .toList();
        return known.size() == 2 ? Optional.of(known) : Optional.empty();
    }
}
