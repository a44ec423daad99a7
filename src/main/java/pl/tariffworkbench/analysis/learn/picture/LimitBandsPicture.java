package pl.tariffworkbench.analysis.learn.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.distribution.BandLimits;
import pl.tariffworkbench.domain.distribution.DistributionGroup;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.GroupQualification;
import pl.tariffworkbench.domain.distribution.GroupQualificationRule;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.network.CalorificValueVerdict;
import pl.tariffworkbench.domain.network.DailyGasQualityCharges;
import pl.tariffworkbench.domain.network.LimitedSubstance;
import pl.tariffworkbench.domain.network.NetworkCode;
import pl.tariffworkbench.domain.network.NetworkGasQualityRule;
import pl.tariffworkbench.domain.network.OffSpecGasPoint;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;

/** Scales divided into bands, such as tariff groups or quality limits, with the item's value marked on each. */
public record LimitBandsPicture(List<Scale> scales) implements Picture {

    /**
     * The scale of one criterion.
     *
     * @param limits rising; there is one band more than there are limits
     * @param bands their labels
     * @param current the index of the band that holds the value
     * @param colour the colour of the current band
     */
    public record Scale(
            Phrase title,
            Quantity value,
            List<Rational> limits,
            List<Phrase> bands,
            int current,
            ColourRole colour,
            LessonResultKeys keys) {}

    /** A scale for each criterion of group qualification, showing only the groups that pass the earlier criteria. */
    static Optional<LimitBandsPicture> ofGroups(SettledItemForTeaching example) {
        if (!(example.rule() instanceof GroupQualificationRule)) {
            return Optional.empty();
        }
        DistributionTariff tariff = new DistributionTariff(example.tariff());
        DistributionGroup group = tariff.group(example.valueOf(GroupQualificationRule.QUALIFIED_GROUP));
        LessonResultKeys keys = example.keysOf(GroupQualificationRule.QUALIFIED_GROUP);
        return of(GroupQualification.roundsOf(example.inputs()).stream()
                .filter(round -> tariff.band(group, round.criterion()).isLimited())
                .map(round -> groupScale(round, tariff, keys))
                .toList());
    }

    private static Scale groupScale(GroupQualification.Round round, DistributionTariff tariff, LessonResultKeys keys) {
        List<DistributionGroup> groups = round.candidates();
        Function<DistributionGroup, BandLimits> bandOf = group -> tariff.knownLimits(group, round.criterion());
        List<BandLimits> parts =
                BandLimits.cutAtLimitsOf(groups.stream().map(bandOf).toList());
        List<Rational> limits = parts.stream()
                .flatMap(part -> Stream.ofNullable(part.upTo()))
                .map(Figure::value)
                .toList();
        int current = 0;
        List<Phrase> labels = new ArrayList<>();
        for (BandLimits part : parts) {
            if (part.contains(round.value())) {
                current = labels.size();
            }
            List<String> ids = groups.stream()
                    .filter(group -> bandOf.apply(group).covers(part))
                    .map(DistributionGroup::id)
                    .toList();
            String label = ids.size() > 2 ? ids.get(0) + " … " + Lists.last(ids) : String.join(", ", ids);
            labels.add(BilingualText.verbatim(label));
        }
        return new Scale(
                round.criterion().label(), round.value().quantity(), limits, labels, current, ColourRole.MAIN, keys);
    }

    /** The first day's measurements against their limits. */
    static Optional<LimitBandsPicture> ofQuality(SettledItemForTeaching example) {
        if (!(example.rule() instanceof NetworkGasQualityRule)) {
            return Optional.empty();
        }
        NetworkCode code = new NetworkCode(example.tariff());
        Inputs day = example.inputs().get(NetworkGasQualityRule.DAYS).get(0);
        OffSpecGasPoint side = example.inputs().get(NetworkGasQualityRule.SIDE);
        Phrase within = Message.of("picture.quality.sound");
        Phrase beyond = Message.of(side == OffSpecGasPoint.EXIT ? "picture.quality.rebate" : "picture.quality.charge");
        Phrase farBeyond = Message.of("picture.quality.higher", beyond);

        List<Scale> scales = new ArrayList<>();
        for (LimitedSubstance substance : LimitedSubstance.values()) {
            day.find(substance.field()).ifPresent(measured -> {
                boolean over = substance.isOverLimit(measured, code);
                scales.add(new Scale(
                        substance.field().label(),
                        measured.quantity(),
                        List.of(code.contentLimit(substance).value()),
                        List.of(within, beyond),
                        over ? 1 : 0,
                        over ? ColourRole.BAD : ColourRole.GOOD,
                        linesUsing(measured, example)));
            });
        }
        day.find(DailyGasQualityCharges.CALORIFIC).ifPresent(measured -> {
            CalorificValueVerdict band = CalorificValueVerdict.of(measured, code);
            int current = switch (band) {
                case LOW -> 0;
                case REDUCED -> 1;
                case WITHIN_LIMIT -> 2;
            };
            scales.add(new Scale(
                    DailyGasQualityCharges.CALORIFIC.label(),
                    measured.quantity(),
                    List.of(
                            code.calorificLowerLimit().value(),
                            code.calorificMinimum().value()),
                    List.of(farBeyond, beyond, within),
                    current,
                    band == CalorificValueVerdict.WITHIN_LIMIT ? ColourRole.GOOD : ColourRole.BAD,
                    linesUsing(measured, example)));
        });
        return of(scales);
    }

    private static LessonResultKeys linesUsing(Input measured, SettledItemForTeaching example) {
        List<Line> lines = example.outcome().lines().stream()
                .filter(line -> TermTraversal.find(Input.class, line.working()).contains(measured))
                .toList();
        return LessonResultKeys.of(example.item(), lines);
    }

    private static Optional<LimitBandsPicture> of(List<Scale> scales) {
        return scales.isEmpty() ? Optional.empty() : Optional.of(new LimitBandsPicture(scales));
    }
}
