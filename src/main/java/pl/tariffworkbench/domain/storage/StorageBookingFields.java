package pl.tariffworkbench.domain.storage;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.common.Curtailment;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.value.Unit;

/** The inputs of a storage booking. */
public final class StorageBookingFields {

    public static final Field<String> GROUP = required(
            "storage.field.group",
            new ChoiceFieldKind<>(inputs -> new StorageTariff(inputs.tariff()).groupChoices(), "4.3")
                    .describedBy((id, inputs) -> Optional.of(
                            new StorageTariff(inputs.tariff()).group(id).description())));

    public static final Field<StorageContractTerm> TERM = required(
            "storage.field.term", ChoiceFieldKind.of(StorageContractTerm.class, StorageContractTerm.KEY_PREFIX));

    public static final Field<Input> PACKAGES = required(
                    "storage.field.packages", positive("Np", Unit.NONE).whole())
            .refusedUnless(StorageBookingFields::inPackages);

    public static final Field<Input> VOLUME = separate("storage.field.volume", "Vc", Unit.MWH);
    public static final Field<Input> INJECTION = separate("storage.field.injection", "Mz", Unit.MWH_PER_HOUR);
    public static final Field<Input> WITHDRAWAL = separate("storage.field.withdrawal", "Mo", Unit.MWH_PER_HOUR);

    public static final Field<List<Inputs>> CHANGES = RateChangeFields.field();

    public static final Field<CurtailedStorageDirection> DIRECTION = required(
            "storage.field.direction", ChoiceFieldKind.of(CurtailedStorageDirection.class, "storage.direction."));
    public static final Field<List<Inputs>> CURTAILMENTS = Curtailment.field(DIRECTION);

    static final List<Field<?>> ALL = List.of(
            GROUP,
            TERM,
            ServicePeriodFields.FROM,
            ServicePeriodFields.TO,
            PACKAGES,
            VOLUME,
            INJECTION,
            WITHDRAWAL,
            CHANGES,
            CURTAILMENTS);

    private StorageBookingFields() {}

    /** The field that holds the quantity of a component. */
    public static Field<Input> of(StorageFeeComponent component) {
        return switch (component) {
            case PACKAGES -> PACKAGES;
            case VOLUME -> VOLUME;
            case INJECTION -> INJECTION;
            case WITHDRAWAL -> WITHDRAWAL;
        };
    }

    private static Field<Input> separate(String key, String symbol, Unit unit) {
        return optional(key, nonNegative(symbol, unit)).refusedUnless(inputs -> !inPackages(inputs));
    }

    private static boolean inPackages(Inputs inputs) {
        return new StorageTariff(inputs.tariff()).formOf(inputs.get(GROUP)) == CapacityBundling.PACKAGE;
    }
}
