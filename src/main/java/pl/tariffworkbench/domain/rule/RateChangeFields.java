package pl.tariffworkbench.domain.rule;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.TextFieldKind;
import pl.tariffworkbench.domain.value.Unit;

/** The fields of an item's {@code changes}: another version, an indexation factor, or both, from a gas day on. */
public final class RateChangeFields {

    public static final Field<LocalDate> FROM = required("core.change.from", new DayFieldKind());

    /** The id of a version of the item's family. */
    public static final Field<String> TARIFF = optional("core.change.tariff", new TextFieldKind());

    public static final Field<Input> FACTOR = optional("core.change.factor", positive("i", Unit.NONE));

    private RateChangeFields() {}

    /** Declares the field, with any columns that a family adds. */
    public static Field<List<Inputs>> field(Field<?>... moreColumns) {
        List<Field<?>> columns = new ArrayList<>(List.of(FROM, TARIFF, FACTOR));
        columns.addAll(List.of(moreColumns));
        return optional("core.field.changes", table(columns)).rare();
    }
}
