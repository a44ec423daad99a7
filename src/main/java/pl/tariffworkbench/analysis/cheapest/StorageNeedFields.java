package pl.tariffworkbench.analysis.cheapest;

import java.time.LocalDate;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FlagFieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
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

    public static final Field<String> FACILITY = Field.optional(
            "cheapest.field.facility",
            new ChoiceFieldKind<>(
                    inputs -> new StorageTariff(inputs.tariff())
                            .facilities().stream()
                                    .map(name -> Choice.of(name, name, BilingualText.verbatim(name)))
                                    .toList(),
                    "4.3"));

    public static final Field<StorageFirmness> FIRMNESS = Field.required(
            "cheapest.field.firmness", ChoiceFieldKind.of(StorageFirmness.class, StorageFirmness.KEY_PREFIX));

    public static final Field<Boolean> REVERSE = Field.optional("cheapest.field.reverse", new FlagFieldKind());

    private static final Field<Input> VOLUME = Field.optional(
            "cheapest.field.volume", NumberFieldKind.nonNegative("V", Unit.MWH).atMost(MOST_VOLUME));
    private static final Field<Input> INJECTION = Field.optional(
            "cheapest.field.injection",
            NumberFieldKind.nonNegative("Z", Unit.MWH_PER_HOUR).atMost(MOST_CAPACITY));
    private static final Field<Input> WITHDRAWAL = Field.optional(
            "cheapest.field.withdrawal",
            NumberFieldKind.nonNegative("O", Unit.MWH_PER_HOUR).atMost(MOST_CAPACITY));

    public static final Field<List<Inputs>> NEEDS = Field.optional(
            "cheapest.field.needs",
            ListFieldKind.table(ServicePeriod.FROM, ServicePeriod.TO, VOLUME, INJECTION, WITHDRAWAL));

    public static final Field<Input> SUPPLY_VOLUME = Field.required(
            "cheapest.supply.volume", NumberFieldKind.positive("V", Unit.MWH).atMost(MOST_VOLUME));
    public static final Field<Input> SUPPLY_WITHDRAWAL = Field.required(
            "cheapest.supply.withdrawal",
            NumberFieldKind.nonNegative("O", Unit.MWH_PER_HOUR).atMost(MOST_CAPACITY));
    public static final Field<LocalDate> FILL_FROM = Field.required("cheapest.supply.fillFrom", new DayFieldKind());
    public static final Field<Inputs> SUPPLY = Field.optional(
            "cheapest.field.supply",
            CompositeFieldKind.of(SUPPLY_VOLUME, SUPPLY_WITHDRAWAL, ServicePeriod.FROM, ServicePeriod.TO, FILL_FROM));

    static final List<Field<?>> ALL = List.of(FACILITY, FIRMNESS, SUPPLY, NEEDS, REVERSE);

    private StorageNeedFields() {}

    /** The column of {@link #NEEDS} for one of {@link Capacities#KINDS}. */
    public static Field<Input> of(StorageFeeComponent kind) {
        return List.of(VOLUME, INJECTION, WITHDRAWAL).get(Capacities.KINDS.indexOf(kind));
    }
}
