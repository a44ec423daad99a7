package pl.tariffworkbench.ui.quote;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** The pages of the Quote screen, in the order of a sale. */
enum QuoteTab implements CodedEnum {
    NEED,
    BOOKINGS,
    OPTIONS,
    WORTH,
    SEND,
    ARCHIVE;

    Message label() {
        return Message.of("quote.page." + code());
    }
}
