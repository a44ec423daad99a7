package pl.tariffworkbench.io.portfolio;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Value;

/** Gathers the values of a row's columns into nested fields. */
final class NestedInputsBuilder {

    private final Map<String, NestedInputsBuilder> branches = new LinkedHashMap<>();
    private @Nullable Value leaf;

    /** Returns false if another column has already put a different value at that path. */
    boolean put(List<String> path, Value value) {
        if (path.isEmpty()) {
            boolean free = branches.isEmpty() && (leaf == null || leaf.sameAs(value));
            leaf = value;
            return free;
        }
        return leaf == null
                && branches.computeIfAbsent(path.get(0), step -> new NestedInputsBuilder())
                        .put(path.subList(1, path.size()), value);
    }

    Value.Entries entries() {
        Map<String, Value> byName = new LinkedHashMap<>();
        branches.forEach((name, branch) -> byName.put(name, branch.value()));
        return new Value.Entries(byName);
    }

    private Value value() {
        if (leaf != null) {
            return leaf;
        }
        if (!branches.keySet().stream().allMatch(step -> step.matches("\\[\\d+]"))) {
            return entries();
        }
        return Value.of(branches.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())))
                .map(row -> row.getValue().value())
                .toList());
    }
}
