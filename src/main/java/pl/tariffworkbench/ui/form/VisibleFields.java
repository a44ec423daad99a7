package pl.tariffworkbench.ui.form;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import pl.tariffworkbench.domain.input.Field;

/** Which of a form's fields are in view: those that apply and are wanted, less the rare ones while they are folded away. */
final class VisibleFields {

    private final Supplier<FormValues> entered;

    /** Rare fields that have held a value or a problem, so that one does not vanish when the user empties it. */
    private final Set<String> used = new HashSet<>();

    private Set<String> only = Set.of();
    private boolean unfolded;

    VisibleFields(Supplier<FormValues> entered) {
        this.entered = entered;
    }

    /** Shows only the named fields, or all of them if no names are given. */
    void restrictTo(Collection<String> names) {
        only = Set.copyOf(names);
    }

    boolean includesVersion() {
        return isWanted(FormViewModel.TARIFF) && entered.get().version().isPresent();
    }

    /** The fields that apply and are wanted, in order, including the folded ones. */
    List<Field<?>> all() {
        return entered.get().declared().stream()
                .filter(field -> isWanted(field.name()) && entered.get().counts(field.name()))
                .toList();
    }

    /** The rare fields that are not in use. A form that is restricted to some fields folds none of them. */
    List<Field<?>> foldable() {
        boolean whole = entered.get().declared().stream().map(Field::name).allMatch(this::isWanted);
        return whole ? all().stream().filter(this::canFold).toList() : List.of();
    }

    List<Field<?>> inView() {
        List<Field<?>> folded = unfolded ? List.of() : foldable();
        return all().stream().filter(field -> !folded.contains(field)).toList();
    }

    /** The rare fields that are in use now stay in view from now on. */
    void keepInView(Predicate<Field<?>> isInUse) {
        all().stream().filter(this::canFold).filter(isInUse).forEach(field -> used.add(field.name()));
    }

    boolean isUnfolded() {
        return unfolded;
    }

    void toggleFolding() {
        unfolded = !unfolded;
    }

    /** Called when the form is given another item. */
    void resetFolding() {
        used.clear();
        unfolded = false;
    }

    private boolean isWanted(String name) {
        return only.isEmpty() || only.contains(name);
    }

    private boolean canFold(Field<?> field) {
        return field.isRare() && !used.contains(field.name());
    }
}
