package pl.tariffworkbench.io.json;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;

/** Reads the fields of a JSON object in one of our own formats, strictly. Each problem names the path to the field. */
public final class JsonObject {

    /** Converts a JSON object to a {@code T}. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(JsonObject json) throws FileProblem;
    }

    private static final String NEWER_FORMAT = "file.newerFormat";

    private static final NumberParser QUOTED_NUMBERS = new NumberParser("");

    static final String FORMAT = "format";

    private final Value.Entries entries;
    private final String path;

    private JsonObject(Value.Entries entries, String path) {
        this.entries = entries;
        this.path = path;
    }

    /** Wraps a file's root object. A file of a newer format is refused before anything else is checked. */
    public static JsonObject document(Value value, int newestFormat) throws FileProblem {
        if (!(value instanceof Value.Entries entries)) {
            throw new FileProblem(Message.of("file.notOurs"));
        }
        JsonObject document = new JsonObject(entries, "");
        BigDecimal format = document.findNumber(FORMAT).orElse(BigDecimal.ONE);
        if (format.signum() <= 0 || !Rational.of(format).fitsIn(0)) {
            throw document.expected(FORMAT, Message.of("file.expected.format", newestFormat));
        }
        if (format.compareTo(BigDecimal.valueOf(newestFormat)) > 0) {
            throw new FileProblem(Message.of(NEWER_FORMAT, format, newestFormat));
        }
        return document;
    }

    public static boolean isOfNewerFormat(FileProblem problem) {
        return problem.reason().key().equals(NEWER_FORMAT);
    }

    public Value.Entries entries() {
        return entries;
    }

    public boolean has(String name) {
        return entries.byName().containsKey(name);
    }

    /** Refuses any other field, so that a misspelt one is never ignored. */
    public void allowOnly(String... names) throws FileProblem {
        Optional<FileProblem> unknown = unknownField(List.of(names));
        if (unknown.isPresent()) {
            throw unknown.get();
        }
    }

    Optional<FileProblem> unknownField(List<String> known) {
        return entries.byName().keySet().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .map(name -> problem(
                        name, Message.of("core.input.unknownField", name, LenientNameMatcher.advice(name, known))));
    }

    public String text(String name) throws FileProblem {
        return required(name, findText(name));
    }

    public String textOrEmpty(String name) throws FileProblem {
        return findText(name).orElse("");
    }

    public Optional<String> findText(String name) throws FileProblem {
        return find(name, Value.Text.class, "core.expected.text").map(Value.Text::text);
    }

    public BigDecimal number(String name) throws FileProblem {
        return required(name, findNumber(name));
    }

    /** A number may be in quotation marks, if it is unambiguous. */
    public Optional<BigDecimal> findNumber(String name) throws FileProblem {
        if (entries.byName().get(name) instanceof Value.Text quoted) {
            return Optional.of(QUOTED_NUMBERS
                    .parse(quoted.text())
                    .found()
                    .orElseThrow(() -> expected(name, Message.of("core.expected.number"))));
        }
        Optional<BigDecimal> number =
                find(name, Value.Numeric.class, "core.expected.number").map(Value.Numeric::number);
        if (number.isPresent() && !InputSanityLimits.allow(number.get())) {
            throw problem(name, InputSanityLimits.tooManyDigits());
        }
        return number;
    }

    /** Refuses a number with which the check finds a problem. */
    public Optional<BigDecimal> findNumber(String name, Function<BigDecimal, Optional<Message>> check)
            throws FileProblem {
        Optional<BigDecimal> number = findNumber(name);
        Optional<Message> problem = number.flatMap(check);
        if (problem.isPresent()) {
            throw problem(name, problem.get());
        }
        return number;
    }

    public int wholeNumber(String name) throws FileProblem {
        BigDecimal number = number(name);
        if (!Rational.of(number).fitsIn(0)) {
            throw problem(name, Message.of("core.input.notWhole", number));
        }
        if (number.abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
            throw problem(name, Message.of("core.input.tooLarge", number, Integer.MAX_VALUE));
        }
        return number.intValueExact();
    }

    /** False if left out. */
    public boolean flag(String name) throws FileProblem {
        return find(name, Value.Flag.class, "core.expected.flag")
                .map(Value.Flag::flag)
                .orElse(false);
    }

    public LocalDate day(String name) throws FileProblem {
        return required(name, findDay(name));
    }

    /** Accepts any unambiguous form, such as 15.04.2018. */
    public Optional<LocalDate> findDay(String name) throws FileProblem {
        Optional<Parsed<LocalDate>> day = findText(name).map(DateParser::parse);
        Optional<Message> problem = day.flatMap(Parsed::problem);
        if (problem.isPresent()) {
            throw problem.get().equals(InputSanityLimits.yearOutOfRange())
                    ? problem(name, problem.get())
                    : expected(name, Message.of("core.expected.day"));
        }
        return day.flatMap(Parsed::found);
    }

    public <E extends Enum<E> & CodedEnum> E constant(String name, Class<E> type) throws FileProblem {
        return oneOf(name, List.of(type.getEnumConstants()));
    }

    public <E extends Enum<E> & CodedEnum> E constantOr(String name, E ifLeftOut) throws FileProblem {
        return has(name) ? constant(name, ifLeftOut.getDeclaringClass()) : ifLeftOut;
    }

    <C extends CodedEnum> C oneOf(String name, List<C> constants) throws FileProblem {
        String given = text(name);
        String folded = LenientNameMatcher.fold(given);
        for (C constant : constants) {
            if (constant.code().equals(folded)) {
                return constant;
            }
        }
        throw notOffered(name, given, constants.stream().map(CodedEnum::code).toList());
    }

    public BilingualText bilingualText(String name) throws FileProblem {
        return required(name, findBilingualText(name));
    }

    /** Either {@code {"en": …, "pl": …}}, or one text for both languages. */
    public Optional<BilingualText> findBilingualText(String name) throws FileProblem {
        if (!isObject(name)) {
            return findText(name).map(BilingualText::verbatim);
        }
        JsonObject both = object(name);
        both.allowOnly("en", "pl");
        return Optional.of(new BilingualText(both.text("en"), both.text("pl")));
    }

    public boolean isObject(String name) {
        return entries.byName().get(name) instanceof Value.Entries;
    }

    public JsonObject object(String name) throws FileProblem {
        return nested(name, required(name, find(name, Value.Entries.class, "file.expected.object")));
    }

    public <T> Optional<T> findObject(String name, Reader<T> reader) throws FileProblem {
        return has(name) ? Optional.of(reader.read(object(name))) : Optional.empty();
    }

    /** The fields of a nested object, unchecked. Empty if it is left out. */
    public Value.Entries entriesOf(String name) throws FileProblem {
        return has(name) ? object(name).entries() : Value.Entries.EMPTY;
    }

    /** None if left out. */
    public List<JsonObject> objects(String name) throws FileProblem {
        List<JsonObject> objects = new ArrayList<>();
        for (Value.Entries member : members(name, Value.Entries.class, "file.expected.object")) {
            objects.add(new JsonObject(member, pathTo(name) + "[" + (objects.size() + 1) + "]"));
        }
        return objects;
    }

    public <T> List<T> objects(String name, Reader<T> reader) throws FileProblem {
        List<T> read = new ArrayList<>();
        for (JsonObject member : objects(name)) {
            read.add(reader.read(member));
        }
        return read;
    }

    /** None if left out. */
    public List<String> texts(String name) throws FileProblem {
        return members(name, Value.Text.class, "core.expected.text").stream()
                .map(Value.Text::text)
                .toList();
    }

    /** Refuses the object unless it has the field. */
    public void require(String name) throws FileProblem {
        required(name, entries.find(name));
    }

    public FileProblem problem(String name, Message problem) {
        return new FileProblem(Message.of("core.place.problem", pathTo(name), problem));
    }

    public FileProblem notOffered(String name, String given, List<String> offered) {
        return problem(name, Message.of("core.input.notOffered", given, offered));
    }

    boolean isDocument() {
        return path.isEmpty();
    }

    JsonObject nested(String name, Value.Entries fields) {
        return new JsonObject(fields, pathTo(name));
    }

    /** An object at the same path that has only this field. */
    JsonObject withOnly(String name, Value value) {
        return new JsonObject(Value.Entries.EMPTY.with(name, value), path);
    }

    private <T extends Value> List<T> members(String name, Class<T> type, String expectedKey) throws FileProblem {
        List<T> members = new ArrayList<>();
        for (Value member : find(name, Value.Sequence.class, "core.expected.list")
                .map(Value.Sequence::values)
                .orElse(List.of())) {
            if (!type.isInstance(member)) {
                throw problem(
                        name + "[" + (members.size() + 1) + "]",
                        Message.of("core.input.unreadable", member, Message.of(expectedKey)));
            }
            members.add(type.cast(member));
        }
        return members;
    }

    private <T extends Value> Optional<T> find(String name, Class<T> type, String expectedKey) throws FileProblem {
        Optional<Value> value = entries.find(name);
        if (value.isPresent() && !type.isInstance(value.get())) {
            throw expected(name, Message.of(expectedKey));
        }
        return value.map(type::cast);
    }

    private <T> T required(String name, Optional<T> value) throws FileProblem {
        return value.orElseThrow(() -> problem(name, Message.of("core.input.missing")));
    }

    private FileProblem expected(String name, Message expected) {
        return problem(
                name, Message.of("core.input.unreadable", entries.find(name).orElseThrow(), expected));
    }

    private String pathTo(String name) {
        return path.isEmpty() ? name : path + "." + name;
    }
}
