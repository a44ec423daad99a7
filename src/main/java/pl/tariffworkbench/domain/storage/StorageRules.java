package pl.tariffworkbench.domain.storage;

import java.util.List;
import pl.tariffworkbench.domain.rule.Rule;

/** The rules of the storage family. */
public final class StorageRules {

    private StorageRules() {}

    public static List<Rule> all() {
        return List.of(
                new StorageBookingRule(), new IntradayStorageFeeRule(), new TsoRebateRule(), new CalorificRule());
    }
}
