package pl.tariffworkbench.domain.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The arithmetic of a bill between two meter readings. A monthly fee is charged in full on the bill that includes the
 * month's first day, so consecutive bills charge each month once. Gas is shared among the parts of the bill in whole
 * units.
 */
public final class ReadingToReadingProration {

    private ReadingToReadingProration() {}

    /** The number of months whose first day is among the days; empty if there is none. */
    public static Optional<CalendarOrCountFact> monthsBegun(DayRange days) {
        int months = Lists.count(days.byMonth(), part -> part.from().getDayOfMonth() == 1);
        return months == 0
                ? Optional.empty()
                : Optional.of(new CalendarOrCountFact(
                        "k", months, Unit.MONTH, Message.of("version.readings.monthsBegun", days)));
    }

    /**
     * Shares a whole quantity among consecutive parts by their days. Each part is rounded half up, and the last one takes
     * the rest.
     */
    public static List<Term.Symbolic> shareByDays(Term.Symbolic total, List<DayRange> parts) {
        if (parts.size() == 1) {
            return List.of(total);
        }
        DayRange whole = new DayRange(parts.get(0).from(), Lists.last(parts).to());

        List<Term.Symbolic> shares = new ArrayList<>();
        for (DayRange part : parts) {
            Term rest = shares.isEmpty() ? total : total.minus(Term.sum(shares));
            Term share = DayAndHourCounts.byDays(total, part, whole).rounded(0);
            if (part.to().equals(whole.to())) {
                share = rest;
            } else if (share.exceeds(rest)) {
                // Several halves rounded up could come to more than a very small total.
                share = share.min(rest);
            }
            shares.add(share.named(
                    total.symbol() + (shares.size() + 1), total.unit(), "distribution.symbol.quantityIn", part));
        }
        return shares;
    }

    public static Notice reading() {
        return Notice.reading("", Message.of("version.readings.reading"));
    }
}
