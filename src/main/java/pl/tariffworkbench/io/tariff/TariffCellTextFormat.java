package pl.tariffworkbench.io.tariff;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.editing.EnteredCellValue;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.json.JsonWriter;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.ArithmeticParser;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;
import pl.tariffworkbench.text.parse.UnitParser;

/** Formats a tariff's cell as text and parses typed text, for both the editor and the workbook. */
public record TariffCellTextFormat(Texts texts) {

    public static final String UNKNOWN = "?";

    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))");

    public String write(Optional<TariffCell> cell, TariffColumn column) {
        if (cell.isEmpty()) {
            return "";
        }
        Value value = cell.get().value();
        return value == null ? UNKNOWN : write(value, column, texts);
    }

    /** The texts of the column's drop-down; none for a column of numbers or free text. */
    public List<String> choices(TariffColumn column) {
        return offered(column).stream()
                .map(value -> write(value, column, texts))
                .toList();
    }

    /**
     * The number parser for a block of texts. A text such as 0,864 shows that the comma in 1,856 beside it is a decimal
     * mark too, in either language.
     */
    public NumberParser numbersFor(List<String> block) {
        boolean commas = block.stream()
                .map(text -> ParsedNumberAndUnit.of(text)
                        .map(ParsedNumberAndUnit::number)
                        .orElse(text))
                .anyMatch(DECIMAL_COMMA.asMatchPredicate());
        return NumberParser.forTyping(commas ? Language.POLISH : texts.language());
    }

    /** The column with the cell's own unit, which may differ from the column's. */
    public static TariffColumn inUnitOf(Optional<TariffCell> cell, TariffColumn column) {
        return cell.map(found -> column.withUnit(found.unit())).orElse(column);
    }

    public Parsed<EnteredCellValue> read(String typed, TariffColumn column) {
        return read(typed, column, numbersFor(List.of()));
    }

    public Parsed<EnteredCellValue> read(String typed, TariffColumn column, NumberParser numbers) {
        String text = typed.replace(NumberFormatter.NO_BREAK_SPACE, ' ').strip();

        if (text.isEmpty()
                || LenientNameMatcher.fold(text).equals("-")
                || (column.type() == TariffColumn.Type.NUMBER && ParsedNumberAndUnit.isBlankMark(text))) {
            return Parsed.of(new EnteredCellValue.Blank());
        }
        if (text.equals(UNKNOWN)) {
            return Parsed.of(new EnteredCellValue.Unknown());
        }
        if (column.type() == TariffColumn.Type.NUMBER) {
            return number(text, column, numbers).map(number -> new EnteredCellValue.Given(Value.of(number)));
        }
        if (offered(column).isEmpty()) {
            return given(Value.of(text));
        }
        return offered(column).stream()
                .filter(value -> spellings(value, column)
                        .map(LenientNameMatcher::fold)
                        .anyMatch(LenientNameMatcher.fold(text)::equals))
                .findFirst()
                .map(TariffCellTextFormat::given)
                .orElseGet(() -> Parsed.failure(Message.of("core.input.notOffered", text, choices(column))));
    }

    /** Parses a number, perhaps followed by the column's unit, or arithmetic that starts with {@code =}. */
    private Parsed<BigDecimal> number(String text, TariffColumn column, NumberParser numbers) {
        if (text.startsWith("=")) {
            return ArithmeticParser.parse(text.substring(1), numbers);
        }
        Optional<ParsedNumberAndUnit> figure = ParsedNumberAndUnit.of(text);
        Optional<Unit> otherUnit = figure.flatMap(ParsedNumberAndUnit::unit)
                .filter(unit -> !UnitParser.canStandFor(unit, column.unit()) || isMisleading(unit));
        if (otherUnit.isPresent() && otherUnit.get() != column.unit()) {
            return Parsed.failure(Message.of(
                    "paste.otherUnit", text, texts.unit(column.unit()).isEmpty() ? "–" : texts.unit(column.unit())));
        }
        return numbers.parse(figure.map(ParsedNumberAndUnit::number).orElse(text));
    }

    /** These look like short forms of a capacity rate's unit, but are themselves units of a rate for gas. */
    private static boolean isMisleading(Unit shortForm) {
        return Set.of(Unit.GROSZ_PER_KWH, Unit.PLN_PER_KWH, Unit.PLN_PER_M3).contains(shortForm);
    }

    private static Parsed<EnteredCellValue> given(Value value) {
        return Parsed.of(new EnteredCellValue.Given(value));
    }

    private static List<Value> offered(TariffColumn column) {
        return column.type() == TariffColumn.Type.FLAG
                ? List.of(Value.of(true), Value.of(false))
                : column.choices().stream().<Value>map(Value::of).toList();
    }

    private static Stream<String> spellings(Value value, TariffColumn column) {
        String code = value instanceof Value.Text text ? text.text() : JsonWriter.oneLine(value);
        return Stream.concat(
                Stream.of(code), Texts.EVERY_LANGUAGE.stream().map(language -> write(value, column, language)));
    }

    private static String write(Value value, TariffColumn column, Texts texts) {
        return value instanceof Value.Text text && !column.choices().isEmpty()
                ? texts.of(TariffColumn.choiceLabel(text.text()))
                : texts.value(value);
    }
}
