package pl.tariffworkbench.domain.tariff;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/**
 * A kind of tariff. Versions of one family succeed each other and can be compared. In the first four they have the same
 * tables and are priced by built-in rules. In the others each version defines its own rules.
 */
public enum Family implements CodedEnum {
    STORAGE,
    TRANSIT,
    DISTRIBUTION,
    NETWORK,
    SALE,
    ENTRY_EXIT,
    OTHER;

    public boolean hasBuiltInRules() {
        return switch (this) {
            case STORAGE, TRANSIT, DISTRIBUTION, NETWORK -> true;
            case SALE, ENTRY_EXIT, OTHER -> false;
        };
    }

    public Message label() {
        return Message.of((hasBuiltInRules() ? "core.family." : "formula.family.") + code());
    }
}
