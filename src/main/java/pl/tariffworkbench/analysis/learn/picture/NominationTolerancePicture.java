package pl.tariffworkbench.analysis.learn.picture;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.network.NetworkCode;
import pl.tariffworkbench.domain.network.NominationDeviationRule;
import pl.tariffworkbench.domain.network.SharedDailyChargeFields;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;

/** The quantity taken each day, compared with the tolerance round the nomination. */
public record NominationTolerancePicture(Quantity tolerance, List<Day> days) implements Picture {

    /** One gas day. Its quantities are in m³. */
    public record Day(
            LocalDate date,
            Rational nominated,
            Rational least,
            Rational most,
            Rational taken,
            Money charge,
            LessonResultKeys keys) {}

    static Optional<NominationTolerancePicture> of(SettledItemForTeaching example) {
        if (!(example.rule() instanceof NominationDeviationRule)) {
            return Optional.empty();
        }
        NetworkCode code = new NetworkCode(example.tariff());
        Map<DayRange, List<Line>> linesByDay = example.outcome().lines().stream()
                .collect(Collectors.groupingBy(line -> requireNonNull(line.period())));

        List<Day> days = new ArrayList<>();
        for (Inputs row : example.inputs().get(NominationDeviationRule.DAYS)) {
            LocalDate date = row.get(SharedDailyChargeFields.DATE);
            Input nominated = row.get(NominationDeviationRule.NOMINATED);
            Term margin = NominationDeviationRule.margin(nominated, code);
            List<Line> lines = linesByDay.getOrDefault(DayRange.of(date), List.of());
            days.add(new Day(
                    date,
                    nominated.value(),
                    nominated.minus(margin).value(),
                    nominated.plus(margin).value(),
                    row.get(NominationDeviationRule.TAKEN).value(),
                    Money.sum(lines, Line::amount),
                    LessonResultKeys.of(example.item(), lines)));
        }
        days.sort(Comparator.comparing(Day::date));
        return Optional.of(
                new NominationTolerancePicture(code.deviationTolerance().quantity(), days));
    }
}
