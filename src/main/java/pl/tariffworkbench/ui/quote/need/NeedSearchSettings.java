package pl.tariffworkbench.ui.quote.need;

import java.util.Optional;
import pl.tariffworkbench.analysis.cheapest.StorageNeedFields;
import pl.tariffworkbench.analysis.offer.SavedStorageNeedReader;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.storage.StorageFirmness;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.json.JsonBuilder;

/**
 * The version, facility and services that a search may use.
 *
 * @param facility empty for any
 */
record NeedSearchSettings(String tariff, Optional<String> facility, Service service) {
    /** The services to search. Each also allows those listed before it. */
    enum Service implements CodedEnum {
        FIRM,
        INTERRUPTIBLE,
        REVERSE;

        Message label() {
            return Message.of("need.service." + code());
        }
    }

    /** Reads the settings of a stored need, with a default for its version. */
    static NeedSearchSettings of(Value.Entries need, String usualTariff) {
        boolean firm = need.text(StorageNeedFields.FIRMNESS.name())
                .filter(StorageFirmness.INTERRUPTIBLE.code()::equalsIgnoreCase)
                .isEmpty();
        boolean reverse = need.find(StorageNeedFields.REVERSE.name()).equals(Optional.of(Value.of(true)));
        Service interruptible = reverse ? Service.REVERSE : Service.INTERRUPTIBLE;
        return new NeedSearchSettings(
                SavedStorageNeedReader.versionId(need).orElse(usualTariff),
                need.text(StorageNeedFields.FACILITY.name()),
                firm ? Service.FIRM : interruptible);
    }

    Value.Entries inputs() {
        StorageFirmness firmness = service == Service.FIRM ? StorageFirmness.FIRM : StorageFirmness.INTERRUPTIBLE;
        return new JsonBuilder()
                .put(Figures.TARIFF_FIELD, tariff)
                .put(StorageNeedFields.FACILITY.name(), facility.orElse(null))
                .put(StorageNeedFields.FIRMNESS.name(), firmness.code())
                .putIfTrue(StorageNeedFields.REVERSE.name(), service == Service.REVERSE)
                .build();
    }
}
