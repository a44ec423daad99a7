package pl.tariffworkbench.domain.value;

import org.jspecify.annotations.Nullable;

/**
 * Why an item has no result.
 *
 * @param clause the clause that forbids it; empty where the input is simply unusable
 * @param field the path of the field to correct, such as {@code curtailments[2].hours}; rows count from 1
 * @param label the field's name for a person; null where the problem needs none before it
 * @param problem the cause and the remedy
 */
public record Refusal(String clause, String field, @Nullable Phrase label, Message problem) {

    public Refusal(String clause, String field, Message problem) {
        this(clause, field, null, problem);
    }

    /** The problem, after the field's label if there is one. */
    public Message message() {
        return label == null ? problem : Message.of("core.place.problem", label, problem);
    }

    /** The problem and its clause, without the field's label: for showing beside the field itself. */
    public Message besideField() {
        return problem.citing(clause);
    }

    /** The whole message with its clause. */
    public Message cited() {
        return message().citing(clause);
    }

    public Refusal withClause(String newClause) {
        return new Refusal(newClause, field, label, problem);
    }

    public Refusal withField(String newField) {
        return new Refusal(clause, newField, label, problem);
    }
}
