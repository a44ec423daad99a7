package pl.tariffworkbench.analysis.learn.exercise;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.BookingRule;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.storage.PeriodUnit;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.Message;

/** Questions on storage. A room relies on its seed, so the draws and their order never change. */
final class StorageQuestions {
    private static final String TARIFF = "gsp-2018";
    private static final YearMonth FIRST_MONTH = YearMonth.of(2018, 5);
    private static final int MONTHS = 11;
    private static final List<String> FIRM_PACKAGES = List.of("GIM Kawerna 1p", "GIM Sanok 1p", "MZW1p");
    private static final List<YearMonth> CLOCK_CHANGES = List.of(YearMonth.of(2018, 10), YearMonth.of(2019, 3));

    private StorageQuestions() {}

    static Question monthHours(SeededRandom dice) {
        String group = dice.oneOf(List.of("GIM Kawerna 1r", "GIM Sanok 1r", "MZW1r"));
        return booking(monthly(group, dice.oneOf(CLOCK_CHANGES)).with("withdrawal", dice.between(5, 60)));
    }

    static Question flexible(SeededRandom dice) {
        int units = dice.between(5, 40);
        return booking(monthly("GIM Kawerna 1pe", dice.monthFrom(FIRST_MONTH, MONTHS))
                .with("volume", units * 1000L)
                .with("injection", (long) units * dice.between(2, 8), 1)
                .with("withdrawal", (long) units * dice.between(3, 18), 1));
    }

    static Question shortTerm(SeededRandom dice) {
        String group = dice.oneOf(FIRM_PACKAGES);
        LocalDate first = dice.monthFrom(FIRST_MONTH, MONTHS).atDay(dice.between(1, 7));
        DayRange weeks = PeriodUnit.WEEKS.period(first, dice.between(1, 3));
        return booking(Values.NONE
                .with("group", group)
                .with("term", "weekly")
                .during(weeks)
                .with("packages", dice.between(2, 40)));
    }

    static Question rateChange(SeededRandom dice) {
        YearMonth month = dice.monthFrom(FIRST_MONTH, MONTHS);
        Values unchanged = monthly(dice.oneOf(FIRM_PACKAGES), month).with("packages", dice.between(2, 40));
        LocalDate day = month.atDay(dice.between(5, 25));
        Values change = Values.NONE.with("from", day).with("factor", dice.between(103, 120), 2);
        return booking(unchanged.withRows("changes", change))
                .misread(unchanged, Message.of("exercise.mistake.changeIgnored", day))
                .misread(
                        unchanged.withRows("changes", change.with("from", month.atDay(1))),
                        Message.of("exercise.mistake.changeForWholeMonth", day))
                .misread(
                        unchanged.withRows("changes", change.with("from", day.plusDays(1))),
                        Message.of("exercise.mistake.changeDayLate", day));
    }

    static Question rebate(SeededRandom dice) {
        YearMonth month = dice.monthFrom(FIRST_MONTH, MONTHS);
        Values booking = monthly(dice.oneOf(FIRM_PACKAGES), month).with("packages", dice.between(5, 60));
        Values cut = Values.NONE
                .with("start", month.atDay(dice.between(2, 15)).atTime(dice.between(8, 18), 0))
                .with("hours", dice.between(24, 120, 12))
                .with("cause", "operator")
                .with("percent", dice.oneOf(List.of(20, 25, 30, 50, 60, 75, 80)))
                .with("direction", "withdrawal");
        return booking(booking.withRows("curtailments", cut))
                .mistaking("Uo", share -> Term.constant(100), "exercise.mistake.packageShare")
                .mistaking("p", depth -> Term.constant(100), "exercise.mistake.depthOfCut");
    }

    static Question smallerPackage(SeededRandom dice, TariffLibrary library) {
        String group = dice.oneOf(FIRM_PACKAGES);
        int oldPackages = dice.between(2, 30);
        Figure oldSize = packageSize(library, TARIFF, group);
        Figure newSize = packageSize(library, "gsp-2023", group);
        long packages = oldSize.times(Term.constant(oldPackages))
                .dividedBy(newSize)
                .value()
                .round(0)
                .longValue();
        Values booking = monthly(group, dice.monthFrom(YearMonth.of(2023, 9), 6));
        return Question.of(BookingRule.ID, "gsp-2023", booking.with("packages", packages))
                .misread(
                        booking.with("packages", oldPackages),
                        Message.of("exercise.mistake.oldPackage", oldSize.quantity(), newSize.quantity(), packages));
    }

    private static Figure packageSize(TariffLibrary library, String version, String group) {
        return Figures.of(library.find(version).orElseThrow())
                .number(StorageTariff.PACKAGES, group, Component.VOLUME.code());
    }

    private static Values monthly(String group, YearMonth month) {
        return Values.NONE.with("group", group).with("term", "monthly").during(DayRange.of(month));
    }

    private static Question booking(Values inputs) {
        return Question.of(BookingRule.ID, TARIFF, inputs);
    }
}
