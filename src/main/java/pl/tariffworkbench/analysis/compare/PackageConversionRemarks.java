package pl.tariffworkbench.analysis.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.repricing.RepriceableItem;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;

/** The remarks and assumptions on converting a booking to another version's packages of equal total volume. */
final class PackageConversionRemarks {

    private PackageConversionRemarks() {}

    /** One remark for each conversion. Both versions must price the item. */
    static List<Message> conversions(RepriceableItem item, VersionComparison comparison) {
        Set<Message> remarks = new LinkedHashSet<>();
        for (TariffVersion version : comparison.versions()) {
            Rational scale = item.packagesForOne(version);
            if (!scale.equals(Rational.ONE)) {
                Rational booked = Rational.of(item.packages().orElseThrow());
                Rational converted = booked.times(scale);
                remarks.add(Message.of(
                        converted.fitsIn(0) ? "compare.remark.converted" : "compare.remark.convertedToFraction",
                        version.name(),
                        booked,
                        item.packageSize(item.ownVersion()),
                        converted,
                        item.packageSize(version)));
            }
        }
        return List.copyOf(remarks);
    }

    /** Equal volume need not come with equal injection and withdrawal capacity. */
    static List<Message> assumptions(RepriceableItem item, VersionComparison comparison) {
        if (item.packages().isEmpty()) {
            return List.of();
        }
        List<Message> assumptions = new ArrayList<>();
        List<TariffVersion> versions = comparison.versions();
        if (versions.stream().anyMatch(version -> !item.packagesForOne(version).equals(Rational.ONE))) {
            assumptions.add(Message.of("compare.assumption.equalVolume"));
            versions.stream()
                    .filter(version -> capacitiesPerMwh(item, version).isEmpty())
                    .forEach(version ->
                            assumptions.add(Message.of("compare.assumption.capacitiesUnknown", version.name())));
        }
        List<Rational> before = capacitiesPerMwh(item, comparison.before());
        List<Rational> after = capacitiesPerMwh(item, comparison.after());
        if (!before.isEmpty() && !after.isEmpty() && !before.equals(after)) {
            assumptions.add(Message.of("compare.assumption.capacitiesDiffer", item.group(comparison.after())));
        }
        return assumptions;
    }

    /** Injection and withdrawal; none unless the version gives both. */
    private static List<Rational> capacitiesPerMwh(RepriceableItem item, TariffVersion version) {
        List<Rational> known = Stream.of(StorageFeeComponent.INJECTION, StorageFeeComponent.WITHDRAWAL)
                .map(capacity -> new TariffCellAddress(StorageTariff.PACKAGES, item.group(version), capacity.code()))
                .flatMap(address -> version.number(address).stream())
                .map(capacity -> Rational.of(capacity).dividedBy(item.packageSize(version)))
                .toList();
        return known.size() == 2 ? known : List.of();
    }
}
