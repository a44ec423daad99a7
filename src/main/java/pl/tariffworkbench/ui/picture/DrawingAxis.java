package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.picture.DrawingSurface.toDouble;

import java.time.Instant;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.value.Rational;

/** A linear scale that maps values from least to most onto coordinates from start to end. */
record DrawingAxis(double least, double most, double start, double end) {

    static DrawingAxis of(HourRange time, double start, double end) {
        return new DrawingAxis(
                (double) time.start().getEpochSecond(), (double) time.end().getEpochSecond(), start, end);
    }

    /** For columns: zero is at the floor, and the highest value at the top. */
    static DrawingAxis upTo(Stream<Rational> values, double floor, double top) {
        return new DrawingAxis(0, toDouble(values.reduce(Rational.ZERO, Rational::max)), floor, top);
    }

    double at(double value) {
        return most == least ? start : start + (value - least) / (most - least) * (end - start);
    }

    double at(Rational value) {
        return at(toDouble(value));
    }

    double at(Instant moment) {
        return at((double) moment.getEpochSecond());
    }

    double middle(HourRange time) {
        return (at(time.start()) + at(time.end())) / 2;
    }

    double length(HourRange time) {
        return at(time.end()) - at(time.start());
    }
}
