package pl.tariffworkbench.analysis.learn.exercise;

import static pl.tariffworkbench.analysis.learn.exercise.TermSelector.figure;
import static pl.tariffworkbench.analysis.learn.exercise.TermSelector.input;
import static pl.tariffworkbench.analysis.learn.exercise.TermSelector.symbol;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.analysis.value.StorageValue;
import pl.tariffworkbench.analysis.value.StorageValueFields;
import pl.tariffworkbench.analysis.value.StorageValueRule;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.Curtailment;
import pl.tariffworkbench.domain.common.CurtailmentCause;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.CurtailedStorageDirection;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.storage.StorageContractTerm;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffLibrary;

/** Exercises on storage. Printed sets are identified by seed, so the random draws and their order must never change. */
final class StorageExercises {
    private static final String TARIFF = "gsp-2018";
    private static final YearMonth FIRST_MONTH = YearMonth.of(2018, 5);
    private static final int MONTHS = 11;
    private static final List<String> FIRM_PACKAGES = List.of("GIM Kawerna 1p", "GIM Sanok 1p", "MZW1p");
    private static final List<YearMonth> CLOCK_CHANGES = List.of(YearMonth.of(2018, 10), YearMonth.of(2019, 3));

    private StorageExercises() {}

    static UnsettledExercise monthHours(SeededRandom random) {
        String group = random.oneOf(List.of("GIM Kawerna 1r", "GIM Sanok 1r", "MZW1r"));
        return booking(monthly(group, random.oneOf(CLOCK_CHANGES))
                .with(StorageBookingFields.WITHDRAWAL, random.between(5, 60)));
    }

    static UnsettledExercise flexible(SeededRandom random) {
        int units = random.between(5, 40);
        return booking(monthly("GIM Kawerna 1pe", random.monthFrom(FIRST_MONTH, MONTHS))
                .with(StorageBookingFields.VOLUME, units * 1000L)
                .with(StorageBookingFields.INJECTION, (long) units * random.between(2, 8), 1)
                .with(StorageBookingFields.WITHDRAWAL, (long) units * random.between(3, 18), 1));
    }

    static UnsettledExercise shortTerm(SeededRandom random) {
        String group = random.oneOf(FIRM_PACKAGES);
        LocalDate first = random.monthFrom(FIRST_MONTH, MONTHS).atDay(random.between(1, 7));
        DayRange weeks = BookingPeriodUnit.WEEKS.period(first, random.between(1, 3));
        return booking(ExerciseInputsBuilder.NONE
                .with(StorageBookingFields.GROUP, group)
                .with(StorageBookingFields.TERM, StorageContractTerm.WEEKLY)
                .during(weeks)
                .with(StorageBookingFields.PACKAGES, random.between(2, 40)));
    }

    static UnsettledExercise rateChange(SeededRandom random) {
        YearMonth month = random.monthFrom(FIRST_MONTH, MONTHS);
        ExerciseInputsBuilder unchanged =
                monthly(random.oneOf(FIRM_PACKAGES), month).with(StorageBookingFields.PACKAGES, random.between(2, 40));
        LocalDate day = month.atDay(random.between(5, 25));
        int hundredths = random.between(103, 120);
        Function<LocalDate, ExerciseInputsBuilder> changedOn = from -> unchanged.withRows(
                StorageBookingFields.CHANGES,
                ExerciseInputsBuilder.NONE
                        .with(RateChangeFields.FROM, from)
                        .with(RateChangeFields.FACTOR, hundredths, 2));
        return booking(changedOn.apply(day))
                .withWrongInputs(unchanged, "exercise.mistake.changeIgnored", day)
                .withWrongInputs(changedOn.apply(month.atDay(1)), "exercise.mistake.changeForWholeMonth", day)
                .withWrongInputs(changedOn.apply(day.plusDays(1)), "exercise.mistake.changeDayLate", day);
    }

    static UnsettledExercise rebate(SeededRandom random) {
        YearMonth month = random.monthFrom(FIRST_MONTH, MONTHS);
        ExerciseInputsBuilder booking =
                monthly(random.oneOf(FIRM_PACKAGES), month).with(StorageBookingFields.PACKAGES, random.between(5, 60));
        ExerciseInputsBuilder cut = ExerciseInputsBuilder.NONE
                .with(Curtailment.START, month.atDay(random.between(2, 15)).atTime(random.between(8, 18), 0))
                .with(Curtailment.HOURS, random.between(24, 120, 12))
                .with(Curtailment.CAUSE, CurtailmentCause.OPERATOR)
                .with(Curtailment.PERCENT, random.oneOf(List.of(20, 25, 30, 50, 60, 75, 80)))
                .with(StorageBookingFields.DIRECTION, CurtailedStorageDirection.WITHDRAWAL);
        TermSelector packageShare =
                figure(tariff -> new StorageTariff(tariff).packageShare(CurtailedStorageDirection.WITHDRAWAL));
        return booking(booking.withRows(StorageBookingFields.CURTAILMENTS, cut))
                .withWrongTerm(packageShare, share -> Term.constant(100), "exercise.mistake.packageShare")
                .withWrongTerm(input(Curtailment.PERCENT), depth -> Term.constant(100), "exercise.mistake.depthOfCut");
    }

    static UnsettledExercise smallerPackage(SeededRandom random, TariffLibrary library) {
        String group = random.oneOf(FIRM_PACKAGES);
        int oldPackages = random.between(2, 30);
        Figure oldSize = packageSize(library, TARIFF, group);
        Figure newSize = packageSize(library, "gsp-2023", group);
        Term volume = oldSize.times(Term.constant(oldPackages));
        long packages = volume.dividedBy(newSize).value().round(0).longValue();
        ExerciseInputsBuilder booking = monthly(group, random.monthFrom(YearMonth.of(2023, 9), 6));
        return UnsettledExercise.of(
                        StorageBookingRule.ID, "gsp-2023", booking.with(StorageBookingFields.PACKAGES, packages))
                .withWrongInputs(
                        booking.with(StorageBookingFields.PACKAGES, oldPackages),
                        "exercise.mistake.oldPackage",
                        oldSize.quantity(),
                        newSize.quantity(),
                        packages);
    }

    /** Withdrawal never limits the trade. Injection does in about half of the questions. */
    static UnsettledExercise value(SeededRandom random) {
        LocalDate winter = FIRST_MONTH.plusMonths(5).atDay(1);
        int summerPrice = random.between(100, 180, 5);
        int volume = random.between(10_000, 30_000, 1000);
        LocalDate summer = FIRST_MONTH.atDay(1);
        ExerciseInputsBuilder store = ExerciseInputsBuilder.NONE
                .during(new DayRange(summer, summer.plusMonths(MONTHS).minusDays(1)))
                .with(StorageValueFields.VOLUME, volume)
                .with(StorageValueFields.INJECTION, random.between(2, 9))
                .with(StorageValueFields.WITHDRAWAL, random.between(10, 20))
                .withRows(
                        StorageValueFields.PRICES,
                        price(summer, summerPrice),
                        price(winter, summerPrice + random.between(20, 90, 5)));
        return UnsettledExercise.of(StorageValueRule.ID, TARIFF, store)
                .asking(ExerciseAnswerSpec.Kind.QUANTITY, StorageValueRule.VALUE.whole())
                .withWrongInputs(
                        store.with(StorageValueFields.INJECTION, volume), "exercise.mistake.filledInTime", winter)
                .withWrongTerm(
                        symbol(StorageValue.PURCHASES_SYMBOL), purchases -> Term.ZERO, "exercise.mistake.noPurchases");
    }

    private static ExerciseInputsBuilder price(LocalDate from, int price) {
        return ExerciseInputsBuilder.NONE
                .with(StorageValueFields.PRICE_FROM, from)
                .with(StorageValueFields.PRICE, price);
    }

    private static Figure packageSize(TariffLibrary library, String version, String group) {
        return Figures.of(library.find(version).orElseThrow())
                .number(StorageTariff.PACKAGES, group, StorageFeeComponent.VOLUME.code());
    }

    private static ExerciseInputsBuilder monthly(String group, YearMonth month) {
        return ExerciseInputsBuilder.NONE
                .with(StorageBookingFields.GROUP, group)
                .with(StorageBookingFields.TERM, StorageContractTerm.MONTHLY)
                .during(DayRange.of(month));
    }

    private static UnsettledExercise booking(ExerciseInputsBuilder inputs) {
        return UnsettledExercise.of(StorageBookingRule.ID, TARIFF, inputs);
    }
}
