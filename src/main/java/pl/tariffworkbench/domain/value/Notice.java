package pl.tariffworkbench.domain.value;

/** Something that the reader of a result should know. The clause may be empty. */
public record Notice(Type type, String clause, Message message) {

    public enum Type implements Coded {
        /** Our answer to a clause that is silent, damaged or at odds with itself. */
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

    public static Notice reading(String clause, Message message) {
        return new Notice(Type.READING, clause, message);
    }

    public static Notice information(String clause, Message message) {
        return new Notice(Type.INFORMATION, clause, message);
    }
}
