package pl.tariffworkbench.domain.common;

import static pl.tariffworkbench.domain.input.Field.required;

import java.time.LocalDate;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;

/** The {@code from} and {@code to} of a service. */
public final class ServicePeriod {

    public static final Field<LocalDate> FROM = required("core.field.from", new DayFieldKind());
    public static final Field<LocalDate> TO = required("core.field.to", new DayFieldKind());

    private ServicePeriod() {}

    public static DayRange read(Inputs inputs) {
        LocalDate from = inputs.get(FROM);
        LocalDate to = inputs.get(TO);
        if (to.isBefore(from)) {
            throw inputs.refusal(TO, "", "core.period.backwards", to, from);
        }
        return new DayRange(from, to);
    }
}
