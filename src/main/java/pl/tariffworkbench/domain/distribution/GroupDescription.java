package pl.tariffworkbench.domain.distribution;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;

/** A group in plain words, from the version's own bands: "Small · above 1 200 m³/y and up to 8 000 m³/y · 6 readings a year". */
final class GroupDescription {

    private GroupDescription() {}

    static Message of(DistributionGroup group, DistributionTariff tariff) {
        Message description = Message.of(
                "distribution.group-kind." + group.category().code(),
                Message.of("distribution.group-gas." + group.gas().code()));

        // A band that the version does not know is left out, and the rest is still described.
        List<GroupCriterion> criteria = group.isSmall()
                ? List.of(GroupCriterion.ANNUAL)
                : List.of(GroupCriterion.CAPACITY, GroupCriterion.PRESSURE, GroupCriterion.LOAD);
        for (GroupCriterion criterion : criteria) {
            Optional<BandLimits> band = RefusalException.attempt(() -> tariff.band(group, criterion))
                    .filter(BandLimits::isLimited);
            if (band.isPresent()) {
                Message limits = band.get().describe();
                description = Message.of("distribution.group-band." + criterion.code(), description, limits);
            }
        }

        Optional<Integer> readings = RefusalException.attempt(() -> tariff.readingsPerYear(group));
        return group.isSmall() && readings.isPresent()
                ? Message.of("distribution.group-band.readings", description, readings.get())
                : description;
    }
}
