package pl.tariffworkbench.domain.rule;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Value;

/**
 * One declared result of a rule: its name in the JSON {@code results}, and its type. It is to a rule's output what a
 * {@code Field} is to its input.
 */
public final class Result<T> {

    private final String name;
    private final Function<T, Value> toValue;
    private final Function<Value, T> fromValue;

    private Result(String name, Function<T, Value> toValue, Function<Value, T> fromValue) {
        this.name = name;
        this.toValue = toValue;
        this.fromValue = fromValue;
    }

    public static Result<BigDecimal> number(String name) {
        return new Result<>(name, Value::of, value -> ((Value.Numeric) value).number());
    }

    public static Result<String> text(String name) {
        return new Result<>(name, Value::of, value -> ((Value.Text) value).text());
    }

    public static Result<Boolean> flag(String name) {
        return new Result<>(name, Value::of, value -> ((Value.Flag) value).flag());
    }

    public static Result<LocalDate> day(String name) {
        return new Result<>(name, Value::of, value -> LocalDate.parse(((Value.Text) value).text()));
    }

    public static <E extends Enum<E> & CodedEnum> Result<E> constant(String name, Class<E> type) {
        return new Result<>(
                name,
                constant -> Value.of(constant.code()),
                value -> CodedEnum.find(type, ((Value.Text) value).text()).orElseThrow());
    }

    /** A nested object, such as an item. */
    public static Result<Value.Entries> object(String name) {
        return new Result<>(name, entries -> entries, Value.Entries.class::cast);
    }

    /** A list of values of this type, under the same name. */
    public Result<List<T>> list() {
        return new Result<>(
                name,
                list -> Value.of(list.stream().map(toValue).toList()),
                value -> ((Value.Sequence) value)
                        .values().stream().map(fromValue).toList());
    }

    /** Values of this type by name, such as a share for each shipper. Their order is kept. */
    public Result<Map<String, T>> byName() {
        return new Result<>(
                name,
                map -> new Value.Entries(mapValues(map, toValue)),
                value -> mapValues(((Value.Entries) value).byName(), fromValue));
    }

    public String name() {
        return name;
    }

    /** The subject of a finding that reports the whole result. */
    public Finding.Subject whole() {
        return new Finding.Subject(this, List.of());
    }

    /** The subject for one value of a result {@link #byName}, with a name for each level. */
    public Finding.Subject entry(String... names) {
        return new Finding.Subject(this, List.of(names));
    }

    /** The subject for one value of a {@link #list}, counted from 1. */
    public Finding.Subject element(int number) {
        return entry(String.valueOf(number));
    }

    /** Sets the result, for programs. */
    public void set(OutcomeBuilder outcome, T value) {
        outcome.result(name, toValue.apply(value));
    }

    /** Sets the result, and adds the finding that shows it to the user. */
    public void set(OutcomeBuilder outcome, T value, Finding finding) {
        set(outcome, value);
        outcome.add(finding.reporting(whole()));
    }

    /**
     * This result's value in an outcome; empty if the item was refused or did not give it. The outcome must be of the
     * rule that declares it.
     */
    public Optional<T> in(Outcome outcome) {
        return outcome instanceof Outcome.Settled settled
                ? settled.results().find(name).map(fromValue)
                : Optional.empty();
    }

    /** The first finding that reports this result. */
    public Optional<Finding> findingIn(Outcome outcome) {
        return findingsIn(outcome).stream().findFirst();
    }

    /** The findings to show first: this result's summary if there is one, or else each finding that reports it. */
    public List<Finding> answersIn(Outcome outcome) {
        List<Finding> all = findingsIn(outcome);
        return all.stream().filter(Finding::isSummary).findFirst().map(List::of).orElse(all);
    }

    /** All the findings that report this result, such as one for each shipper's share. */
    public List<Finding> findingsIn(Outcome outcome) {
        return outcome.findings().stream()
                .filter(finding -> finding.reports(this))
                .toList();
    }

    @Override
    public String toString() {
        return name;
    }

    private static <A, B> Map<String, B> mapValues(Map<String, A> map, Function<A, B> conversion) {
        Map<String, B> converted = new LinkedHashMap<>();
        map.forEach((key, value) -> converted.put(key, conversion.apply(value)));
        return converted;
    }
}
