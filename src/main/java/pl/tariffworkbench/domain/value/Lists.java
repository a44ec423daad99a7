package pl.tariffworkbench.domain.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Operations on lists that JDK 17 lacks. */
public final class Lists {

    private Lists() {}

    /** The list must not be empty. */
    public static <T> T last(List<T> items) {
        return items.get(items.size() - 1);
    }

    /** The one item. Empty if there are none or several. */
    public static <T> Optional<T> only(List<T> items) {
        return items.size() == 1 ? Optional.of(items.get(0)) : Optional.empty();
    }

    /** The item that alone passes a test, trying the tests in order. Empty if no test has exactly one match. */
    public static <T> Optional<T> onlyMatch(Collection<T> items, List<Predicate<T>> tests) {
        return tests.stream()
                .flatMap(test -> only(items.stream().filter(test).toList()).stream())
                .findFirst();
    }

    /** Applies a function to each pair of adjacent items. */
    public static <T, R> Stream<R> mapNeighbours(List<T> items, BiFunction<T, T, R> function) {
        return IntStream.range(1, items.size())
                .mapToObj(index -> function.apply(items.get(index - 1), items.get(index)));
    }

    /** Counts the pairs of adjacent items that pass a test. */
    public static <T> long countNeighbours(List<T> items, BiPredicate<T, T> test) {
        return mapNeighbours(items, test::test).filter(passed -> passed).count();
    }

    public static <T> int count(Collection<T> items, Predicate<? super T> wanted) {
        return (int) items.stream().filter(wanted).count();
    }

    /** The indexes from 0 to {@code size - 1} that pass a test. */
    public static List<Integer> indexes(int size, IntPredicate wanted) {
        return IntStream.range(0, size).filter(wanted).boxed().toList();
    }

    /** Cuts a list into runs of neighbours. The test is given the run so far, and says whether the next item joins it. */
    public static <T> List<List<T>> runs(List<T> items, BiPredicate<List<T>, T> joinsRun) {
        List<List<T>> runs = new ArrayList<>();
        for (T item : items) {
            if (runs.isEmpty() || !joinsRun.test(last(runs), item)) {
                runs.add(new ArrayList<>());
            }
            last(runs).add(item);
        }
        return runs;
    }

    /** The columns of rows that are all of one length. */
    public static <T> List<List<T>> transposed(List<List<T>> rows) {
        return IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
    }

    /** A copy with one more item, after the others. */
    public static <T> List<T> plus(List<T> items, T added) {
        return Stream.concat(items.stream(), Stream.of(added)).toList();
    }

    public static <T> List<T> without(List<T> items, Predicate<T> isRemoved) {
        return items.stream().filter(isRemoved.negate()).toList();
    }

    /** A copy with a change made to the items that pass a test. */
    public static <T> List<T> changing(List<T> items, Predicate<T> isChanged, UnaryOperator<T> change) {
        return items.stream()
                .map(each -> isChanged.test(each) ? change.apply(each) : each)
                .toList();
    }

    /** A copy with a new item in the place of those that pass a test or, if none does, after the others. */
    public static <T> List<T> replacingOrAdding(List<T> items, Predicate<T> isReplaced, T item) {
        return items.stream().anyMatch(isReplaced) ? changing(items, isReplaced, old -> item) : plus(items, item);
    }
}
