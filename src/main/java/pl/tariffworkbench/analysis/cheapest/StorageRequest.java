package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.storage.Firmness;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageService;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/**
 * What a customer asks for.
 *
 * @param facility empty if any will do
 * @param reverse whether the Reverse service may compete
 */
public record StorageRequest(
        TariffVersion version, Optional<String> facility, Firmness firmness, boolean reverse, CapacityProfile need) {
    private static final int MOST_YEARS = 10;

    /** Reads the inputs of a {@code storage.cheapest} item, or throws their refusal. */
    public static StorageRequest read(Value.Entries values, TariffVersion version) {
        Inputs inputs = Inputs.of(values, version, notice -> {});
        inputs.check(NeedFields.ALL);
        return read(inputs);
    }

    static StorageRequest read(Inputs inputs) {
        return new StorageRequest(
                inputs.tariff().version(),
                inputs.find(NeedFields.FACILITY),
                inputs.get(NeedFields.FIRMNESS),
                inputs.is(NeedFields.REVERSE),
                need(inputs));
    }

    static CapacityProfile need(Inputs inputs) {
        List<CapacityProfile.Part> parts = inputs.get(NeedFields.NEEDS).stream()
                .map(row -> new CapacityProfile.Part(
                        ServicePeriod.read(row),
                        Capacities.of(kind ->
                                row.find(NeedFields.of(kind)).map(Input::number).orElse(BigDecimal.ZERO))))
                .filter(part -> !part.capacities().isNone())
                .toList();
        if (parts.isEmpty()) {
            throw inputs.refusal(NeedFields.NEEDS, "", Message.of("cheapest.refusal.nothingNeeded"));
        }
        CapacityProfile need = new CapacityProfile(parts);
        if (!need.span().to().isBefore(need.span().from().plusYears(MOST_YEARS))) {
            throw inputs.refusal(NeedFields.NEEDS, "", Message.of("cheapest.refusal.tooLong", need.span(), MOST_YEARS));
        }
        return need;
    }

    StorageTariff tariff() {
        return StorageTariff.of(version);
    }

    /** The facilities that the customer would accept. */
    List<String> facilities() {
        return facility.map(List::of).orElseGet(() -> tariff().facilities());
    }

    boolean admits(StorageGroup group) {
        return (firmness == Firmness.INTERRUPTIBLE || group.firmness() == Firmness.FIRM)
                && (reverse || group.service() != StorageService.REVERSE);
    }
}
