package pl.tariffworkbench.analysis.cheapest;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.time.LocalDate;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FlagFieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageFirmness;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Unit;

/** The inputs of {@code storage.cheapest}. */
public final class StorageNeedFields {
    /** Thousands of times what the facilities hold. Beyond it, the solver's arithmetic could not tell steps apart. */
    private static final long MOST_VOLUME = 100_000_000;

    private static final long MOST_CAPACITY = 100_000;

    public static final Field<String> FACILITY = optional(
            "cheapest.field.facility",
            new ChoiceFieldKind<>(
                    inputs -> new StorageTariff(inputs.tariff())
                            .facilities().stream()
                                    .map(name -> Choice.of(name, name, BilingualText.verbatim(name)))
                                    .toList(),
                    "4.3"));

    public static final Field<StorageFirmness> FIRMNESS =
            required("cheapest.field.firmness", ChoiceFieldKind.of(StorageFirmness.class, StorageFirmness.KEY_PREFIX));

    public static final Field<Boolean> REVERSE = optional("cheapest.field.reverse", new FlagFieldKind());

    private static final Field<Input> VOLUME =
            optional("cheapest.field.volume", nonNegative("V", Unit.MWH).atMost(MOST_VOLUME));
    private static final Field<Input> INJECTION = optional(
            "cheapest.field.injection", nonNegative("Z", Unit.MWH_PER_HOUR).atMost(MOST_CAPACITY));
    private static final Field<Input> WITHDRAWAL = optional(
            "cheapest.field.withdrawal", nonNegative("O", Unit.MWH_PER_HOUR).atMost(MOST_CAPACITY));

    public static final Field<List<Inputs>> NEEDS = optional(
            "cheapest.field.needs",
            ListFieldKind.table(ServicePeriodFields.FROM, ServicePeriodFields.TO, VOLUME, INJECTION, WITHDRAWAL));

    public static final Field<Input> SUPPLY_VOLUME =
            required("cheapest.supply.volume", positive("V", Unit.MWH).atMost(MOST_VOLUME));
    public static final Field<Input> SUPPLY_WITHDRAWAL = required(
            "cheapest.supply.withdrawal", nonNegative("O", Unit.MWH_PER_HOUR).atMost(MOST_CAPACITY));
    public static final Field<LocalDate> FILL_FROM = required("cheapest.supply.fillFrom", new DayFieldKind());
    public static final Field<Inputs> SUPPLY = optional(
            "cheapest.field.supply",
            CompositeFieldKind.of(
                    SUPPLY_VOLUME, SUPPLY_WITHDRAWAL, ServicePeriodFields.FROM, ServicePeriodFields.TO, FILL_FROM));

    static final List<Field<?>> ALL = List.of(FACILITY, FIRMNESS, SUPPLY, NEEDS, REVERSE);

    private StorageNeedFields() {}

    /** The column of {@link #NEEDS} for one of {@link StorageCapacities#KINDS}. */
    public static Field<Input> of(StorageFeeComponent kind) {
        return List.of(VOLUME, INJECTION, WITHDRAWAL).get(StorageCapacities.KINDS.indexOf(kind));
    }
}
