package pl.tariffworkbench.domain.value;

/**
 * Why an item has no result.
 *
 * @param clause the clause that forbids it; empty where the input is simply unusable
 * @param field the path of the field to correct, such as {@code curtailments[2].hours}; rows count from 1
 * @param message the cause and the remedy
 */
public record Refusal(String clause, String field, Message message) {

    /** The key of a message that puts a field's label before its problem. */
    public static final String LABELLED = "core.place.problem";

    /** The problem and its clause, without the field's label: for showing beside the field itself. */
    public Message besideField() {
        Message problem =
                message.key().equals(LABELLED) && message.arguments().get(1) instanceof Message inner ? inner : message;
        return problem.citing(clause);
    }

    /** The whole message with its clause. */
    public Message cited() {
        return message.citing(clause);
    }
}
