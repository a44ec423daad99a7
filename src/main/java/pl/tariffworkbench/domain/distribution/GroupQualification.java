package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.ANNUAL;
import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.CAPACITY;
import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.CURRENT;
import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.GAS;
import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.PRESSURE;
import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.READINGS;
import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.READINGS_PER_YEAR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Rational;

/** Narrows a gas's groups down to one, a criterion at a time, and keeps the reason for each step (3.2, 3.10). */
public final class GroupQualification {

    private final Inputs inputs;
    private final DistributionTariff tariff;
    private final List<Round> rounds = new ArrayList<>();
    private List<DistributionGroup> candidates;

    /**
     * The record of how one criterion was applied.
     *
     * @param value the value that was compared, after any rounding or conversion
     * @param candidates the groups that the earlier criteria had left
     */
    public record Round(GroupCriterion criterion, Term.Symbolic value, List<DistributionGroup> candidates) {}

    /** The group and the sentences that justify it. */
    record Placement(DistributionGroup group, List<Message> reasons) {}

    private GroupQualification(Inputs inputs, DistributionTariff tariff) {
        this.inputs = inputs;
        this.tariff = tariff;
        this.candidates = tariff.groupsFor(inputs.get(GAS).type());
        if (candidates.isEmpty()) {
            throw inputs.refusal(GAS, "3.2", "distribution.refusal.noGroupsForGas", tariff.name());
        }
    }

    /** The criteria as they were applied to an item that the rule has accepted. */
    public static List<Round> roundsOf(Inputs inputs) {
        return List.copyOf(of(inputs, SharedDistributionFields.tariff(inputs), finding -> {}, notice -> {}).rounds);
    }

    /** Applies each criterion that is needed. The annual quantity and the load factor are reported as findings. */
    static GroupQualification of(
            Inputs inputs, DistributionTariff tariff, Consumer<Finding> findings, Consumer<Notice> notices) {
        GroupQualification qualification = new GroupQualification(inputs, tariff);
        qualification.narrow(GroupCriterion.PRESSURE, inputs.get(PRESSURE), PRESSURE);
        qualification.narrow(GroupCriterion.CAPACITY, BilledQuantityConverter.whole(inputs.get(CAPACITY)), CAPACITY);

        if (qualification.dependsOn(GroupCriterion.ANNUAL) || qualification.dependsOn(GroupCriterion.LOAD)) {
            qualification.narrowBy(new AnnualQuantity(inputs, tariff, findings, notices));
        } else if (inputs.has(ANNUAL) || !inputs.all(READINGS).isEmpty()) {
            notices.accept(Notice.information("3.2", Message.of("distribution.notice.annualUnused")));
        }
        return qualification;
    }

    private void narrowBy(AnnualQuantity annual) {
        if (dependsOn(GroupCriterion.ANNUAL)) {
            narrow(GroupCriterion.ANNUAL, annual.in(tariff.annualMeasure()), ANNUAL);
        }
        if (dependsOn(GroupCriterion.LOAD)) {
            narrow(GroupCriterion.LOAD, annual.loadFactor(), ANNUAL);
        }
    }

    /** Whether the criterion still tells any of the remaining groups apart. */
    private boolean dependsOn(GroupCriterion criterion) {
        return candidates.stream()
                .anyMatch(group -> tariff.band(group, criterion).isLimited());
    }

    private void narrow(GroupCriterion criterion, Term.Symbolic value, Field<?> source) {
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
            throw inputs.refusal(source, "3.2", "distribution.refusal.noGroup", value.quantity(), offered);
        }
        rounds.add(new Round(criterion, value, candidates));
        candidates = fitting;
    }

    /** Picks the final group by the number of readings a year, the only difference left among the candidates. */
    Placement placement() {
        checkNoOverlap();
        Optional<Input> asked = inputs.find(READINGS_PER_YEAR);
        if (asked.isPresent()) {
            return placement(asAsked(candidates, asked.get(), inputs), "distribution.reason.readingsAsked");
        }
        if (candidates.size() == 1) {
            return new Placement(candidates.get(0), bandReasons(candidates.get(0)));
        }

        Optional<Integer> current = inputs.find(CURRENT).map(tariff::group).map(tariff::readingsPerYear);
        return candidates.stream()
                .filter(group -> current.equals(Optional.of(tariff.readingsPerYear(group))))
                .findFirst()
                .map(group -> placement(group, "distribution.reason.readingsKept"))
                .orElseGet(() -> placement(
                        Collections.min(candidates, Comparator.comparingInt(tariff::readingsPerYear)),
                        "distribution.reason.readingsFewest"));
    }

    /** The one of some groups that is read as often as the item asks. */
    static DistributionGroup asAsked(List<DistributionGroup> groups, Input asked, Inputs inputs) {
        DistributionTariff tariff = SharedDistributionFields.tariff(inputs);
        return groups.stream()
                .filter(group -> Rational.of(tariff.readingsPerYear(group)).equals(asked.value()))
                .findFirst()
                .orElseThrow(() -> inputs.refusal(
                        READINGS_PER_YEAR,
                        "3.2",
                        "core.input.notOffered",
                        asked.number(),
                        groups.stream().map(tariff::readingsPerYear).toList()));
    }

    private void checkNoOverlap() {
        boolean oneBand = candidates.stream().allMatch(group -> tariff.shareBands(group, candidates.get(0)));
        if (candidates.size() > 1 && !(oneBand && differInReadings())) {
            List<String> ids = candidates.stream().map(DistributionGroup::id).toList();
            throw Figures.refusal("3.2", "distribution.refusal.groupsOverlap", tariff.name(), ids);
        }
    }

    private boolean differInReadings() {
        return candidates.stream().map(tariff::readingsPerYear).distinct().count() == candidates.size();
    }

    private Placement placement(DistributionGroup group, String readingsKey) {
        List<Message> reasons = new ArrayList<>(bandReasons(group));
        reasons.add(Message.of(readingsKey, tariff.readingsPerYear(group)));
        return new Placement(group, reasons);
    }

    private List<Message> bandReasons(DistributionGroup group) {
        return rounds.stream()
                .map(round -> Message.of(
                        "distribution.reason.inBand",
                        round.criterion().label(),
                        round.value().quantity(),
                        tariff.band(group, round.criterion()).describe()))
                .toList();
    }
}
