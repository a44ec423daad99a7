package pl.tariffworkbench.analysis.offer;

import java.util.Optional;
import pl.tariffworkbench.analysis.cheapest.StorageCapacities;
import pl.tariffworkbench.analysis.cheapest.StorageRequest;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** Reads the storage need that is saved with an offer, and describes it in a sentence. */
public final class SavedStorageNeedReader {
    private SavedStorageNeedReader() {}

    /** Empty while the need is missing or incomplete. */
    public static Optional<StorageRequest> of(Case document, TariffLibrary library) {
        Value.Entries need = document.offer().need();
        return versionId(need)
                .flatMap(library::find)
                .filter(version -> version.family() == Family.STORAGE)
                .flatMap(version -> RefusalException.attempt(() -> read(need, version, library)));
    }

    /** Reads a need under a version, or throws its refusal. */
    public static StorageRequest read(Value.Entries need, TariffVersion version, TariffLibrary library) {
        return StorageRequest.read(need.without(Figures.TARIFF_FIELD), version, library);
    }

    public static Optional<String> versionId(Value.Entries need) {
        return need.text(Figures.TARIFF_FIELD);
    }

    /** Describes the need in a sentence: a supply in full, and a profile by its peaks. */
    public static Message describe(StorageRequest request) {
        return request.supply()
                .map(supply -> Message.of(
                        "offer.need.supply",
                        Quantity.of(supply.volume(), Unit.MWH),
                        Quantity.of(supply.withdrawal(), Unit.MWH_PER_HOUR),
                        supply.delivery().from(),
                        supply.delivery().to(),
                        supply.fillFrom()))
                .orElseGet(() -> Message.of(
                        "offer.need.profile",
                        request.need().span(),
                        StorageCapacities.KINDS.stream()
                                .filter(kind -> request.need().peak(kind).signum() > 0)
                                .map(kind -> Message.of(
                                        "offer.need." + kind.code(),
                                        Quantity.of(request.need().peak(kind), StorageCapacities.unitOf(kind))))
                                .toList()));
    }
}
