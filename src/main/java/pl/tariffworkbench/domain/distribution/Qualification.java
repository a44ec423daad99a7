package pl.tariffworkbench.domain.distribution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;

/** Narrows a gas's groups down to one, a criterion at a time, and keeps the reason for each step (3.2, 3.10). */
final class Qualification {

    private final Inputs inputs;
    private final DistributionTariff tariff;
    private final Map<Criterion, Quantity> judged = new EnumMap<>(Criterion.class);
    private List<DistributionGroup> candidates;

    /** The group and the sentences that justify it. */
    record Verdict(DistributionGroup group, List<Message> reasons) {}

    Qualification(Inputs inputs, DistributionTariff tariff) {
        this.inputs = inputs;
        this.tariff = tariff;
        this.candidates = tariff.groupsFor(inputs.get(GroupFields.GAS).type());
        if (candidates.isEmpty()) {
            throw inputs.refusal(
                    GroupFields.GAS, "3.2", Message.of("distribution.refusal.noGroupsForGas", tariff.name()));
        }
    }

    /** Whether the criterion still tells any of the remaining groups apart. */
    boolean dependsOn(Criterion criterion) {
        return candidates.stream()
                .anyMatch(group -> tariff.band(group, criterion).isLimited());
    }

    void narrow(Criterion criterion, Term.Symbolic value, Field<?> source) {
        List<DistributionGroup> fitting = candidates.stream()
                .filter(group -> tariff.admits(group, criterion, value))
                .toList();
        if (fitting.isEmpty()) {
            List<Message> offered = candidates.stream()
                    .map(group -> Message.of(
                            "distribution.band.ofGroup",
                            group.id(),
                            tariff.band(group, criterion).describe()))
                    .toList();
            throw inputs.refusal(source, "3.2", Message.of("distribution.refusal.noGroup", value.quantity(), offered));
        }
        candidates = fitting;
        judged.put(criterion, value.quantity());
    }

    /** Settles the number of readings a year, which is all that may still tell the groups apart. */
    Verdict verdict() {
        checkNoOverlap();
        Optional<Input> asked = inputs.find(GroupFields.READINGS_PER_YEAR);
        if (asked.isPresent()) {
            return verdict(asAsked(candidates, asked.get(), inputs), "distribution.reason.readingsAsked");
        }
        if (candidates.size() == 1) {
            return new Verdict(candidates.get(0), bandReasons(candidates.get(0)));
        }

        Optional<Integer> current =
                inputs.find(GroupFields.CURRENT).map(tariff::group).map(tariff::readingsPerYear);
        return candidates.stream()
                .filter(group -> current.equals(Optional.of(tariff.readingsPerYear(group))))
                .findFirst()
                .map(group -> verdict(group, "distribution.reason.readingsKept"))
                .orElseGet(() -> verdict(
                        Collections.min(candidates, Comparator.comparingInt(tariff::readingsPerYear)),
                        "distribution.reason.readingsFewest"));
    }

    /** The one of some groups that is read as often as the item asks. */
    static DistributionGroup asAsked(List<DistributionGroup> groups, Input asked, Inputs inputs) {
        DistributionTariff tariff = CommonFields.tariff(inputs);
        return groups.stream()
                .filter(group -> Rational.of(tariff.readingsPerYear(group)).equals(asked.value()))
                .findFirst()
                .orElseThrow(() -> inputs.refusal(
                        GroupFields.READINGS_PER_YEAR,
                        "3.2",
                        Message.of(
                                "core.input.notOffered",
                                asked.number(),
                                groups.stream().map(tariff::readingsPerYear).toList())));
    }

    private void checkNoOverlap() {
        boolean oneBand = candidates.stream().allMatch(group -> tariff.shareBands(group, candidates.get(0)));
        if (candidates.size() > 1 && !(oneBand && differInReadings())) {
            List<String> ids = candidates.stream().map(DistributionGroup::id).toList();
            throw new RefusalException(
                    "3.2", Figures.TARIFF_FIELD, Message.of("distribution.refusal.groupsOverlap", tariff.name(), ids));
        }
    }

    private boolean differInReadings() {
        return candidates.stream().map(tariff::readingsPerYear).distinct().count() == candidates.size();
    }

    private Verdict verdict(DistributionGroup group, String readingsKey) {
        List<Message> reasons = new ArrayList<>(bandReasons(group));
        reasons.add(Message.of(readingsKey, tariff.readingsPerYear(group)));
        return new Verdict(group, reasons);
    }

    private List<Message> bandReasons(DistributionGroup group) {
        return judged.entrySet().stream()
                .map(entry -> Message.of(
                        "distribution.reason.inBand",
                        entry.getKey().label(),
                        entry.getValue(),
                        tariff.band(group, entry.getKey()).describe()))
                .toList();
    }
}
