package pl.tariffworkbench.domain.cases;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Lists;

/**
 * Which revision of an offer this is, and the ones that have been sent.
 *
 * @param revision from 1
 * @param sent the earliest first; the last is this revision, once it has been sent
 * @param answer the customer's answer to this revision
 */
public record OfferHistory(int revision, List<SentOfferRevision> sent, Answer answer) {
    public static final OfferHistory NEW = new OfferHistory(1, List.of(), Answer.NONE);

    public enum Answer implements CodedEnum {
        NONE,
        ACCEPTED,
        DECLINED
    }

    public OfferHistory {
        sent = List.copyOf(sent);
    }

    /** This revision as it was sent; empty while it is a draft. */
    public Optional<SentOfferRevision> asSent() {
        return sent.stream().filter(earlier -> earlier.revision() == revision).findFirst();
    }

    public boolean isSent() {
        return asSent().isPresent();
    }

    /** The latest sent revision before this one. */
    public Optional<SentOfferRevision> previous() {
        return sent.stream()
                .filter(earlier -> earlier.revision() < revision)
                .max(Comparator.comparingInt(SentOfferRevision::revision));
    }

    public OfferHistory asDraftOf(int newRevision) {
        return new OfferHistory(newRevision, sent, Answer.NONE);
    }

    public OfferHistory sending(SentOfferRevision now) {
        return new OfferHistory(now.revision(), Lists.plus(sent, now), Answer.NONE);
    }

    public OfferHistory withAnswer(Answer newAnswer) {
        return new OfferHistory(revision, sent, newAnswer);
    }
}
