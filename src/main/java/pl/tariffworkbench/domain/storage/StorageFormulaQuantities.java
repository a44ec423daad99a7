package pl.tariffworkbench.domain.storage;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.formula.QuantityForFormulas;
import pl.tariffworkbench.domain.formula.QuantityValuesForFormulas;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/** Gives a version's formulas the volume and capacities of a booking, whether in packages or not. */
final class StorageFormulaQuantities {

    private static final Map<StorageFeeComponent, QuantityForFormulas> BY_COMPONENT = new EnumMap<>(Map.of(
            StorageFeeComponent.VOLUME, new QuantityForFormulas("Vc", Unit.MWH, Message.of("formula.offered.volume")),
            StorageFeeComponent.INJECTION,
                    new QuantityForFormulas("Mz", Unit.MWH_PER_HOUR, Message.of("formula.offered.injection")),
            StorageFeeComponent.WITHDRAWAL,
                    new QuantityForFormulas("Mo", Unit.MWH_PER_HOUR, Message.of("formula.offered.withdrawal"))));

    static final List<QuantityForFormulas> ALL = List.copyOf(BY_COMPONENT.values());

    private StorageFormulaQuantities() {}

    static void expose(StorageBooking booking, QuantityValuesForFormulas values) {
        BY_COMPONENT.forEach((component, exposed) ->
                values.constant(exposed.symbol(), tariff -> quantity(booking, component, tariff)));
    }

    /** What the packages hold together, or what was booked by itself. A component that was not booked is zero. */
    private static Term quantity(StorageBooking booking, StorageFeeComponent component, Figures tariff) {
        Input packages = booking.quantities().get(StorageFeeComponent.PACKAGES);
        if (packages != null) {
            return packages.times(
                    tariff.number(StorageTariff.PACKAGES, booking.group().id(), component.code()));
        }
        Input booked = booking.quantities().get(component);
        return booked == null ? Term.ZERO : booked;
    }
}
