package pl.tariffworkbench.analysis.learn.picture;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.network.NetworkCode;
import pl.tariffworkbench.domain.network.NominationApprover;
import pl.tariffworkbench.domain.network.NominationRule;
import pl.tariffworkbench.domain.network.NominationStatus;
import pl.tariffworkbench.domain.network.NominationTimetable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;

/**
 * The hourly profiles submitted for one gas day, with the hourly limits.
 *
 * @param hours the start of each real hour of the day
 */
public record HourlyNominationsPicture(List<ZonedDateTime> hours, List<Series> series, List<Input> limits)
        implements Picture {

    /**
     * One submission.
     *
     * @param values in m³; a rejected profile may have more or fewer than the day has hours
     * @param stands whether it is the profile in force after all submissions
     */
    public record Series(
            Phrase label, List<Rational> values, NominationStatus status, boolean stands, LessonResultKeys keys) {

        public ColourRole colour() {
            return ColourRole.of(status);
        }
    }

    static Optional<HourlyNominationsPicture> of(SettledItemForTeaching example) {
        if (!(example.rule() instanceof NominationRule)
                || example.inputs().all(NominationRule.SUBMISSIONS).isEmpty()) {
            return Optional.empty();
        }
        NominationApprover day = NominationRule.process(example.inputs(), new NetworkCode(example.tariff()));

        List<Series> series = new ArrayList<>();
        for (NominationApprover.Decision decision : day.decisions()) {
            NominationApprover.Submission submission = decision.submission();
            series.add(new Series(
                    Message.of("picture.nomination.submission", submission.row()),
                    submission.hours().stream().map(Input::value).toList(),
                    decision.status(),
                    day.standing().equals(Optional.of(submission)),
                    example.keysOf(NominationRule.statusOf(submission))));
        }

        NominationTimetable timetable = day.deadlines();
        List<ZonedDateTime> hours = IntStream.range(0, (int) timetable.gasDay().hours())
                .mapToObj(timetable::startOfHour)
                .toList();
        List<Input> limits =
                day.ceilings().stream().map(NominationApprover.Ceiling::most).toList();
        return Optional.of(new HourlyNominationsPicture(hours, series, limits));
    }
}
