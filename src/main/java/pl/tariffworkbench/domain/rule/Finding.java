package pl.tariffworkbench.domain.rule;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * An answer other than money, for a person to read: a group, a date, a share.
 *
 * @param working how a numeric answer was reached
 * @param reasons the sentences that justify the answer, such as which band matched
 * @param result the declared result that it tells, if any
 */
public record Finding(
        Phrase label,
        String clause,
        Phrase answer,
        @Nullable Step working,
        List<Message> reasons,
        @Nullable Result<?> result) {

    public Finding {
        reasons = List.copyOf(reasons);
    }

    public Finding(Phrase label, String clause, Phrase answer, @Nullable Step working, List<Message> reasons) {
        this(label, clause, answer, working, reasons, null);
    }

    /** A number, labelled with its step's meaning. */
    public static Finding computed(String clause, Step working, Message... reasons) {
        return new Finding(
                working.meaning(),
                clause,
                Message.of("core.itself", working.quantity()),
                working,
                List.of(reasons),
                null);
    }

    public static Finding stated(Phrase label, String clause, Phrase answer, List<Message> reasons) {
        return new Finding(label, clause, answer, null, reasons, null);
    }

    public static Finding day(Phrase label, String clause, LocalDate day, List<Message> reasons) {
        return stated(label, clause, Message.of("core.itself", day), reasons);
    }

    public Finding reporting(Result<?> declared) {
        return new Finding(label, clause, answer, working, reasons, declared);
    }

    public boolean reports(Result<?> declared) {
        return declared.equals(result);
    }
}
