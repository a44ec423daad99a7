package pl.tariffworkbench.analysis.offer;

import java.time.LocalDate;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.domain.cases.SentOfferRevision;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** The status of one revision of an offer. */
public enum OfferStatus implements CodedEnum {
    DRAFT,
    SENT,
    EXPIRED,
    ACCEPTED,
    DECLINED,
    /** A later revision has been sent. */
    SUPERSEDED;

    public static OfferStatus of(OfferHistory history, boolean laterWasSent, LocalDate today) {
        Optional<SentOfferRevision> sent = history.asSent();
        if (sent.isEmpty()) {
            return DRAFT;
        }
        return switch (history.answer()) {
            case ACCEPTED -> ACCEPTED;
            case DECLINED -> DECLINED;
            case NONE -> {
                if (laterWasSent) {
                    yield SUPERSEDED;
                }
                yield sent.get().validUntil().isBefore(today) ? EXPIRED : SENT;
            }
        };
    }

    public Message label() {
        return Message.of("offer.status." + code());
    }
}
