package pl.tariffworkbench.text.describe;

import java.time.LocalTime;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.DateParser;

/**
 * Fills the placeholders of a story, a note, a question or a definition, such as {@code {a input packages}}. The first
 * word names an item or a tariff version, and the second what is wanted of it. Other text in braces stays as it is.
 */
public final class LessonPlaceholderFiller {
    /** Stands for a figure that the present inputs do not have. */
    public static final String MISSING = "…";

    private static final Pattern PLACEHOLDER = Pattern.compile(
            "\\{([^ {}]+) (input|symbol|result|cell|clock|period|hours|volume|tariff)(?: ([^|{}]+))?(?:\\|([^{}]*))?}");
    private static final Pattern IN_ROW = Pattern.compile("(\\w+)\\[([1-9][0-9]{0,5})]\\.(\\w+)");
    private static final int ADDRESS_PARTS = 3;
    private static final int LAST_HOUR = 23;

    /** The text that replaces a placeholder, and the number that decides the form of a noun after it. */
    private record Replacement(String text, Optional<Rational> number) {}

    private final List<SettledItemForTeaching> examples;
    private final TariffLibrary library;
    private final Vat vat;
    private final Texts texts;

    public LessonPlaceholderFiller(List<SettledItemForTeaching> examples, TariffLibrary library, Texts texts) {
        this(examples, library, Vat.STANDARD, texts);
    }

    public LessonPlaceholderFiller(CalculatedLesson calculated, Texts texts) {
        this(
                calculated.examples(),
                calculated.calculator().library(),
                calculated.lesson().document().vat(),
                texts);
    }

    private LessonPlaceholderFiller(
            List<SettledItemForTeaching> examples, TariffLibrary library, Vat vat, Texts texts) {
        this.vat = vat;
        this.examples = examples;
        this.library = library;
        this.texts = texts;
    }

    public String fill(Phrase template) {
        return PLACEHOLDER
                .matcher(texts.of(template))
                .replaceAll(found -> Matcher.quoteReplacement(replacement(found)));
    }

    private String replacement(MatchResult found) {
        String detail = Objects.requireNonNullElse(found.group(3), "").strip();
        String forms = found.group(4);
        try {
            return resolve(found.group(1), found.group(2), detail)
                    .flatMap(value -> forms == null
                            ? Optional.of(value.text())
                            : value.number().map(number -> texts.language().formFor(number, forms)))
                    .orElse(MISSING);
        } catch (RefusalException unknownFigure) {
            return MISSING;
        }
    }

    private Optional<Replacement> resolve(String owner, String kind, String detail) {
        Optional<SettledItemForTeaching> example = examples.stream()
                .filter(candidate -> candidate.item().id().equals(owner))
                .findFirst();
        Optional<Figures> tariff = example.map(SettledItemForTeaching::tariff)
                .or(() -> library.find(owner).map(Figures::of));
        return switch (kind) {
            case "tariff" -> tariff.map(figures -> words(figures.version().name()));
            case "cell" ->
                tariff.flatMap(figures -> cell(figures, detail, example)).map(cell -> of(cell.quantity()));
            case "clock" ->
                tariff.flatMap(figures -> cell(figures, detail, example))
                        .map(hour -> inWords(LocalTime.of(hour.countBetween(0, LAST_HOUR), 0)));
            default -> example.flatMap(found -> ofItem(found, kind, detail));
        };
    }

    private Optional<Replacement> ofItem(SettledItemForTeaching example, String kind, String detail) {
        return switch (kind) {
            case "input" -> input(LessonInputLookup.of(example), detail);
            case "symbol" -> example.symbol(detail).map(symbol -> of(symbol.quantity()));
            case "result" -> result(example, detail);
            case "period" -> example.days().map(this::inWords);
            case "hours" -> example.time().map(time -> of(Quantity.of(time.hours(), Unit.HOUR)));
            default -> example.packedVolume().map(this::of);
        };
    }

    /** The figure at {@code table/row/column}. A row written {@code $field} is the one that this input names. */
    private static Optional<Figure> cell(Figures tariff, String address, Optional<SettledItemForTeaching> example) {
        int first = address.indexOf('/');
        int last = address.lastIndexOf('/');
        if (address.split("/", -1).length < ADDRESS_PARTS) {
            return Optional.empty();
        }
        String row = address.substring(first + 1, last);
        Optional<String> rowId = row.startsWith("$")
                ? example.flatMap(found -> LessonInputLookup.of(found).find(row.substring(1), String.class))
                : Optional.of(row);
        return rowId.flatMap(id -> tariff.findNumber(address.substring(0, first), id, address.substring(last + 1)));
    }

    private Optional<Replacement> input(LessonInputLookup given, String path) {
        Matcher inRow = IN_ROW.matcher(path);
        if (inRow.matches()) {
            return given.row(inRow.group(1), Integer.parseInt(inRow.group(2)))
                    .flatMap(row -> input(row, inRow.group(3)));
        }
        int dot = path.indexOf('.');
        if (dot > 0) {
            return given.number(path.substring(0, dot), path.substring(dot + 1)).map(number -> of(number.quantity()));
        }
        return given.field(path)
                .flatMap(field -> given.inputs().find(field).flatMap(value -> read(field, value, given.inputs())));
    }

    private Optional<Replacement> read(Field<?> field, Object value, Inputs inputs) {
        if (value instanceof Input number) {
            return Optional.of(of(number.quantity()));
        }
        if (field.kind() instanceof ChoiceFieldKind<?> choice) {
            return choice.choices().apply(inputs).stream()
                    .filter(offered -> offered.value().equals(value))
                    .findFirst()
                    .map(chosen -> inWords(chosen.label()));
        }
        boolean single = value instanceof String || value instanceof TemporalAccessor;
        return single ? Optional.of(inWords(value)) : Optional.empty();
    }

    private Optional<Replacement> result(SettledItemForTeaching example, String name) {
        Totals totals = Totals.of(vat, new Settlement(example.item(), example.outcome()));
        return switch (name) {
            case "net" -> Optional.of(of(totals.net().quantity()));
            case "vat" -> Optional.of(of(totals.vat().quantity()));
            case "gross" -> Optional.of(of(totals.gross().quantity()));
            default -> ruleResult(example.outcome(), name);
        };
    }

    private Optional<Replacement> ruleResult(Outcome.Settled outcome, String name) {
        return outcome.results()
                .find(name)
                .map(texts::value)
                .map(text -> DateParser.parse(text).found().map(this::inWords).orElse(words(text)));
    }

    private Replacement of(Quantity quantity) {
        return new Replacement(texts.quantity(quantity), Optional.of(quantity.value()));
    }

    private Replacement inWords(Object argument) {
        return words(texts.get("core.itself", argument));
    }

    private static Replacement words(String text) {
        return new Replacement(text, Optional.empty());
    }
}
