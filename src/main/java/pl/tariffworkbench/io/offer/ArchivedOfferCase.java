package pl.tariffworkbench.io.offer;

import java.nio.file.Path;
import pl.tariffworkbench.analysis.offer.OfferNumberPattern;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.OfferHistory;

/** A case file in the folder of offers: one revision of an offer, or a draft. */
public record ArchivedOfferCase(Path file, Case document) {

    /** The offer's number; blank for a draft that has none yet. */
    public String number() {
        return document.quote().number().strip();
    }

    public OfferHistory history() {
        return document.offer().history();
    }

    boolean hasNumber(String other) {
        return OfferNumberPattern.key(number()).equals(OfferNumberPattern.key(other));
    }
}
