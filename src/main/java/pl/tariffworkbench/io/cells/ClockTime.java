package pl.tariffworkbench.io.cells;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time of day as meters write it.
 *
 * @param sinceMidnight as written, ignoring clock changes; 24:00 is a whole day
 * @param extra marks the hour that autumn adds, written {@code 2A}
 */
public record ClockTime(
        Duration sinceMidnight,
        Form form,
        boolean extra,
        @Nullable ZoneOffset offset) {

    private static final Pattern SHAPE = Pattern.compile(
            "(?i)(?<hour>\\d{1,2})(?<extra>A(?!M))?"
                    + "(?:[:.](?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d)(?:[.,]\\d{1,9})?)?)?(?<late>A(?!M))? ?(?<half>[AP]M)?"
                    + "(?: ?(?:UTC|GMT)?(?<sign>[-–+]) ?(?<hours>\\d{1,2})(?::?(?<minutes>[0-5]\\d))?| ?(?<zone>Z|UTC|GMT|CES?T))?");

    private static final int HOURS_IN_DAY = 24;
    private static final int HOURS_IN_LONGEST_DAY = 25;
    private static final int NOON = 12;
    private static final int LARGEST_OFFSET = 14;

    public enum Form {
        /** {@code 7} */
        NUMBER,
        /** {@code 07:00} */
        CLOCK,
        /** {@code 07:00-08:00}, of which the start is kept. */
        RANGE
    }

    public static Optional<ClockTime> parse(String text) {
        Matcher parts = SHAPE.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int hour = number(parts, "hour");
        String half = parts.group("half");
        if (half != null) {
            if (hour > NOON) {
                return Optional.empty();
            }
            hour = hour % NOON + (half.equalsIgnoreCase("PM") ? NOON : 0);
        }
        Duration time =
                Duration.ofHours(hour).plusMinutes(number(parts, "minute")).plusSeconds(number(parts, "second"));
        boolean extra = parts.group("extra") != null || parts.group("late") != null;
        Form form = parts.group("minute") == null && half == null ? Form.NUMBER : Form.CLOCK;
        if (time.compareTo(Duration.ofHours(form == Form.NUMBER ? HOURS_IN_LONGEST_DAY : HOURS_IN_DAY)) > 0) {
            return Optional.empty();
        }

        String sign = parts.group("sign");
        if (sign == null) {
            return Optional.of(new ClockTime(time, form, extra, offsetOf(parts.group("zone"))));
        }
        int hours = number(parts, "hours");
        if (!sign.equals("+") && parts.group("second") == null) {
            Duration end = Duration.ofHours(hours).plusMinutes(number(parts, "minutes"));
            long minutes = Math.floorMod(
                    end.minus(time).toMinutes(), Duration.ofDays(1).toMinutes());
            return minutes > 0 && minutes <= Duration.ofHours(1).toMinutes()
                    ? Optional.of(new ClockTime(time, Form.RANGE, extra, null))
                    : Optional.empty();
        }
        if (hours > LARGEST_OFFSET) {
            return Optional.empty();
        }
        int direction = sign.equals("+") ? 1 : -1;
        return Optional.of(new ClockTime(
                time, form, extra, ZoneOffset.ofHoursMinutes(direction * hours, direction * number(parts, "minutes"))));
    }

    public int hour() {
        return Math.toIntExact(sinceMidnight.toHours());
    }

    public int minute() {
        return sinceMidnight.toMinutesPart();
    }

    public ClockTime at(Duration newSinceMidnight, Form newForm) {
        return new ClockTime(newSinceMidnight, newForm, extra, offset);
    }

    private static @Nullable ZoneOffset offsetOf(@Nullable String zone) {
        if (zone == null) {
            return null;
        }
        return switch (zone.toUpperCase(Locale.ROOT)) {
            case "CET" -> ZoneOffset.ofHours(1);
            case "CEST" -> ZoneOffset.ofHours(2);
            default -> ZoneOffset.UTC;
        };
    }

    private static int number(Matcher parts, String name) {
        String digits = parts.group(name);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
