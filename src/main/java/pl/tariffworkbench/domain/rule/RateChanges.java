package pl.tariffworkbench.domain.rule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.input.TextFieldKind;
import pl.tariffworkbench.domain.value.Unit;

/** The {@code changes} of an item: another version, an indexation factor, or both, from a gas day on. */
public final class RateChanges {

    public static final Field<LocalDate> FROM = Field.required("core.change.from", new DayFieldKind());

    /** The id of a version of the item's family. */
    public static final Field<String> TARIFF = Field.optional("core.change.tariff", new TextFieldKind());

    public static final Field<Input> FACTOR =
            Field.optional("core.change.factor", NumberFieldKind.positive("i", Unit.NONE));

    private RateChanges() {}

    /** Declares the field, with any columns that a family adds. */
    public static Field<List<Inputs>> field(Field<?>... moreColumns) {
        List<Field<?>> columns = new ArrayList<>(List.of(FROM, TARIFF, FACTOR));
        columns.addAll(List.of(moreColumns));
        return Field.optional("core.field.changes", ListFieldKind.of(new CompositeFieldKind(List.copyOf(columns))))
                .rare();
    }
}
