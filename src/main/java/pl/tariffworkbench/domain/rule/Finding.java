package pl.tariffworkbench.domain.rule;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * An answer other than money, for a person to read: a group, a date, a share.
 *
 * @param working how a numeric answer was reached
 * @param day the answer, if it is a day
 * @param reasons the sentences that justify the answer, such as which band matched
 * @param subject the declared result that it reports, if any
 * @param isSummary whether it only sums up the findings that follow it
 */
public record Finding(
        Phrase label,
        String clause,
        Phrase answer,
        @Nullable Step working,
        @Nullable LocalDate day,
        List<Message> reasons,
        @Nullable Subject subject,
        Tone tone,
        boolean isSummary) {

    /** The key of the message that is only its argument. */
    private static final String ITSELF = "core.itself";

    /** Whether the answer is good or bad news. Only the answer to a check is either. */
    public enum Tone {
        NEUTRAL,
        GOOD,
        BAD
    }

    /**
     * A result, or one of the values in it. {@link Result} makes these.
     *
     * @param keys lead to the value, by name or by number; none for the whole result
     */
    public record Subject(Result<?> result, List<String> keys) {}

    public Finding {
        reasons = List.copyOf(reasons);
    }

    /** A number, labelled with its step's meaning. */
    public static Finding computed(String clause, Step working, Message... reasons) {
        Message answer = Message.of(ITSELF, working.quantity());
        return new Finding(
                working.meaning(), clause, answer, working, null, List.of(reasons), null, Tone.NEUTRAL, false);
    }

    public static Finding stated(Phrase label, String clause, Phrase answer, Message... reasons) {
        return stated(label, clause, answer, List.of(reasons));
    }

    public static Finding stated(Phrase label, String clause, Phrase answer, List<Message> reasons) {
        return new Finding(label, clause, answer, null, null, reasons, null, Tone.NEUTRAL, false);
    }

    /** A number that needs no working, such as a tariff figure. */
    public static Finding given(Phrase label, String clause, Term.Symbolic number, Message... reasons) {
        return stated(label, clause, Message.of(ITSELF, number.quantity()), reasons);
    }

    public static Finding day(Phrase label, String clause, LocalDate day, Message... reasons) {
        return day(label, clause, day, List.of(reasons));
    }

    public static Finding day(Phrase label, String clause, LocalDate day, List<Message> reasons) {
        return new Finding(label, clause, Message.of(ITSELF, day), null, day, reasons, null, Tone.NEUTRAL, false);
    }

    public static Finding summary(Phrase label, String clause, Phrase answer, Message... reasons) {
        return new Finding(label, clause, answer, null, null, List.of(reasons), null, Tone.NEUTRAL, true);
    }

    /** The same finding as the answer to a check, which was passed or failed. */
    public Finding passed(boolean passed) {
        return new Finding(
                label, clause, answer, working, day, reasons, subject, passed ? Tone.GOOD : Tone.BAD, isSummary);
    }

    public Finding withClause(String otherClause) {
        return new Finding(label, otherClause, answer, working, day, reasons, subject, tone, isSummary);
    }

    public Finding reporting(Subject newSubject) {
        return new Finding(label, clause, answer, working, day, reasons, newSubject, tone, isSummary);
    }

    public boolean reports(Result<?> declared) {
        return subject != null && subject.result().equals(declared);
    }
}
