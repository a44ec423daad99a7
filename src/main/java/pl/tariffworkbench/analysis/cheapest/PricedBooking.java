package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.value.Money;

/** A storage booking that the engine has accepted, with its lines and results. */
public record PricedBooking(BookingOrder order, Outcome outcome) {

    public Money net() {
        return outcome.net();
    }

    Optional<BigDecimal> withdrawalDays() {
        return StorageBookingRule.WITHDRAWAL_DAYS.in(outcome);
    }
}
