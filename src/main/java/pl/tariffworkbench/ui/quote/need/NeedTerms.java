package pl.tariffworkbench.ui.quote.need;

import java.util.Optional;
import pl.tariffworkbench.analysis.cheapest.NeedFields;
import pl.tariffworkbench.analysis.offer.OfferNeed;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.storage.Firmness;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.json.JsonBuilder;

/**
 * What a search takes besides the need itself.
 *
 * @param facility empty for any
 */
record NeedTerms(String tariff, Optional<String> facility, Service service) {
    /** Each admits the products of those before it. */
    enum Service implements Coded {
        FIRM,
        INTERRUPTIBLE,
        REVERSE;

        Message label() {
            return Message.of("need.service." + code());
        }
    }

    /** A need that names no version is under the given one. */
    static NeedTerms of(Value.Entries need, String usualTariff) {
        boolean firm = need.text(NeedFields.FIRMNESS.name())
                .filter(Firmness.INTERRUPTIBLE.code()::equalsIgnoreCase)
                .isEmpty();
        boolean reverse = need.find(NeedFields.REVERSE.name()).equals(Optional.of(Value.of(true)));
        Service interruptible = reverse ? Service.REVERSE : Service.INTERRUPTIBLE;
        return new NeedTerms(
                OfferNeed.versionId(need).orElse(usualTariff),
                need.text(NeedFields.FACILITY.name()),
                firm ? Service.FIRM : interruptible);
    }

    Value.Entries inputs() {
        Firmness firmness = service == Service.FIRM ? Firmness.FIRM : Firmness.INTERRUPTIBLE;
        return new JsonBuilder()
                .put(Figures.TARIFF_FIELD, tariff)
                .put(NeedFields.FACILITY.name(), facility.orElse(null))
                .put(NeedFields.FIRMNESS.name(), firmness.code())
                .putIfTrue(NeedFields.REVERSE.name(), service == Service.REVERSE)
                .build();
    }
}
