package pl.tariffworkbench.io.portfolio;

import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.EXPECT;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.ID;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.RESULTS;

import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.distribution.DistributionBillFields;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.CellDateTime;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.cells.DateCellSplitter;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.tariff.paste.TariffAreaNameMatcher;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.FieldValueTextConverter;
import pl.tariffworkbench.text.parse.MonthAndDateTimeParser;
import pl.tariffworkbench.text.parse.NumberParser;

/** Parses the cells of one column into values of one field. It checks only the format; the rule checks the value. */
final class PortfolioCellParser {

    private static final FieldValueTextConverter TYPED =
            new FieldValueTextConverter(new Texts(Language.ENGLISH), new NumberParser(""));
    private static final Pattern PAIR = Pattern.compile("(.+?) ?[=:] ?([^=:]+)");
    private static final Pattern PAIR_SEPARATOR = Pattern.compile(" ?[;|] ?");
    private static final Duration LAST_MINUTE = Duration.ofDays(1).minusMinutes(1);
    private static final int MOST_CACHED = 5000;

    private final NumberAndDateCellReader cells;
    private final int column;
    private final PortfolioColumnTarget target;
    private final String headingUnit;
    private final Map<RawCell, Value> cache = new HashMap<>();

    PortfolioCellParser(NumberAndDateCellReader cells, int column, String heading, PortfolioColumnTarget target) {
        this.cells = cells;
        this.column = column;
        this.target = target;
        this.headingUnit = HeadingAndUnitNormalizer.unitOf(heading);
    }

    int column() {
        return column;
    }

    PortfolioColumnTarget target() {
        return target;
    }

    /** The inputs are those read so far, on which units and choices depend. */
    Value read(RawCell cell, Supplier<Inputs> inputs) throws UnreadableCellException {
        FieldKind<?> ofOneValue = target.kind() instanceof ListFieldKind<?> list ? list.element() : target.kind();
        if (ofOneValue instanceof NumberFieldKind number) {
            checkUnits(cell, number, inputs);
        }
        Value value = cache.get(cell);
        if (value != null) {
            return value;
        }
        if (target.kind() instanceof ChoiceFieldKind<?> choice) {
            Optional<Value> chosen = chosen(cell, choice, inputs.get());
            if (chosen.isPresent()) {
                return cached(cell, chosen.get());
            }
            // An unknown choice is passed on, since the rule's refusal explains it best.
            return Value.of(areaOfCity(cell, choice, inputs.get()).orElse(cell.text()));
        }
        Value read = target.path().contains(RESULTS.name()) ? result(cell) : valueOf(cell, inputs);
        return target.kind() instanceof MapFieldKind<?, ?> || target.isIn(ID) ? read : cached(cell, read);
    }

    private Value cached(RawCell cell, Value value) {
        if (cache.size() < MOST_CACHED) {
            cache.put(cell, value);
        }
        return value;
    }

    private Value valueOf(RawCell cell, Supplier<Inputs> inputs) throws UnreadableCellException {
        FieldKind<?> kind = target.kind();
        String text = NumberAndDateCellReader.text(cell);
        return switch (kind.type()) {
            case TEXT -> Value.of(text);
            case NUMBER -> Value.of(target.isIn(EXPECT) ? cells.amount(cell, column) : cells.number(cell, column));
            case DAY -> Value.of(day(cell));
            case MONTH -> Value.of(cells.month(cell, column).toString());
            case MOMENT -> Value.of(moment(cell));
            case MAP -> isJson(text) ? json(text) : pairs(text, (MapFieldKind<?, ?>) kind, inputs);
            case FLAG, CHOICE, LIST, GROUP -> isJson(text) ? json(text) : typed(kind, text, inputs);
        };
    }

    private static Value typed(FieldKind<?> kind, String text, Supplier<Inputs> inputs) throws UnreadableCellException {
        if (!FieldValueTextConverter.fitsOneLine(kind)) {
            throw new UnreadableCellException("import.cell.nested", Value.of(text));
        }
        return UnreadableCellException.orThrow(TYPED.parse(kind, text, inputs.get()));
    }

    private void checkUnits(RawCell cell, NumberFieldKind kind, Supplier<Inputs> inputs)
            throws UnreadableCellException {
        for (String written : List.of(headingUnit, NumberAndDateCellReader.unitIn(cell))) {
            // Where the unit is undecided, the rule will refuse the field that it depends on.
            Optional<Unit> unit = written.isEmpty()
                    ? Optional.empty()
                    : RefusalException.attempt(() -> kind.unit().apply(inputs.get()));
            if (unit.isPresent() && !HeadingAndUnitNormalizer.isSame(written, unit.get())) {
                throw unit.get() == Unit.NONE
                        ? new UnreadableCellException("import.cell.noUnit", written)
                        : new UnreadableCellException(
                                "table.cell.otherUnit", written, unit.get().code());
            }
        }
    }

    private static Optional<Value> chosen(RawCell cell, ChoiceFieldKind<?> kind, Inputs inputs)
            throws UnreadableCellException {
        String text = NumberAndDateCellReader.text(cell);
        if (cell.type() == RawCell.Type.DATE) {
            throw new UnreadableCellException("import.cell.becameDate", text);
        }
        List<Choice<?>> offered = FieldValueTextConverter.offered(kind, inputs);
        // A Polish spreadsheet writes clause 7.2 as the number 7,2.
        return FieldValueTextConverter.find(offered, text)
                .or(() -> FieldValueTextConverter.find(offered, text.replace(',', '.')))
                .map(choice -> Value.of(choice.code()));
    }

    /** A billing system writes "Poznań" for the area that the tariff calls "Poznański". */
    private Optional<String> areaOfCity(RawCell cell, ChoiceFieldKind<?> kind, Inputs inputs) {
        if (!target.isIn(DistributionBillFields.AREA)) {
            return Optional.empty();
        }
        List<String> areas = FieldValueTextConverter.offered(kind, inputs).stream()
                .map(Choice::code)
                .toList();
        return TariffAreaNameMatcher.among(areas, cell.text().strip());
    }

    /**
     * Only a time that cannot move the day is dropped: 06:00 on the 1st may begin a gas day or end the one before, and
     * 24:00 closes a last day, but is the next date for any other.
     */
    private LocalDate day(RawCell cell) throws UnreadableCellException {
        CellDateTime stamp = cells.stamp(cell, column);
        Duration time = stamp.time() == null ? Duration.ZERO : stamp.time().sinceMidnight();
        boolean isLastDay = target.path().contains(ServicePeriodFields.TO.name());
        boolean endsTheDay = time.compareTo(LAST_MINUTE) >= 0 && (isLastDay || time.toDays() == 0);
        if (!time.isZero() && !endsTheDay) {
            throw new UnreadableCellException("import.cell.hasTime", cell.text());
        }
        return stamp.date();
    }

    private String moment(RawCell cell) throws UnreadableCellException {
        CellDateTime stamp = cells.stamp(cell, column);
        ClockTime time = stamp.time();
        // A spreadsheet holds midnight as a bare date.
        if (time == null ? cell.type() != RawCell.Type.DATE : time.extra()) {
            throw new UnreadableCellException("form.typed.notMoment", cell.text());
        }
        return new MonthAndDateTimeParser.Moment(
                        stamp.local(), Optional.ofNullable(time).map(ClockTime::offset))
                .iso();
    }

    /** Parses a map such as {@code 2013-01 = 1200; 2013-02 = 1100}. */
    private Value pairs(String text, MapFieldKind<?, ?> map, Supplier<Inputs> inputs) throws UnreadableCellException {
        Map<String, Value> entries = new LinkedHashMap<>();
        for (String pair : PAIR_SEPARATOR.splitAsStream(text).toList()) {
            Matcher parts = PAIR.matcher(pair);
            Optional<String> key =
                    parts.matches() ? KnownPortfolioHeadings.keyOf(map, parts.group(1)) : Optional.empty();
            if (key.isEmpty()) {
                throw new UnreadableCellException("import.cell.pairs", Value.of(pair));
            }
            RawCell entry = RawCell.ofText(parts.group(2));
            if (map.entry().kind() instanceof NumberFieldKind number) {
                checkUnits(entry, number, inputs);
            }
            if (entries.put(key.get(), Value.of(cells.number(entry, column))) != null) {
                throw new UnreadableCellException("core.place.problem", key.get(), Message.of("core.input.givenTwice"));
            }
        }
        return new Value.Entries(entries);
    }

    /** An expected result has no declared kind, so it is taken for what it looks like. */
    private Value result(RawCell cell) throws UnreadableCellException {
        String text = NumberAndDateCellReader.text(cell);
        if (isJson(text)) {
            return json(text);
        }
        // A lone letter or digit is more likely a code or a number than a yes or a no.
        Optional<Boolean> flag = text.length() > 1 ? FieldValueTextConverter.yesOrNo(text) : Optional.empty();
        if (flag.isPresent()) {
            return Value.of(flag.get());
        }
        if (cell.type() != RawCell.Type.NUMBER && DateCellSplitter.looksLikeDate(cell) && !text.matches("\\d+")) {
            return Value.of(day(cell));
        }
        return NumberAndDateCellReader.looksLikeNumber(cell) ? Value.of(cells.number(cell, column)) : Value.of(text);
    }

    private static boolean isJson(String text) {
        return text.startsWith("{") || text.startsWith("[");
    }

    private static Value json(String text) throws UnreadableCellException {
        try {
            return JsonReader.parse(text);
        } catch (FileProblem e) {
            throw new UnreadableCellException(e.reason());
        }
    }
}
