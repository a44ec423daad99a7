package pl.tariffworkbench.ui.quote.need;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.entry.EntryFormat;

/** A volume or a capacity as customers say it: "50 GWh", "60 MW", "1.2 GWh/d". Its value is in MWh or MWh/h. */
record GasQuantityEntryFormat(NumberFieldKind kind, Unit unit) implements EntryFormat<BigDecimal> {
    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("([^\\p{L}]+?)\\s*(\\p{L}.*)?");
    private static final Pattern ENERGY_UNIT = Pattern.compile("([kmgt])w(h|h/h|h/d)?");
    private static final String PREFIXES = "kmgt";
    private static final int PLACES_BETWEEN_PREFIXES = 3;
    private static final BigDecimal HOURS_IN_DAY = BigDecimal.valueOf(24);

    /** Capacities are booked in steps of 0.001 MWh/h. */
    static final int CAPACITY_PLACES = 3;

    static GasQuantityEntryFormat of(Field<Input> field, Unit unit) {
        return new GasQuantityEntryFormat((NumberFieldKind) field.kind(), unit);
    }

    @Override
    public Parsed<BigDecimal> parse(String typed, Texts texts) {
        Matcher parts = NUMBER_AND_UNIT.matcher(typed.strip());
        return NUMBER.parse(parts.matches() ? parts.group(1) : typed, texts)
                .flatMap(number -> parts.group(2) == null ? Parsed.of(number) : converted(number, parts.group(2)))
                .checked(kind::problemWith);
    }

    @Override
    public String format(BigDecimal amount, Texts texts) {
        return texts.quantity(Quantity.of(amount, unit));
    }

    private Parsed<BigDecimal> converted(BigDecimal number, String writtenUnit) {
        Matcher written = ENERGY_UNIT.matcher(HeadingAndUnitNormalizer.foldUnit(writtenUnit));
        boolean isVolume = unit == Unit.MWH;
        if (!written.matches() || "h".equals(written.group(2)) != isVolume) {
            return Parsed.failure(Message.of(isVolume ? "need.unit.volume" : "need.unit.capacity", writtenUnit));
        }
        int steps = PREFIXES.indexOf(written.group(1)) - PREFIXES.indexOf('m');
        BigDecimal amount = number.movePointRight(steps * PLACES_BETWEEN_PREFIXES);
        boolean perDay = "h/d".equals(written.group(2));
        return Parsed.of(perDay ? amount.divide(HOURS_IN_DAY, CAPACITY_PLACES, RoundingMode.CEILING) : amount);
    }
}
