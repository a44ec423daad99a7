package pl.tariffworkbench.domain.storage;

/** A tariff group (4.3): one form of one service at one facility. */
public record StorageGroup(String id, String facility, Firmness firmness, BookingForm form, StorageService service) {}
