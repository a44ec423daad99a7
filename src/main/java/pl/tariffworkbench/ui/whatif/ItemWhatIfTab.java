package pl.tariffworkbench.ui.whatif;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** The tabs of one item's what-if. */
enum ItemWhatIfTab implements CodedEnum {
    RESULT,
    SIDE_BY_SIDE,
    SWEEP,
    TORNADO,
    SOLVE;

    Message label() {
        return Message.of("what-if.page." + code());
    }
}
