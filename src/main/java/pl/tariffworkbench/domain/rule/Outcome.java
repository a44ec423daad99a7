package pl.tariffworkbench.domain.rule;

import java.math.BigDecimal;
import java.util.List;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;

/** What became of an item. */
public sealed interface Outcome {

    /** Zero for a refused item. */
    BigDecimal net();

    List<Line> lines();

    /**
     * An item with an answer.
     *
     * @param results the findings as programs read them
     * @param versions the versions that priced it, in the order of their days
     */
    record Settled(
            List<Line> lines,
            List<Finding> findings,
            Value.Entries results,
            List<Notice> notices,
            List<TariffVersion> versions)
            implements Outcome {

        @Override
        public BigDecimal net() {
            BigDecimal net = Money.ZERO;
            for (Line line : lines) {
                net = net.add(line.amount());
            }
            return net;
        }
    }

    record Refused(Refusal refusal) implements Outcome {

        @Override
        public BigDecimal net() {
            return Money.ZERO;
        }

        @Override
        public List<Line> lines() {
            return List.of();
        }
    }
}
