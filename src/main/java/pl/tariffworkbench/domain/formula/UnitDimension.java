package pl.tariffworkbench.domain.formula;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A unit as powers of base units, and its size in those: a grosz is 0.01 of a złoty, and a MWh 1000 kWh. Hours, days,
 * months and years are separate bases, since only the calendar converts between them.
 */
record UnitDimension(Map<Base, Integer> powers, Rational scale) {

    static final UnitDimension PLAIN = new UnitDimension(Map.of(), Rational.ONE);

    enum Base implements CodedEnum {
        ZLOTY,
        KWH,
        CUBIC_METRE,
        METRE,
        HOUR,
        DAY,
        MONTH,
        YEAR;

        UnitDimension unit() {
            return new UnitDimension(Map.of(this, 1), Rational.ONE);
        }

        UnitDimension per(Base other) {
            return unit().times(other.unit().inverse());
        }

        private UnitDimension scaled(long times, long over) {
            return new UnitDimension(Map.of(this, 1), Rational.of(times).dividedBy(Rational.of(over)));
        }
    }

    /** A part of a unit's code: a word, or a quotient in brackets. */
    private static final Pattern PART = Pattern.compile("\\(([^)]*)\\)|[^/]+");

    private static final Map<String, UnitDimension> BY_WORD = Map.ofEntries(
            Map.entry("%", scaledBy(Rational.of(new BigDecimal("0.01")))),
            Map.entry("zł", Base.ZLOTY.unit()),
            Map.entry("gr", Base.ZLOTY.scaled(1, 100)),
            Map.entry("kWh", Base.KWH.unit()),
            Map.entry("MWh", Base.KWH.scaled(1000, 1)),
            Map.entry("MJ", Base.KWH.scaled(10, 36)),
            Map.entry("GJ", Base.KWH.scaled(10_000, 36)),
            Map.entry("kW", Base.KWH.per(Base.HOUR)),
            Map.entry("m³", Base.CUBIC_METRE.unit()),
            Map.entry("m", Base.METRE.unit()),
            Map.entry("h", Base.HOUR.unit()),
            Map.entry("d", Base.DAY.unit()),
            Map.entry("day", Base.DAY.unit()),
            Map.entry("month", Base.MONTH.unit()),
            Map.entry("y", Base.YEAR.unit()),
            Map.entry("year", Base.YEAR.unit()));

    private static final Map<Unit, UnitDimension> BY_UNIT = byUnit();

    /** Empty for a unit that no charge is counted in, such as a pressure. */
    static Optional<UnitDimension> of(Unit unit) {
        return Optional.ofNullable(BY_UNIT.get(unit));
    }

    static UnitDimension scaledBy(Rational scale) {
        return new UnitDimension(Map.of(), scale);
    }

    UnitDimension times(UnitDimension other) {
        Map<Base, Integer> product = new EnumMap<>(Base.class);
        product.putAll(powers);
        other.powers.forEach((base, power) -> product.merge(base, power, Integer::sum));
        product.values().removeIf(power -> power == 0);
        return new UnitDimension(product, scale.times(other.scale));
    }

    UnitDimension inverse() {
        Map<Base, Integer> inverted = new EnumMap<>(Base.class);
        powers.forEach((base, power) -> inverted.put(base, -power));
        return new UnitDimension(inverted, Rational.ONE.dividedBy(scale));
    }

    /** The base units, such as "zł·h/month". The scale is left out. */
    Message describe() {
        Optional<Message> above = product(1);
        return product(-1)
                .map(below -> Message.of("formula.unit.per", above.isPresent() ? above.get() : "1", below))
                .or(() -> above)
                .orElse(Message.of("formula.unit.none"));
    }

    private Optional<Message> product(int sign) {
        return Arrays.stream(Base.values())
                .filter(base -> sign * powers.getOrDefault(base, 0) > 0)
                .map(base -> raised(base, sign * powers.getOrDefault(base, 0)))
                .reduce((first, second) ->
                        Message.of(sign > 0 ? "formula.unit.times" : "formula.unit.per", first, second));
    }

    private static Message raised(Base base, int power) {
        Message name = Message.of("formula.unit." + base.code());
        return power == 1 ? name : Message.of("formula.unit.power", name, power);
    }

    private static Map<Unit, UnitDimension> byUnit() {
        Map<Unit, UnitDimension> known = new EnumMap<>(Unit.class);
        for (Unit unit : Unit.values()) {
            parse(unit.code()).ifPresent(dimension -> known.put(unit, dimension));
        }
        return known;
    }

    /** The first part of a code is divided by all the others. */
    private static Optional<UnitDimension> parse(String code) {
        UnitDimension result = PLAIN;
        Matcher part = PART.matcher(code);
        while (part.find()) {
            Optional<UnitDimension> next =
                    part.group(1) == null ? Optional.ofNullable(BY_WORD.get(part.group())) : parse(part.group(1));
            if (next.isEmpty()) {
                return Optional.empty();
            }
            result = result.times(part.start() == 0 ? next.get() : next.get().inverse());
        }
        return Optional.of(result);
    }
}
