package pl.tariffworkbench.io.offer;

import java.util.List;
import pl.tariffworkbench.analysis.offer.OfferOptionPrice;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.value.Message;

/**
 * One option as the customer sees it.
 *
 * @param position among the offer's options, which gives it its letter
 * @param name may be blank
 */
public record PricedOfferOptionContents(
        int position,
        String name,
        boolean recommended,
        OfferOptionPrice price,
        List<OfferItemRow> services,
        PaymentSchedule schedule) {

    /** "Option B: One contract". */
    public Message title() {
        return OfferOption.title(name, position);
    }

    /** "Option B". */
    public Message shortTitle() {
        return OfferOption.title("", position);
    }

    /** The title, with a mark if this is the recommended option. */
    public Message markedTitle() {
        return recommended ? Message.of("offer.option.recommended", title()) : title();
    }
}
