package pl.tariffworkbench.analysis.learn.picture;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.network.NetworkCode;
import pl.tariffworkbench.domain.network.NominationProcessor;
import pl.tariffworkbench.domain.network.NominationRule;
import pl.tariffworkbench.domain.network.NominationTimetable;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;

/**
 * The hourly profiles submitted for one gas day, with the hourly limits.
 *
 * @param hours the start of each real hour of the day
 */
public record HourlyNominationsPicture(List<ZonedDateTime> hours, List<Series> series, List<Limit> limits)
        implements Picture {

    /**
     * One submission.
     *
     * @param values in m³; a rejected profile may have more or fewer than the day has hours
     * @param stands whether it is the profile in force after all submissions
     */
    public record Series(
            Phrase label,
            List<Rational> values,
            Phrase status,
            ColourRole colour,
            boolean stands,
            LessonResultKeys keys) {}

    public record Limit(Phrase label, Quantity value) {}

    static Optional<HourlyNominationsPicture> of(WorkedExample example) {
        if (!(example.rule() instanceof NominationRule)
                || example.inputs().all(NominationRule.SUBMISSIONS).isEmpty()) {
            return Optional.empty();
        }
        NominationProcessor day = NominationRule.process(example.inputs(), new NetworkCode(example.tariff()));
        Function<Finding.Subject, LessonResultKeys> keys = example.keysBySubject();

        List<Series> series = new ArrayList<>();
        for (NominationProcessor.Decision decision : day.decisions()) {
            NominationProcessor.Submission submission = decision.submission();
            series.add(new Series(
                    Message.of("picture.nomination.submission", submission.row()),
                    submission.hours().stream().map(Input::value).toList(),
                    decision.status().label(),
                    ColourRole.of(decision.status()),
                    day.standing().equals(Optional.of(submission)),
                    keys.apply(NominationRule.statusOf(submission))));
        }

        NominationTimetable timetable = day.deadlines();
        List<ZonedDateTime> hours = IntStream.range(0, (int) timetable.gasDay().hours())
                .mapToObj(timetable::startOfHour)
                .toList();
        List<Limit> limits = day.ceilings().stream()
                .map(ceiling ->
                        new Limit(ceiling.most().meaning(), ceiling.most().quantity()))
                .toList();
        return Optional.of(new HourlyNominationsPicture(hours, series, limits));
    }
}
