package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MonthFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;

/** Inputs that several distribution rules share. */
public final class SharedDistributionFields {

    public static final Field<GasSubtype> GAS = required(
            "distribution.field.gas",
            ChoiceFieldKind.of(List.of(GasSubtype.values()), GasSubtype::choice).listedIn("3.2"));
    public static final Field<String> GROUP = required(
            "distribution.field.group",
            ChoiceFieldKind.rowOf(DistributionTariff.GROUPS)
                    .listedIn("3.2")
                    .describedBy(SharedDistributionFields::describeGroup));
    public static final Field<Input> CAPACITY =
            required("distribution.field.capacity", capacity(positive("M", Unit.NONE)));
    public static final Field<YearMonth> MONTH = required("distribution.field.month", new MonthFieldKind());

    private SharedDistributionFields() {}

    /**
     * The groups on offer, for a clause that concerns only some kinds of them. A row that is not filled in yet is left
     * out, so that it does not stop the others.
     */
    static ChoiceFieldKind<String> groups(String clause, DistributionGroup.Category... categories) {
        List<String> kinds =
                Stream.of(categories).map(DistributionGroup.Category::code).toList();
        return new ChoiceFieldKind<>(
                inputs -> inputs.tariff().rows(DistributionTariff.GROUPS).stream()
                        .filter(row -> kinds.contains(row.text(DistributionTariff.KIND)))
                        .map(Choice::ofRow)
                        .toList(),
                clause,
                SharedDistributionFields::describeGroup);
    }

    /** A number in the version's unit of capacity. */
    static NumberFieldKind capacity(NumberFieldKind number) {
        return number.unitFrom(SharedDistributionFields::capacityUnit);
    }

    static Unit capacityUnit(Inputs inputs) {
        return tariff(inputs).measure().capacity();
    }

    static DistributionTariff tariff(Inputs inputs) {
        return new DistributionTariff(inputs.tariff());
    }

    /** A group of the version in plain words. */
    public static Optional<Phrase> describeGroup(String id, DistributionTariff tariff) {
        return Optional.of(GroupDescription.of(tariff.group(id), tariff));
    }

    private static Optional<Phrase> describeGroup(String id, Inputs inputs) {
        return describeGroup(id, tariff(inputs));
    }
}
