package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** A snapshot of an offer's revision as it was sent, kept so that a later revision can say what has changed. */
public record SentOfferRevision(
        int revision, LocalDate date, LocalDate validUntil, BigDecimal indexation, List<Option> options) {

    public record Option(String name, boolean recommended, BigDecimal net, List<Item> items) {
        public Option {
            items = List.copyOf(items);
        }
    }

    public SentOfferRevision {
        options = List.copyOf(options);
    }

    public Option recommended() {
        return options.stream().filter(Option::recommended).findFirst().orElse(options.get(0));
    }
}
