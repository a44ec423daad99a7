package pl.tariffworkbench.domain.network;

import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;

/**
 * The times that govern the nominations for one gas day (3.2, 3.3). A submission exactly at a deadline is in time.
 *
 * @param phoneAfter later renominations on the day itself must be phoned in too
 */
public record NominationTimetable(
        HourRange gasDay,
        ZonedDateTime nominationsClose,
        ZonedDateTime nominationsAnswered,
        ZonedDateTime eveningOpens,
        ZonedDateTime eveningCloses,
        ZonedDateTime phoneAfter,
        int leadHours,
        int answerHours) {

    boolean isNomination(ZonedDateTime sent) {
        return !sent.isAfter(nominationsClose);
    }

    boolean isOpenForRenomination(ZonedDateTime sent) {
        boolean inTheEvening = !sent.isBefore(eveningOpens) && !sent.isAfter(eveningCloses);
        boolean onTheDay = !sent.isBefore(startOfHour(0)) && sent.toInstant().isBefore(gasDay.end());
        return inTheEvening || onTheDay;
    }

    /** The start of an hour of the gas day, counted in elapsed hours from 0. */
    public ZonedDateTime startOfHour(int index) {
        return gasDay.start().atZone(GasCalendar.POLAND).plusHours(index);
    }

    /**
     * When the operator considers a submission: all nominations together, renominations at the next full hour. Empty if
     * it was sent outside the allowed times.
     */
    Optional<ZonedDateTime> roundOf(ZonedDateTime sent) {
        if (isNomination(sent)) {
            return Optional.of(nominationsClose);
        }
        return isOpenForRenomination(sent)
                ? Optional.of(sent.truncatedTo(ChronoUnit.HOURS).plusHours(1))
                : Optional.empty();
    }
}
