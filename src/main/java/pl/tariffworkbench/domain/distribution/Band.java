package pl.tariffworkbench.domain.distribution;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
public record Band(@Nullable Figure above, @Nullable Figure upTo) {

    /** The endings of the ids of a band's two columns. */
    public static final String ABOVE = "-above";

    public static final String UP_TO = "-up-to";

    static Band read(Figures figures, String table, String row, String criterion, List<Unit> units) {
        return of(ending -> figures.findNumber(table, row, criterion + ending)
                .map(found -> DistributionFigureUnits.checkUnit(found, units)));
    }

    /** The function gives the limit in the column with an ending. */
    static Band of(Function<String, Optional<Figure>> limit) {
        return new Band(limit.apply(ABOVE).orElse(null), limit.apply(UP_TO).orElse(null));
    }

    public boolean contains(Term value) {
        return (above == null || value.exceeds(above)) && (upTo == null || !value.exceeds(upTo));
    }

    public boolean isLimited() {
        return above != null || upTo != null;
    }

    boolean hasLimitsOf(Band other) {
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
