package pl.tariffworkbench.analysis.learn.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.learn.RevealableResults;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.distribution.Band;
import pl.tariffworkbench.domain.distribution.DistributionGroup;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.GroupQualification;
import pl.tariffworkbench.domain.distribution.GroupRule;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.network.CalorificBand;
import pl.tariffworkbench.domain.network.DailyGasQualityCharges;
import pl.tariffworkbench.domain.network.EntryOrExit;
import pl.tariffworkbench.domain.network.LimitedSubstance;
import pl.tariffworkbench.domain.network.NetworkCode;
import pl.tariffworkbench.domain.network.NetworkGasQualityRule;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;

/** Scales cut into bands, each with the customer's place on it. */
public record LimitBandsPicture(List<Scale> scales) implements Picture {

    /**
     * One criterion.
     *
     * @param limits rising; there is one band more than there are limits
     * @param current the index of the band that holds the value
     */
    public record Scale(
            Phrase title,
            Quantity value,
            List<Rational> limits,
            List<Zone> zones,
            int current,
            RevealableResults sources) {}

    /** What lies between two limits. */
    public record Zone(Phrase label, ColourRole tone) {}

    /** Each criterion shows the groups that the earlier ones have left. */
    static Optional<LimitBandsPicture> ofGroups(WorkedExample example) {
        if (!(example.rule() instanceof GroupRule)) {
            return Optional.empty();
        }
        DistributionTariff tariff = new DistributionTariff(example.tariff());
        DistributionGroup group =
                tariff.group(GroupRule.QUALIFIED_GROUP.in(example.outcome()).orElseThrow());
        RevealableResults sources = RevealableResults.union(example.sourcesOf(GroupRule.QUALIFIED_GROUP));
        return of(GroupQualification.roundsOf(example.inputs()).stream()
                .filter(round -> tariff.band(group, round.criterion()).isLimited())
                .map(round -> groupScale(round, tariff, sources))
                .toList());
    }

    private static Scale groupScale(
            GroupQualification.Round round, DistributionTariff tariff, RevealableResults sources) {
        List<DistributionGroup> groups = round.candidates();
        Quantity value = round.value().quantity();
        Function<DistributionGroup, Band> bandOf = group -> tariff.knownLimits(group, round.criterion());
        List<Rational> limits = groups.stream()
                .map(bandOf)
                .flatMap(band -> Stream.concat(Stream.ofNullable(band.above()), Stream.ofNullable(band.upTo())))
                .map(Figure::value)
                .distinct()
                .sorted()
                .toList();
        int current = (int) limits.stream()
                .filter(limit -> value.value().compareTo(limit) > 0)
                .count();
        List<Zone> zones = new ArrayList<>();
        for (int i = 0; i <= limits.size(); i++) {
            Rational inside =
                    i < limits.size() ? limits.get(i) : limits.get(i - 1).plus(Rational.ONE);
            List<String> ids = groups.stream()
                    .filter(group -> bandOf.apply(group).contains(new Term.Constant(inside.approximate())))
                    .map(DistributionGroup::id)
                    .toList();
            String label = ids.size() > 2 ? ids.get(0) + " … " + ids.get(ids.size() - 1) : String.join(", ", ids);
            zones.add(new Zone(BilingualText.verbatim(label), i == current ? ColourRole.MAIN : ColourRole.QUIET));
        }
        return new Scale(round.criterion().label(), value, limits, zones, current, sources);
    }

    /** The first day's measurements against their limits. */
    static Optional<LimitBandsPicture> ofQuality(WorkedExample example) {
        if (!(example.rule() instanceof NetworkGasQualityRule)) {
            return Optional.empty();
        }
        NetworkCode code = new NetworkCode(example.tariff());
        Inputs day = example.inputs().get(NetworkGasQualityRule.DAYS).get(0);
        EntryOrExit side = example.inputs().get(NetworkGasQualityRule.SIDE);
        Message consequence =
                Message.of(side == EntryOrExit.EXIT ? "picture.quality.rebate" : "picture.quality.charge");
        Zone within = new Zone(Message.of("picture.quality.sound"), ColourRole.GOOD);
        Zone beyond = new Zone(consequence, ColourRole.BAD);
        Zone farBeyond = new Zone(Message.of("picture.quality.higher", consequence), ColourRole.BAD);

        List<Scale> scales = new ArrayList<>();
        for (LimitedSubstance substance : LimitedSubstance.values()) {
            day.find(substance.field())
                    .ifPresent(measured -> scales.add(qualityScale(
                            substance.field().label(),
                            measured,
                            List.of(code.contentLimit(substance)),
                            List.of(within, beyond),
                            substance.isOverLimit(measured, code) ? 1 : 0,
                            example)));
        }
        day.find(DailyGasQualityCharges.CALORIFIC).ifPresent(measured -> {
            int current = switch (CalorificBand.of(measured, code)) {
                case LOW -> 0;
                case REDUCED -> 1;
                case WITHIN_LIMIT -> 2;
            };
            scales.add(qualityScale(
                    DailyGasQualityCharges.CALORIFIC.label(),
                    measured,
                    List.of(code.calorificLowerLimit(), code.calorificMinimum()),
                    List.of(farBeyond, beyond, within),
                    current,
                    example));
        });
        return of(scales);
    }

    /** Only the zone that holds the measurement keeps its colour. */
    private static Scale qualityScale(
            Phrase title, Input measured, List<Figure> limits, List<Zone> zones, int current, WorkedExample example) {
        List<Zone> coloured = IntStream.range(0, zones.size())
                .mapToObj(
                        i -> i == current ? zones.get(i) : new Zone(zones.get(i).label(), ColourRole.QUIET))
                .toList();
        List<Line> lines = example.outcome().lines().stream()
                .filter(line -> TermTraversal.find(Input.class, line.working()).contains(measured))
                .toList();
        return new Scale(
                title,
                measured.quantity(),
                limits.stream().map(Figure::value).toList(),
                coloured,
                current,
                RevealableResults.of(example.item(), lines));
    }

    private static Optional<LimitBandsPicture> of(List<Scale> scales) {
        return scales.isEmpty() ? Optional.empty() : Optional.of(new LimitBandsPicture(scales));
    }
}
