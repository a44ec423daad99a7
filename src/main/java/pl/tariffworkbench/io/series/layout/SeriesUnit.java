package pl.tariffworkbench.io.series.layout;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Decimals;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;

/** The unit of a series' values. */
public enum SeriesUnit implements CodedEnum {
    KWH("kWh", Measure.ENERGY, 1, 1),
    MWH("MWh", Measure.ENERGY, 1_000, 1),
    GWH("GWh", Measure.ENERGY, 1_000_000, 1),
    WH("Wh", Measure.ENERGY, 1, 1_000),
    MJ("MJ", Measure.ENERGY, 10, 36),
    GJ("GJ", Measure.ENERGY, 10_000, 36),
    M3("m³", Measure.VOLUME, 1, 1),
    THOUSAND_M3("tys. m³", Measure.VOLUME, 1_000, 1),
    MILLION_M3("mln m³", Measure.VOLUME, 1_000_000, 1),
    DM3("dm³", Measure.VOLUME, 1, 1_000),
    WH_PER_HOUR("Wh/h", Measure.ENERGY, 1, 1_000),
    KWH_PER_HOUR("kWh/h", Measure.ENERGY, 1, 1),
    MWH_PER_HOUR("MWh/h", Measure.ENERGY, 1_000, 1),
    M3_PER_HOUR("m³/h", Measure.VOLUME, 1, 1),
    /** A concentration, a temperature or a price: it is neither converted nor added up. */
    OTHER("", Measure.OTHER, 1, 1);

    /** Rounds a quotient to the litre, or to the watt-hour. */
    private static final int PLACES_OF_QUOTIENT = 3;

    private static final String THOUSANDS =
            "tys\\.?|tysi\\p{L}+|thousands?|tsd\\.?|(?<=[\\[(x×]|[x×] )1 ?000|1 ?000(?= ?[nd]?m[3³])|10\\^3|10³|'000";
    private static final String MILLIONS = "mln\\.?|milion\\p{L}*|millions?|mio\\.?|10\\^6";

    /** A scale may stand anywhere in a heading, as in "Zużycie w tysiącach [m3]" and "Volume (x10 m3)". */
    private static final Pattern SCALE = Pattern.compile(
            "(?iu)(?<![\\p{L}\\d])(?:(?<thousands>(?:[x×] ?)?(?:" + THOUSANDS + "))|(?<millions>" + MILLIONS
                    + ")|mld|[x×] ?\\d+|10\\^\\d+|(?<=[\\[(])10+(?= ))(?=[^\\p{L}\\d]|[nd]?m[3³]|[kmg]wh|$)");

    private static final Pattern WITHIN_TEXT =
            Pattern.compile("(?iu)(?<![\\p{L}\\d/])(?:[kmg]?wh|[mg]j|[nd]?m[3³])(?: ?/ ?\\p{L}+[3³]?)?(?![\\p{L}\\d])");

    /** Watts and litres are short enough to be something else, unless they are in brackets or stand alone. */
    private static final Pattern SHORT = Pattern.compile("^(W)$|[\\[(](W|l|L|litry|litres|liters)[\\])]");

    private enum Measure {
        ENERGY,
        VOLUME,
        OTHER
    }

    private final String symbol;
    private final Measure measure;

    /** The unit is this fraction of a kWh or of a m³. */
    private final int numerator;

    private final int denominator;

    SeriesUnit(String symbol, Measure measure, int numerator, int denominator) {
        this.symbol = symbol;
        this.measure = measure;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** The unit that a heading or a title names, known or not; empty if there is none. */
    static String writtenIn(String text) {
        Matcher scale = SCALE.matcher(text);
        if (!scale.find()) {
            return unscaledIn(text);
        }
        String unit = unscaledIn(text.substring(0, scale.start()) + " " + text.substring(scale.end()));
        if (unit.isEmpty()) {
            return HeadingAndUnitNormalizer.unitOf(text);
        }
        return (scale.group("thousands") != null ? "tys." : scale.group("millions") != null ? "mln" : scale.group())
                + " " + unit;
    }

    private static String unscaledIn(String text) {
        Matcher brief = SHORT.matcher(text);
        if (brief.find()) {
            return brief.group(brief.group(1) == null ? 2 : 1);
        }
        Matcher within = WITHIN_TEXT.matcher(text);
        String atEnd = HeadingAndUnitNormalizer.isUnit(text) ? text.strip() : HeadingAndUnitNormalizer.unitOf(text);
        return within.find() && within.group().endsWith(atEnd) ? within.group() : atEnd;
    }

    /** Parses a unit. In a daily series kWh/d is read as kWh, since a day's amount is often written as a rate. */
    public static Optional<SeriesUnit> written(String text, boolean daily) {
        String folded = HeadingAndUnitNormalizer.foldUnit(text)
                .replace("nm3", "m3")
                .replaceFirst("^(l|litry|litres|liters)$", "dm3")
                .replaceFirst("^(tys(?!\\.)|1000)", "tys.")
                .replace("tys.kwh", "mwh")
                .replaceFirst("^(mlnkwh|tys\\.mwh)", "gwh")
                .replaceFirst("^([km]?w)$", "$1h/h")
                .replaceFirst("/hh$", "");
        String amount = daily ? folded.replaceFirst("/d$", "") : folded;
        return Stream.of(values())
                .filter(unit -> unit != OTHER
                        && HeadingAndUnitNormalizer.foldUnit(unit.symbol).equals(amount))
                .findFirst();
    }

    public static SeriesUnit of(Unit unit) {
        return written(unit.code(), false).orElse(OTHER);
    }

    public Phrase label() {
        return switch (this) {
            case OTHER -> Message.of("series.unit.other");
            case THOUSAND_M3 -> Message.of("series.unit.thousand");
            case MILLION_M3 -> Message.of("series.unit.million");
            default -> BilingualText.verbatim(symbol);
        };
    }

    /** The unit of a sum of hourly values: kWh for both kWh and kWh/h. */
    public SeriesUnit ofSum() {
        return isRate() ? written(symbol.replace("/h", ""), false).orElse(OTHER) : this;
    }

    /** Empty for {@link #OTHER}. */
    public String symbol() {
        return symbol;
    }

    public boolean isRate() {
        return symbol.endsWith("/h");
    }

    public boolean isEnergy() {
        return measure == Measure.ENERGY;
    }

    public boolean needsCalorificFor(SeriesUnit target) {
        return measure != target.measure && this != OTHER && target != OTHER;
    }

    /**
     * Exact, except that a value from joules is rounded to the watt-hour, and a volume from energy to the litre.
     *
     * @param calorific in kWh/m³
     */
    public BigDecimal convert(BigDecimal value, SeriesUnit target, BigDecimal calorific) {
        BigDecimal base = divided(value.multiply(BigDecimal.valueOf(numerator)), denominator);
        if (needsCalorificFor(target)) {
            base = measure == Measure.VOLUME
                    ? base.multiply(calorific)
                    : base.divide(calorific, PLACES_OF_QUOTIENT, RoundingMode.HALF_UP);
        }
        return Decimals.withoutTrailingZeros(
                divided(base.multiply(BigDecimal.valueOf(target.denominator)), target.numerator));
    }

    private static BigDecimal divided(BigDecimal value, int divisor) {
        BigDecimal by = BigDecimal.valueOf(divisor);
        boolean powerOfTen = by.stripTrailingZeros().unscaledValue().equals(BigInteger.ONE);
        return powerOfTen ? value.divide(by) : value.divide(by, PLACES_OF_QUOTIENT, RoundingMode.HALF_UP);
    }
}
