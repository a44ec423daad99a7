package pl.tariffworkbench.io.series.time;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.table.RawRow;

/**
 * The rows of a series, each with the instants at which it begins and ends.
 *
 * @param unplaced rows whose time does not exist
 */
public record SeriesTimeline(SeriesResolution step, List<Placed> rows, List<Unplaced> unplaced, List<Message> notes) {

    /** A row, and the time that it covers. */
    public record Placed(TimestampedRow stamped, Instant start, Instant end) {

        public RawRow row() {
            return stamped.row();
        }
    }

    public record Unplaced(RawRow row, Message cause) {}

    /** Counts the times that do not exist, come twice or are missing. The right clock and marking give the fewest. */
    public long mismatches() {
        NavigableSet<Instant> starts = rows.stream().map(Placed::start).collect(Collectors.toCollection(TreeSet::new));
        if (starts.isEmpty()) {
            return unplaced.size();
        }
        Duration length = Duration.between(rows.get(0).start(), rows.get(0).end());
        long spanned = length.isZero()
                ? starts.size()
                : Duration.between(starts.first(), starts.last()).dividedBy(length) + 1;
        // Several meters in one file repeat every hour alike, which says nothing about the clock.
        long copies = Math.max(1, Math.round((double) rows.size() / starts.size()));
        return unplaced.size() + Math.abs(rows.size() - copies * starts.size()) + spanned - starts.size();
    }
}
