package pl.tariffworkbench.analysis.cheapest;

import java.util.List;
import java.util.stream.Stream;

/** A branch of the search: {@code sign × measure ≥ floor}. */
record Limit(Measure measure, int sign, double floor) {
    static Limit atLeast(Measure measure, double least) {
        return new Limit(measure, 1, least);
    }

    static Limit atMost(Measure measure, double most) {
        return new Limit(measure, -1, -most);
    }

    double given(Lot lot) {
        return sign * measure.of(lot);
    }

    /** The limits with this one, which takes the place of any looser one like it. */
    List<Limit> addedTo(List<Limit> limits) {
        return Stream.concat(
                        limits.stream().filter(other -> other.sign != sign || !other.measure.equals(measure)),
                        Stream.of(this))
                .toList();
    }
}
