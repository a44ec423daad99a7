package pl.tariffworkbench.ui.quote.need;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.cheapest.NeedFields;
import pl.tariffworkbench.domain.storage.Firmness;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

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

    Value.Entries inputs(List<Value> needs) {
        Firmness firmness = service == Service.FIRM ? Firmness.FIRM : Firmness.INTERRUPTIBLE;
        Value.Entries inputs = Value.Entries.EMPTY
                .with(NeedFields.FIRMNESS.name(), Value.of(firmness.code()))
                .with(NeedFields.REVERSE.name(), Value.of(service == Service.REVERSE))
                .with(NeedFields.NEEDS.name(), Value.of(needs));
        return facility.map(name -> inputs.with(NeedFields.FACILITY.name(), Value.of(name)))
                .orElse(inputs);
    }
}
