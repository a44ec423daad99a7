package pl.tariffworkbench.analysis.learn.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.analysis.learn.LessonStepId;
import pl.tariffworkbench.analysis.learn.PictureKind;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.analysis.value.StorageValueRule;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.network.NetworkGasQualityRule;
import pl.tariffworkbench.domain.value.RefusalException;

/** The data of a diagram that explains a result. Its drawing is in {@code ui/picture}. */
public sealed interface Picture
        permits ItemPeriodTimelinePicture,
                DeadlinesPicture,
                LimitBandsPicture,
                NominationTolerancePicture,
                EntryAllocationPicture,
                ColumnChartPicture,
                OverrunPicture,
                BarChartPicture,
                HourlyNominationsPicture,
                AllocationTablePicture,
                MonthlyThresholdPicture,
                CalendarPicture {

    /**
     * Builds a picture of one kind. Empty if the kind does not suit the items.
     *
     * @param inView the item of a picture that shows only one
     */
    static Optional<? extends Picture> of(
            PictureKind kind, List<SettledItemForTeaching> examples, SettledItemForTeaching inView) {
        try {
            return switch (kind) {
                case TIMELINE -> ItemPeriodTimelinePicture.of(inView);
                case HOURS -> HourlyNominationsPicture.of(inView);
                case SHARES -> new AllocationPictureBuilder(inView).build();
                case SCHEDULE -> DeadlinesPicture.of(inView);
                case BANDS -> LimitBandsPicture.ofGroups(inView);
                case LIMITS -> LimitBandsPicture.ofQuality(inView);
                case CORRIDOR -> NominationTolerancePicture.of(inView);
                case FLOWS -> EntryAllocationPicture.of(inView);
                case STAIRCASE -> ColumnChartPicture.ofSupplyLevels(inView);
                case OVERRUN -> OverrunPicture.of(inView);
                case THRESHOLD -> MonthlyThresholdPicture.of(inView);
                case CALENDAR -> CalendarPicture.of(inView);
                case COEFFICIENTS -> ColumnChartPicture.ofCoefficients(inView);
                case PACKAGES -> BarChartPicture.ofPackages(examples);
                case HOURLY_COSTS -> BarChartPicture.ofHourlyCosts(examples);
                case COSTS -> BarChartPicture.ofCosts(examples, inView);
            };
        } catch (RefusalException unknownFigure) {
            // A picture may need a figure that the calculation did without, and a user's version may lack it.
            return Optional.empty();
        }
    }

    /** The lesson's own kind or, where that does not suit the item in view, the best that does. */
    static Optional<? extends Picture> of(CalculatedLesson calculated, LessonStepId step) {
        Item item = calculated.itemOf(step);
        return calculated.examples().stream()
                .filter(example -> example.item().equals(item))
                .findFirst()
                .flatMap(inView -> Stream.concat(
                                Stream.of(calculated.lesson().picture()),
                                kindsFor(calculated.examples(), inView).stream())
                        .flatMap(kind -> of(kind, calculated.examples(), inView).stream())
                        .findFirst());
    }

    /** The kinds that can be drawn, in the order of preference. */
    static List<PictureKind> kindsFor(List<SettledItemForTeaching> examples, SettledItemForTeaching inView) {
        return Stream.of(PictureKind.OF_ONE_RULE, List.of(generalKind(examples, inView)), List.of(PictureKind.values()))
                .flatMap(List::stream)
                .distinct()
                .filter(kind -> of(kind, examples, inView).isPresent())
                .toList();
    }

    /** The same for a whole lesson. None suit it if every item was refused. */
    static List<PictureKind> kindsFor(CalculatedLesson calculated) {
        return calculated.examples().isEmpty()
                ? List.of()
                : kindsFor(calculated.examples(), calculated.examples().get(0));
    }

    /** The picture shown above an item's result. Empty where the chart by month is more useful, or none is needed. */
    static Optional<? extends Picture> ofResult(SettledItemForTeaching example) {
        List<SettledItemForTeaching> alone = List.of(example);
        List<PictureKind> kinds = new ArrayList<>(PictureKind.OF_ONE_RULE);
        if (example.rule() instanceof NetworkGasQualityRule
                && example.inputs().get(NetworkGasQualityRule.DAYS).size() > 1) {
            // The limits are drawn for one day, which would pass for all of them.
            kinds.remove(PictureKind.LIMITS);
        }
        boolean withinMonth =
                example.days().filter(days -> days.byMonth().size() > 1).isEmpty();
        if (withinMonth && example.isPriced()) {
            kinds.add(generalKind(alone, example));
        }
        if (example.rule() instanceof StorageValueRule) {
            kinds.add(PictureKind.COSTS);
        }
        return kinds.stream().flatMap(kind -> of(kind, alone, example).stream()).findFirst();
    }

    private static PictureKind generalKind(List<SettledItemForTeaching> examples, SettledItemForTeaching inView) {
        if (of(PictureKind.TIMELINE, examples, inView).orElse(null) instanceof ItemPeriodTimelinePicture timeline
                && timeline.isEventful()) {
            return PictureKind.TIMELINE;
        }
        // One amount makes a poor bar chart.
        boolean oneAmount = examples.size() == 1 && inView.outcome().lines().size() == 1;
        return oneAmount ? PictureKind.COEFFICIENTS : PictureKind.COSTS;
    }
}
