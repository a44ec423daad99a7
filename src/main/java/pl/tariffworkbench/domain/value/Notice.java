package pl.tariffworkbench.domain.value;

import org.jspecify.annotations.Nullable;

/**
 * A remark on an outcome: how a clause was interpreted, an assumed figure, a version's validity or other information.
 *
 * @param clause may be empty
 * @param affectsAmount whether an amount rests on it, so that another reading, figure or input would change it
 * @param inSummary its wording in a summary of many items, where equal ones merge; null to leave it out
 */
public record Notice(
        Type type,
        String clause,
        Message message,
        boolean affectsAmount,
        @Nullable Message inSummary) {

    public enum Type implements CodedEnum {
        /** Our interpretation of a clause that is silent, damaged or at odds with itself. */
        READING,
        /** A figure that the publication does not give. */
        ASSUMPTION,
        /** The dates and the version's validity. */
        VALIDITY,
        INFORMATION;

        public Message label() {
            return Message.of("core.notice.type." + code());
        }
    }

    /** Readings and assumptions affect the amount, unless they say otherwise. */
    public Notice(Type type, String clause, Message message) {
        this(type, clause, message, type == Type.READING || type == Type.ASSUMPTION, message);
    }

    public static Notice reading(String clause, Message message) {
        return new Notice(Type.READING, clause, message);
    }

    public static Notice information(String clause, Message message) {
        return new Notice(Type.INFORMATION, clause, message);
    }

    /** Why a fee or a rebate that the reader may expect is not due. */
    public static Notice notDue(String clause, Message message) {
        return new Notice(Type.INFORMATION, clause, message, true, message);
    }

    public Notice withNoEffectOnAmount() {
        return new Notice(type, clause, message, false, inSummary);
    }

    public Notice withClause(String otherClause) {
        return new Notice(type, otherClause, message, affectsAmount, inSummary);
    }

    public Notice summarisedAs(Message shared) {
        return new Notice(type, clause, message, affectsAmount, shared);
    }

    /** For a notice whose text differs from item to item, and so would flood a summary. */
    public Notice leftOutOfSummary() {
        return new Notice(type, clause, message, affectsAmount, null);
    }
}
