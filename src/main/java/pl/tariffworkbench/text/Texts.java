package pl.tariffworkbench.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * The product's texts in one language.
 *
 * <p>A key's first segment names its file: {@code storage.term.long} is in {@code texts/storage_en.properties}. In a
 * text, {@code {0}} stands for an argument, and {@code {0|day|days}} for the form of a word that goes with it.
 * Apostrophes need no escaping.
 */
public final class Texts {

    /** The texts of every language, for recognising a word whichever language it was written in. */
    public static final List<Texts> EVERY_LANGUAGE =
            Stream.of(Language.values()).map(Texts::new).toList();

    /** What a user typed is quoted back only this far. */
    private static final int LONGEST_QUOTE = 200;

    private final Language language;
    private final NumberFormatter numbers;
    private final DateFormatter dates;
    private final Map<String, TextTemplate> templates = new ConcurrentHashMap<>();

    public Texts(Language language) {
        this.language = language;
        this.numbers = new NumberFormatter(language);
        this.dates = new DateFormatter(language);
    }

    public Language language() {
        return language;
    }

    public NumberFormatter numbers() {
        return numbers;
    }

    public DateFormatter dates() {
        return dates;
    }

    public String get(String key, Object... arguments) {
        return of(Message.of(key, arguments));
    }

    public String of(Phrase phrase) {
        if (phrase instanceof BilingualText text) {
            return language == Language.POLISH ? text.polish() : text.english();
        }
        Message message = (Message) phrase;
        TextTemplate known = templates.get(message.key());
        TextTemplate template = known != null ? known : templates.computeIfAbsent(message.key(), this::load);
        if (message.arguments().isEmpty()) {
            return template.text();
        }
        return template.filled(placeholder -> {
            Object argument = message.arguments().get(placeholder.argument());
            String forms = placeholder.forms();
            return forms == null ? write(argument) : formFor(argument, forms);
        });
    }

    public String orEmpty(Optional<? extends Phrase> phrase) {
        return phrase.map(this::of).orElse("");
    }

    public String join(String separator, Collection<? extends Phrase> phrases) {
        return phrases.stream().map(this::of).collect(Collectors.joining(separator));
    }

    private TextTemplate load(String key) {
        String area = key.substring(0, key.indexOf('.'));
        return TextTemplate.of(ResourceBundle.getBundle("texts." + area, Locale.forLanguageTag(language.tag()))
                .getString(key));
    }

    /** An amount with its currency: "64 500,00 zł". */
    public String money(Money amount) {
        return quantity(amount.quantity());
    }

    /** With a plus where it is above zero, for differences. */
    public String signed(BigDecimal number, Unit unit) {
        return (number.signum() > 0 ? "+" : "") + quantity(Quantity.of(number, unit));
    }

    public String quantity(Quantity quantity) {
        Unit unit = quantity.unit();
        String number = unit == Unit.PLN ? numbers.amount(quantity.value()) : numbers.of(quantity.value());
        return switch (unit) {
            case NONE -> number;
            case PERCENT -> number + unit.code();
            default -> number + NumberFormatter.NO_BREAK_SPACE + unit(unit, quantity.value());
        };
    }

    /** A unit on its own, as beside a field or over a column. */
    public String unit(Unit unit) {
        return unit(unit, Rational.of(2));
    }

    /** A label with its unit, if it has one: "Volume (MWh)". */
    public String withUnit(Phrase label, Unit unit) {
        return unit == Unit.NONE ? of(label) : get("core.cited", label, unit(unit));
    }

    private String unit(Unit unit, Rational number) {
        return switch (unit) {
            case DAY -> get("core.unit.day", number);
            case WORKING_DAY -> get("core.unit.workingDay", number);
            case MONTH -> get("core.unit.month", number);
            case YEAR -> get("core.unit.year", number);
            case PLN_PER_MONTH, PLN_PER_MWH_MONTH -> per(unit, "core.unit.perMonth");
            case PLN_PER_DAY, MWH_PER_DAY, M3_PER_DAY -> per(unit, "core.unit.perDay");

            default -> unit.code().endsWith("/y") ? per(unit, "core.unit.perYear") : unit.code();
        };
    }

    private String per(Unit unit, String key) {
        return get(key, unit.code().substring(0, unit.code().lastIndexOf('/')));
    }

    /** "§ 6.1.1" or "pkt 6.1.1", and "art. 14 NC TAR" in the EU's tariff code; nothing for no clause. */
    public String clause(String clause) {
        if (clause.isEmpty()) {
            return "";
        }
        if (clause.endsWith("NC TAR")) {
            return get("core.clause.article", clause);
        }
        // In Polish a tariff has points, and a regulation in the Journal of Laws has paragraphs.
        return get(clause.contains("Dz.U.") ? "core.clause.regulation" : "core.clause", clause);
    }

    /** A sentence followed by its clause in brackets. */
    public String cited(Phrase sentence, String clause) {
        return clause.isEmpty() ? of(sentence) : of(sentence) + " (" + clause(clause) + ")";
    }

    /** A line's period; a line may have none. */
    public String period(@Nullable DayRange period) {
        return period == null ? get("core.period.none") : dates.range(period);
    }

    private String formFor(Object argument, String forms) {
        return language.formFor(numberIn(argument).orElseThrow(), forms);
    }

    private String write(Object argument) {
        if (argument instanceof String text) {
            return text;
        }
        if (argument instanceof Phrase phrase) {
            return of(phrase);
        }
        if (argument instanceof Quantity quantity) {
            return quantity(quantity);
        }
        if (argument instanceof Money amount) {
            return money(amount);
        }
        if (argument instanceof BigDecimal number) {
            return numbers.of(number);
        }
        if (argument instanceof Value value) {
            return quote(value);
        }
        if (argument instanceof Collection<?> several) {
            // Phrases may hold commas of their own, and so do Polish numbers.
            boolean plain = several.stream().allMatch(String.class::isInstance);
            return several.stream().map(this::write).collect(Collectors.joining(plain ? ", " : "; "));
        }
        return numberIn(argument).map(numbers::of).orElseGet(() -> dates.of(argument));
    }

    private static Optional<Rational> numberIn(Object argument) {
        if (argument instanceof Rational number) {
            return Optional.of(number);
        }
        if (argument instanceof BigDecimal number) {
            return Optional.of(Rational.of(number));
        }
        if (argument instanceof Integer || argument instanceof Long) {
            return Optional.of(Rational.of(((Number) argument).longValue()));
        }
        return Optional.empty();
    }

    private String quote(Value value) {
        return TextShortener.cut(value(value), LONGEST_QUOTE);
    }

    /** A raw value for a person to read. */
    public String value(Value value) {
        if (value instanceof Value.Numeric numeric) {
            return numbers.of(numeric.number());
        }
        if (value instanceof Value.Text text) {
            return text.text();
        }
        if (value instanceof Value.Flag flag) {
            return of(Message.yesOrNo(flag.flag()));
        }
        if (value instanceof Value.Sequence sequence) {
            return sequence.values().stream().map(this::value).collect(Collectors.joining("; ", "[", "]"));
        }
        return ((Value.Entries) value)
                .byName().entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + value(entry.getValue()))
                        .collect(Collectors.joining("; ", "(", ")"));
    }
}
