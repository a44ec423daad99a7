package pl.tariffworkbench.domain.network;

import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

/** Items under the shipped network code, and ways to read their answers. */
final class NetworkItems {

    private NetworkItems() {}

    static Outcome.Settled settled(String rule, String fields) {
        return Fixtures.settled(fieldsOf(rule, fields));
    }

    static Refusal refused(String rule, String fields) {
        return Fixtures.refused(fieldsOf(rule, fields));
    }

    /** The English statement with its working. */
    static String explained(String rule, String fields) {
        Settlement settlement = Fixtures.CALCULATOR.settle(Fixtures.item(fieldsOf(rule, fields)));
        return Fixtures.statement(settlement, Fixtures.ENGLISH);
    }

    static Value result(Outcome.Settled settled, String name) {
        return settled.results().find(name).orElseThrow();
    }

    /** The numbers of a list or of a set of named values, in order. */
    static List<Long> numbers(Value several) {
        Collection<Value> values = several instanceof Value.Entries entries
                ? entries.byName().values()
                : ((Value.Sequence) several).values();
        return values.stream()
                .map(value -> ((Value.Numeric) value).number().longValueExact())
                .toList();
    }

    static long sum(List<? extends Number> numbers) {
        return numbers.stream().mapToLong(Number::longValue).sum();
    }

    /** One piece of JSON for each index, with commas between. */
    static String each(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining(", "));
    }

    private static String fieldsOf(String rule, String fields) {
        return "'rule': 'network." + rule + "', 'tariff': 'cmc-2013', " + fields;
    }
}
