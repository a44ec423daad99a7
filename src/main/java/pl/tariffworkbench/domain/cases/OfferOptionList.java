package pl.tariffworkbench.domain.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.domain.value.Lists;

/**
 * The options of an offer. One is open, and only its items are the case's items, so a case's totals never add several
 * options together.
 *
 * @param open a position in the list
 * @param recommended a position in the list
 */
public record OfferOptionList(List<OfferOption> all, int open, int recommended) {
    public static final int MOST = 4;

    public static final OfferOptionList SINGLE = new OfferOptionList(List.of(new OfferOption("", List.of())), 0, 0);

    public OfferOptionList {
        all = List.copyOf(all);
        Objects.checkIndex(open, all.size());
        Objects.checkIndex(recommended, all.size());
    }

    public int count() {
        return all.size();
    }

    public boolean isFull() {
        return count() >= MOST;
    }

    public OfferOptionList opening(int position) {
        return new OfferOptionList(all, position, recommended);
    }

    public OfferOptionList recommending(int position) {
        return new OfferOptionList(all, open, position);
    }

    public OfferOptionList changing(int position, UnaryOperator<OfferOption> change) {
        List<OfferOption> changed = new ArrayList<>(all);
        changed.set(position, change.apply(all.get(position)));
        return new OfferOptionList(changed, open, recommended);
    }

    public OfferOptionList changingEachItem(UnaryOperator<Item> change) {
        List<OfferOption> changed = all.stream()
                .map(option ->
                        option.withItems(option.items().stream().map(change).toList()))
                .toList();
        return new OfferOptionList(changed, open, recommended);
    }

    /** Whether {@link #adding} has a place for another. */
    public boolean hasRoom() {
        return !isFull() || all.stream().anyMatch(option -> option.items().isEmpty());
    }

    /** Adds an option, in place of the first one that has no items if there is such. The open option stays open. */
    public OfferOptionList adding(OfferOption added) {
        for (int position = 0; position < count(); position++) {
            if (all.get(position).items().isEmpty()) {
                return changing(position, empty -> added);
            }
        }
        if (isFull()) {
            throw new IllegalStateException("An offer has at most " + MOST + " options");
        }
        return new OfferOptionList(Lists.plus(all, added), open, recommended);
    }

    /** Removing the only option leaves an empty one. */
    public OfferOptionList removing(int position) {
        if (count() == 1) {
            return SINGLE;
        }
        List<OfferOption> rest = new ArrayList<>(all);
        rest.remove(position);
        return new OfferOptionList(rest, afterRemoving(position, open), afterRemoving(position, recommended));
    }

    private static int afterRemoving(int removed, int position) {
        if (position == removed) {
            return 0;
        }
        return position > removed ? position - 1 : position;
    }
}
