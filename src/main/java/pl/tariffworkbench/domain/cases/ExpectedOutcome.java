package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Value;

/**
 * The outcome that the user expects of an item, such as an invoice to verify, a trainee's answer or a regression test.
 * It never affects the calculation.
 *
 * @param results only the results named here are compared
 */
public record ExpectedOutcome(@Nullable BigDecimal net, Value.Entries results, boolean refused) {

    public static ExpectedOutcome ofNet(BigDecimal net) {
        return new ExpectedOutcome(net, Value.Entries.EMPTY, false);
    }

    /** The differences between the outcome and this one; empty if it is as expected. */
    public List<Message> differences(Outcome outcome) {
        if (!(outcome instanceof Outcome.Settled settled)) {
            return refused ? List.of() : List.of(Message.of("core.expect.wasRefused"));
        }
        if (refused) {
            return List.of(Message.of("core.expect.wasNotRefused"));
        }

        List<Message> differences = new ArrayList<>();
        if (net != null && net.compareTo(settled.net().zloty()) != 0) {
            differences.add(Message.of(
                    "core.expect.net",
                    Quantity.ofZloty(net),
                    settled.net(),
                    Quantity.ofZloty(settled.net().zloty().subtract(net))));
        }
        results.byName().forEach((name, expected) -> {
            Optional<Value> found = settled.results().find(name);
            if (found.isEmpty()) {
                differences.add(Message.of("core.expect.noResult", name, expected));
            } else if (!expected.sameAs(found.get())) {
                differences.add(Message.of("core.expect.result", name, expected, found.get()));
            }
        });
        return differences;
    }
}
