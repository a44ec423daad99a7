package pl.tariffworkbench.domain.rule;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * An answer other than money, for a person to read: a group, a date, a share.
 *
 * @param working how a numeric answer was reached
 * @param reasons the sentences that justify the answer, such as which band matched
 * @param result the declared result that it tells, if any
 * @param isSummary whether it only sums up the findings that follow it
 */
public record Finding(
        Phrase label,
        String clause,
        Phrase answer,
        @Nullable Step working,
        List<Message> reasons,
        @Nullable Result<?> result,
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

    public Finding {
        reasons = List.copyOf(reasons);
    }

    /** A number, labelled with its step's meaning. */
    public static Finding computed(String clause, Step working, Message... reasons) {
        Message answer = Message.of(ITSELF, working.quantity());
        return new Finding(working.meaning(), clause, answer, working, List.of(reasons), null, Tone.NEUTRAL, false);
    }

    public static Finding stated(Phrase label, String clause, Phrase answer, Message... reasons) {
        return stated(label, clause, answer, List.of(reasons));
    }

    public static Finding stated(Phrase label, String clause, Phrase answer, List<Message> reasons) {
        return new Finding(label, clause, answer, null, reasons, null, Tone.NEUTRAL, false);
    }

    /** A number that needs no working, such as a tariff figure. */
    public static Finding given(Phrase label, String clause, Term.Symbolic number, Message... reasons) {
        return stated(label, clause, Message.of(ITSELF, number.quantity()), reasons);
    }

    public static Finding day(Phrase label, String clause, LocalDate day, Message... reasons) {
        return day(label, clause, day, List.of(reasons));
    }

    public static Finding day(Phrase label, String clause, LocalDate day, List<Message> reasons) {
        return stated(label, clause, Message.of(ITSELF, day), reasons);
    }

    public static Finding summary(Phrase label, String clause, Phrase answer, Message... reasons) {
        return new Finding(label, clause, answer, null, List.of(reasons), null, Tone.NEUTRAL, true);
    }

    /** The same finding as the answer to a check, which was passed or failed. */
    public Finding passed(boolean passed) {
        return new Finding(label, clause, answer, working, reasons, result, passed ? Tone.GOOD : Tone.BAD, isSummary);
    }

    public Finding withClause(String otherClause) {
        return new Finding(label, otherClause, answer, working, reasons, result, tone, isSummary);
    }

    public Finding reporting(Result<?> declared) {
        return new Finding(label, clause, answer, working, reasons, declared, tone, isSummary);
    }

    /** The same for findings whose labels differ only in a name, a day or the like. It is only for comparing them. */
    public String kind() {
        return label instanceof Message message ? message.key() : "";
    }

    /** The answer, if it is a day. */
    public Optional<LocalDate> answerAsDay() {
        return answer instanceof Message message
                        && message.key().equals(ITSELF)
                        && message.arguments().get(0) instanceof LocalDate day
                ? Optional.of(day)
                : Optional.empty();
    }

    public boolean reports(Result<?> declared) {
        return declared.equals(result);
    }
}
