package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.cells.Headings;

/** What a series' values are measured in. */
public enum SeriesUnit implements Coded {
    KWH("kWh", Measure.ENERGY, 0),
    MWH("MWh", Measure.ENERGY, 3),
    GWH("GWh", Measure.ENERGY, 6),
    M3("m³", Measure.VOLUME, 0),
    THOUSAND_M3("tys. m³", Measure.VOLUME, 3),
    KWH_PER_HOUR("kWh/h", Measure.ENERGY, 0),
    MWH_PER_HOUR("MWh/h", Measure.ENERGY, 3),
    M3_PER_HOUR("m³/h", Measure.VOLUME, 0),
    /** A concentration, a temperature or a price: it is neither converted nor added up. */
    OTHER("", Measure.OTHER, 0);

    private static final int PLACES_OF_VOLUME = 3;

    private enum Measure {
        ENERGY,
        VOLUME,
        OTHER
    }

    private final String symbol;
    private final Measure measure;
    private final int powerOfTen;

    SeriesUnit(String symbol, Measure measure, int powerOfTen) {
        this.symbol = symbol;
        this.measure = measure;
        this.powerOfTen = powerOfTen;
    }

    /** A day's amount is often written as a rate: in a daily series, kWh/d is kWh. */
    static Optional<SeriesUnit> written(String text, SeriesStep step) {
        String folded = Headings.foldUnit(text).replace("nm3", "m3").replaceFirst("^(tys(?!\\.)|1000)", "tys.");
        String amount = step == SeriesStep.DAY ? folded.replaceFirst("/d$", "") : folded;
        return Stream.of(values())
                .filter(unit -> unit != OTHER && Headings.foldUnit(unit.symbol).equals(amount))
                .findFirst();
    }

    static SeriesUnit of(Unit unit) {
        return written(unit.code(), SeriesStep.HOUR).orElse(OTHER);
    }

    public Phrase label() {
        return switch (this) {
            case OTHER -> Message.of("series.unit.other");
            case THOUSAND_M3 -> Message.of("series.unit.thousand");
            default -> LocalText.verbatim(symbol);
        };
    }

    /** The unit of a sum. An hour at a rate is that amount. */
    public SeriesUnit ofSum() {
        return written(symbol.replace("/h", ""), SeriesStep.HOUR).orElse(OTHER);
    }

    /** Whether values of a step add up. A day's rate may be its mean or its peak, so it gives no quantity. */
    public boolean addsUpBy(SeriesStep step) {
        return this != OTHER && (step == SeriesStep.HOUR || !isRate());
    }

    /** Empty for {@link #OTHER}. */
    String symbol() {
        return symbol;
    }

    boolean isRate() {
        return symbol.endsWith("/h");
    }

    boolean needsCalorificFor(SeriesUnit target) {
        return measure != target.measure && this != OTHER && target != OTHER;
    }

    /** Exact, except that a volume worked out from energy is rounded to the litre. The calorific value is in kWh/m³. */
    BigDecimal convert(BigDecimal value, SeriesUnit target, BigDecimal calorific) {
        BigDecimal base = value.movePointRight(powerOfTen);
        if (needsCalorificFor(target)) {
            base = measure == Measure.VOLUME
                    ? base.multiply(calorific)
                    : base.divide(calorific, PLACES_OF_VOLUME, RoundingMode.HALF_UP);
        }
        BigDecimal converted = base.movePointLeft(target.powerOfTen).stripTrailingZeros();
        return converted.setScale(Math.max(0, converted.scale()));
    }
}
