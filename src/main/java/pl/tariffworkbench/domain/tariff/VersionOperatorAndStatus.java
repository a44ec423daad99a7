package pl.tariffworkbench.domain.tariff;

import java.util.Locale;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/**
 * A version's operator, whether it is a draft or published, and where it was published.
 *
 * @param operator an id such as {@code gsp}, shared by versions that succeed each other; empty if none is given
 * @param source where the publication can be found, such as a bulletin's number; may be empty
 */
public record VersionOperatorAndStatus(String operator, Status status, String source) {

    public static final VersionOperatorAndStatus DRAFT = draftOf("");

    public enum Status implements CodedEnum {
        /** Prices only the items that name it, and is marked on every result. */
        DRAFT,
        /** Chosen by date among its operator's versions. */
        PUBLISHED;

        public Message label() {
            return Message.of("version.status." + code());
        }
    }

    public VersionOperatorAndStatus {
        operator = operatorId(operator);
    }

    public static VersionOperatorAndStatus draftOf(String operator) {
        return new VersionOperatorAndStatus(operator, Status.DRAFT, "");
    }

    /** Operators' ids are matched in any letter case. */
    public static String operatorId(String typed) {
        return typed.strip().toLowerCase(Locale.ROOT);
    }

    /** How an operator's id is shown: {@code psg} is PSG. */
    public static String operatorName(String id) {
        return id.toUpperCase(Locale.ROOT);
    }

    public VersionOperatorAndStatus withStatus(Status newStatus) {
        return new VersionOperatorAndStatus(operator, newStatus, source);
    }

    public VersionOperatorAndStatus withOperator(String newOperator) {
        return new VersionOperatorAndStatus(newOperator, status, source);
    }
}
