package pl.tariffworkbench.domain.storage;

import pl.tariffworkbench.domain.value.Message;

/** A tariff group (4.3): one form of one service at one facility. */
public record StorageGroup(
        String id, String facility, StorageFirmness firmness, CapacityBundling form, StandardOrSpecialStorage service) {

    /** "PMG Wierzchowice · Firm · Flexible package". */
    Message description() {
        Message terms = Message.of("storage.group.description", facility, firmness.label(), form.label());
        return service == StandardOrSpecialStorage.STANDARD
                ? terms
                : Message.of("storage.group." + service.code(), terms);
    }
}
