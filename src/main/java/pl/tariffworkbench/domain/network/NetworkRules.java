package pl.tariffworkbench.domain.network;

import java.util.List;
import pl.tariffworkbench.domain.rule.Rule;

/** The rules of the network family. */
public final class NetworkRules {

    private NetworkRules() {}

    public static List<Rule> all() {
        return List.of();
    }
}
