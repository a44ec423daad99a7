package pl.tariffworkbench.analysis.offer;

import java.time.LocalDate;
import java.util.Optional;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.value.Message;

/** Tells a seller that a published version's rates may not be today's. */
public final class OutdatedRatesWarning {
    private OutdatedRatesWarning() {}

    /** Empty for a version that is in force or yet to be, and for a draft, which is marked as such. */
    public static Optional<Message> about(TariffVersion version, LocalDate today) {
        Validity validity = version.validity();
        if (version.isDraft()) {
            return Optional.empty();
        }
        if (validity.from() == null) {
            return Optional.of(Message.of("offer.caution.undatedTariff", version.name()));
        }
        return Optional.ofNullable(validity.to())
                .filter(last -> last.isBefore(today))
                .map(last -> Message.of("offer.caution.expiredTariff", version.name(), last));
    }
}
