package pl.tariffworkbench.analysis.learn.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.learn.InputsByName;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.distribution.Band;
import pl.tariffworkbench.domain.distribution.Criterion;
import pl.tariffworkbench.domain.distribution.DistributionGroup;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.GroupRule;
import pl.tariffworkbench.domain.network.NetworkCode;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Value;

/** Scales cut into bands, each with the customer's place on it. */
public record BandsPicture(List<Scale> scales) implements Picture {

    /**
     * One criterion.
     *
     * @param limits rising; there is one band more than there are limits
     * @param current the index of the band that holds the value
     */
    public record Scale(Phrase title, Quantity value, List<Rational> limits, List<Zone> zones, int current) {}

    /** What lies between two limits. */
    public record Zone(Phrase label, ColourRole tone) {}

    /** Each criterion shows the groups that the earlier ones have left. */
    static Optional<BandsPicture> ofGroups(WorkedExample example) {
        if (!example.rule().id().equals(GroupRule.ID)) {
            return Optional.empty();
        }
        DistributionTariff tariff = new DistributionTariff(example.tariff());
        DistributionGroup group = tariff.group(
                ((Value.Text) example.outcome().results().find("group").orElseThrow()).text());
        List<DistributionGroup> left = tariff.groupsFor(group.gas());
        List<Scale> scales = new ArrayList<>();
        for (Criterion criterion : Criterion.values()) {
            Function<DistributionGroup, Band> bandOf = candidate -> tariff.band(candidate, criterion);
            Optional<Quantity> value = judged(criterion, example);
            if (value.isPresent() && bandOf.apply(group).isLimited()) {
                scales.add(scale(criterion, value.get(), left, bandOf));
                Term amount = new Term.Constant(value.get().value().approximate());
                left = left.stream()
                        .filter(candidate -> bandOf.apply(candidate).contains(amount))
                        .toList();
            }
        }
        return scales.isEmpty() ? Optional.empty() : Optional.of(new BandsPicture(scales));
    }

    /** The value as the rule judged it, after any rounding or conversion. Its reasons quote it. */
    private static Optional<Quantity> judged(Criterion criterion, WorkedExample example) {
        return example.outcome().findings().stream()
                .flatMap(finding -> finding.reasons().stream())
                .filter(reason -> reason.key().equals("distribution.reason.inBand"))
                .filter(reason -> reason.arguments().get(0).equals(criterion.label()))
                .map(reason -> (Quantity) reason.arguments().get(1))
                .findFirst();
    }

    private static Scale scale(
            Criterion criterion,
            Quantity value,
            List<DistributionGroup> groups,
            Function<DistributionGroup, Band> bandOf) {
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
            zones.add(new Zone(LocalText.verbatim(label), i == current ? ColourRole.MAIN : ColourRole.QUIET));
        }
        return new Scale(criterion.label(), value, limits, zones, current);
    }

    /** The first day's measurements against their limits. */
    static Optional<BandsPicture> ofQuality(WorkedExample example) {
        if (!example.rule().id().equals("network.quality")) {
            return Optional.empty();
        }
        NetworkCode code = new NetworkCode(example.tariff());
        InputsByName day = example.given().rows("days").get(0);
        Message beyond = Message.of(isExit(example) ? "picture.quality.rebate" : "picture.quality.charge");
        List<Scale> scales = new ArrayList<>();
        for (String row : List.of("hydrogen-sulphide", "mercury", "sulphur")) {
            String field = row.equals("hydrogen-sulphide") ? "hydrogenSulphide" : row;
            day.number(field).ifPresent(measured -> {
                Figure limit = code.qualityLimit(row);
                scales.add(qualityScale(
                        day,
                        field,
                        List.of(limit),
                        List.of(Message.of("picture.quality.sound"), beyond),
                        measured.exceeds(limit) ? 1 : 0));
            });
        }
        day.number("calorific").ifPresent(measured -> {
            Figure lower = code.qualityLimit("calorific-lower-limit");
            Figure minimum = code.qualityLimit("calorific-minimum");
            int current = !minimum.exceeds(measured) ? 2 : measured.exceeds(lower) ? 1 : 0;
            List<Message> labels =
                    List.of(Message.of("picture.quality.higher", beyond), beyond, Message.of("picture.quality.sound"));
            scales.add(qualityScale(day, "calorific", List.of(lower, minimum), labels, current));
        });
        return scales.isEmpty() ? Optional.empty() : Optional.of(new BandsPicture(scales));
    }

    private static boolean isExit(WorkedExample example) {
        return example.given()
                .find("side", Coded.class)
                .filter(side -> side.code().equals("exit"))
                .isPresent();
    }

    private static Scale qualityScale(
            InputsByName day, String field, List<Figure> limits, List<Message> labels, int current) {
        List<Zone> zones = new ArrayList<>();
        for (Message label : labels) {
            ColourRole tone = label.key().equals("picture.quality.sound") ? ColourRole.GOOD : ColourRole.BAD;
            zones.add(new Zone(label, zones.size() == current ? tone : ColourRole.QUIET));
        }
        return new Scale(
                day.field(field).orElseThrow().label(),
                day.number(field).orElseThrow().quantity(),
                limits.stream().map(Figure::value).toList(),
                zones,
                current);
    }
}
