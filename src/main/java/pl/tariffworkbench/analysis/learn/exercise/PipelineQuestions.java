package pl.tariffworkbench.analysis.learn.exercise;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.distribution.Criterion;
import pl.tariffworkbench.domain.distribution.DistributionGroup;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.GroupRule;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.Message;

/** Questions on transit and distribution. A room relies on its seed, so the draws and their order never change. */
final class PipelineQuestions {
    private static final String DISTRIBUTION = "wsg-2013";
    private static final YearMonth TRANSIT_YEAR = YearMonth.of(2016, 1);
    private static final YearMonth DISTRIBUTION_YEAR = YearMonth.of(2013, 1);
    private static final int DISTRIBUTION_MONTHS = 9;
    private static final List<LocalDate> CLOCK_CHANGE_EVES =
            List.of(LocalDate.of(2016, 3, 26), LocalDate.of(2016, 10, 29));

    private PipelineQuestions() {}

    static Question gasDay(SeededRandom dice) {
        return transit(capacity(dice, "within-day")
                .with("start", dice.oneOf(CLOCK_CHANGE_EVES).atTime(dice.between(12, 23), 0)));
    }

    static Question transitProduct(SeededRandom dice) {
        YearMonth month = dice.monthFrom(TRANSIT_YEAR, 12);
        DayRange days = DayRange.ofDays(month.atDay(dice.between(1, 20)), dice.between(2, 5));
        return transit(capacity(dice, "day").during(days))
                .mistaking("Nd", divisor -> Term.constant(month.lengthOfMonth()), "exercise.mistake.dayDivisor")
                .mistaking("d", count -> Term.ONE, "exercise.mistake.oneDay");
    }

    static Question interruptible(SeededRandom dice) {
        YearMonth month = dice.monthFrom(TRANSIT_YEAR, 12);
        Values stop = Values.NONE
                .with("start", month.atDay(dice.between(2, 12)).atTime(dice.between(8, 18), 0))
                .with("hours", dice.between(20, 200, 4))
                .with("cause", "interruption")
                .with("percent", 100);
        return transit(capacity(dice, "month")
                        .during(DayRange.of(month))
                        .with("firmness", "interruptible")
                        .withRows("curtailments", stop))
                .mistaking("D", coefficient -> Term.ONE, "exercise.mistake.noD")
                .mistaking("D", Term.ONE::minus, "exercise.mistake.invertedD");
    }

    /** The quantity lies on a limit of its band, or just past it, where people slip. */
    static Question group(SeededRandom dice, TariffLibrary library) {
        DistributionTariff tariff =
                DistributionTariff.of(library.find(DISTRIBUTION).orElseThrow());
        DistributionGroup group = tariff.group(dice.oneOf(List.of("W-1.1", "W-2.1", "W-3.6")));
        Figure limit = requireNonNull(tariff.band(group, Criterion.ANNUAL).upTo());
        long onLimit = limit.number().longValue();
        boolean past = dice.between(0, 2) == 0;
        Values point = Values.NONE
                .with("gas", "E")
                .with("pressure", dice.between(1, 4), 1)
                .with("capacity", dice.between(4, 10));
        Values inputs = point.with("annual", past ? onLimit + dice.between(1, 40) : onLimit);
        return Question.of(GroupRule.ID, DISTRIBUTION, inputs)
                .asking(AnswerSpec.Kind.GROUP, "group")
                .misread(
                        point.with("annual", past ? onLimit : onLimit + 1),
                        Message.of(past ? "exercise.mistake.pastLimit" : "exercise.mistake.onLimit", limit.quantity()))
                .misread(inputs.with("gas", "Lw"), Message.of("exercise.mistake.otherGas"));
    }

    static Question bill(SeededRandom dice) {
        YearMonth month = dice.monthFrom(DISTRIBUTION_YEAR, DISTRIBUTION_MONTHS);
        int capacity = dice.between(70, 600, 10);
        Values inputs = Values.NONE
                .with("group", "W-6")
                .during(DayRange.of(month))
                .with("capacity", capacity)
                .with("quantities", Values.NONE.with(month.toString(), (long) capacity * dice.between(150, 450, 10)));
        return Question.of("distribution.supply", DISTRIBUTION, inputs)
                .mistaking("T", hours -> Term.ONE, "exercise.mistake.noHours");
    }

    static Question overrun(SeededRandom dice) {
        int capacity = dice.between(100, 500, 10);
        Values inputs = Values.NONE
                .with("group", "W-6")
                .with("month", dice.monthFrom(DISTRIBUTION_YEAR, DISTRIBUTION_MONTHS))
                .with("capacity", capacity)
                .with("peak", capacity + dice.between(5, 90));
        return Question.of("distribution.overrun", DISTRIBUTION, inputs)
                .mistaking("T", hours -> Term.ONE, "exercise.mistake.overrunOneHour")
                .mistaking("M", booked -> Term.ZERO, "exercise.mistake.wholePeak");
    }

    private static Values capacity(SeededRandom dice, String product) {
        return Values.NONE
                .with("point", dice.oneOf(List.of("Kondratki", "PWP", "Mallnow")))
                .with("product", product)
                .with("capacity", dice.between(100_000, 900_000, 50_000));
    }

    private static Question transit(Values inputs) {
        return Question.of("transit.capacity", "sgt-2016", inputs);
    }
}
