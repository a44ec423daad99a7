package pl.tariffworkbench.domain.distribution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The values above one limit and up to another, which is included. A limit that is left out leaves that end open.
 */
public record BandLimits(@Nullable Figure above, @Nullable Figure upTo) {

    /** The endings of the ids of a band's two columns. */
    public static final String ABOVE = "-above";

    public static final String UP_TO = "-up-to";

    static BandLimits read(Figures figures, String table, String row, String criterion, List<Unit> units) {
        return of(ending -> figures.findNumber(table, row, criterion + ending)
                .map(found -> DistributionFigureUnitValidator.checkUnit(found, units)));
    }

    /** Builds a band from a function that is given {@link #ABOVE} or {@link #UP_TO} and returns that limit. */
    static BandLimits of(Function<String, Optional<Figure>> limit) {
        return new BandLimits(
                limit.apply(ABOVE).orElse(null), limit.apply(UP_TO).orElse(null));
    }

    /** Splits the range of all values at every limit of some bands. The lowest part comes first. */
    public static List<BandLimits> cutAtLimitsOf(List<BandLimits> bands) {
        Set<Figure> limits = new TreeSet<>(Comparator.comparing(Figure::value));
        bands.forEach(band ->
                Stream.of(band.above, band.upTo).filter(Objects::nonNull).forEach(limits::add));

        List<BandLimits> parts = new ArrayList<>();
        Figure previous = null;
        for (Figure limit : limits) {
            parts.add(new BandLimits(previous, limit));
            previous = limit;
        }
        parts.add(new BandLimits(previous, null));
        return parts;
    }

    /** Whether every value of the other band lies in this one. */
    public boolean covers(BandLimits other) {
        return (above == null || (other.above != null && !above.exceeds(other.above)))
                && (upTo == null || (other.upTo != null && !other.upTo.exceeds(upTo)));
    }

    public boolean contains(Term value) {
        return (above == null || value.exceeds(above)) && (upTo == null || !value.exceeds(upTo));
    }

    public boolean isLimited() {
        return above != null || upTo != null;
    }

    boolean hasLimitsOf(BandLimits other) {
        return same(above, other.above) && same(upTo, other.upTo);
    }

    public Message describe() {
        return describe(above == null ? null : above.quantity(), upTo == null ? null : upTo.quantity());
    }

    /** "above 10 m³/h and up to 65 m³/h". */
    public static Message describe(@Nullable Quantity above, @Nullable Quantity upTo) {
        if (above != null && upTo != null) {
            return Message.of("distribution.band.between", above, upTo);
        }
        if (above != null) {
            return Message.of("distribution.band.above", above);
        }
        return upTo == null ? Message.of("distribution.band.any") : Message.of("distribution.band.upTo", upTo);
    }

    private static boolean same(@Nullable Figure one, @Nullable Figure other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
        return one.value().equals(other.value());
    }
}
