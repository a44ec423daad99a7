package pl.tariffworkbench.domain.tariff;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An unmodifiable list that finds a member by its id in constant time. Every figure of every line is looked up this
 * way.
 */
final class IdIndexedList<T extends HasId> extends AbstractList<T> {
    private final List<T> members;
    private final Map<String, T> byId = new HashMap<>();

    private IdIndexedList(List<T> members) {
        this.members = List.copyOf(members);
        members.forEach(member -> byId.putIfAbsent(member.id(), member));
    }

    /** Indexes a list, unless it is indexed already. */
    static <T extends HasId> IdIndexedList<T> of(List<T> members) {
        return members instanceof IdIndexedList<T> indexed ? indexed : new IdIndexedList<>(members);
    }

    Optional<T> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    @Override
    public T get(int index) {
        return members.get(index);
    }

    @Override
    public int size() {
        return members.size();
    }
}
