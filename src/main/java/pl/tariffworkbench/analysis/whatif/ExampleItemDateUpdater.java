package pl.tariffworkbench.analysis.whatif;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.InputUnitConversion;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/** Moves a rule's example to next month and to the newest published version, where one is in force then. */
public final class ExampleItemDateUpdater {

    private ExampleItemDateUpdater() {}

    /**
     * Returns the first example that the newest version can price, moved to it. With no such version, returns the first
     * example unchanged, since its own tariff covers its days.
     */
    public static Item of(List<Item> examples, Calculator calculator, LocalDate today) {
        TariffLibrary library = calculator.library();
        LocalDate nextMonth = today.withDayOfMonth(1).plusMonths(1);
        return examples.stream()
                .flatMap(example -> ItemWithVersion.of(example, calculator).stream())
                .flatMap(example -> library.newestPublished(example.version().family()).stream()
                        .filter(newest -> isDatedAndNotOver(newest.validity(), today) && hasSameUnits(example, newest))
                        .flatMap(newest -> moved(example, newest, nextMonth, library)))
                .map(item -> ItemWithVersion.of(item, calculator)
                        .map(ExampleItemDateUpdater::withFirstChoices)
                        .orElse(item))
                .filter(item -> calculator.isSlow(item)
                        || calculator.settle(item).outcome().whyRefused().isEmpty())
                .findFirst()
                .orElse(examples.get(0));
    }

    private static boolean isDatedAndNotOver(Validity validity, LocalDate today) {
        return validity.from() != null
                && (validity.to() == null || !validity.to().isBefore(today));
    }

    /** An example with a conversion factor is in m³ under any version. */
    private static boolean hasSameUnits(ItemWithVersion example, TariffVersion version) {
        InputUnitConversion change =
                new InputUnitConversion(example.rule(), example.item().inputs(), example.version(), version);
        return change.changed().isEmpty();
    }

    /**
     * The candidates to try. A period such as a storage year cannot start in just any month, so the example's own day
     * of the year is tried too.
     */
    private static Stream<Item> moved(
            ItemWithVersion example, TariffVersion version, LocalDate nextMonth, TariffLibrary library) {
        ItemDateShifter shifter = new ItemDateShifter(example);
        Item named = example.item().withTariff(version.id());
        if (shifter.start().isEmpty()) {
            return Stream.of(named);
        }

        LocalDate firstDay = requireNonNull(version.validity().from());
        LocalDate earliest = firstDay.isAfter(nextMonth)
                ? firstDay.minusDays(1).withDayOfMonth(1).plusMonths(1)
                : nextMonth;
        LocalDate old = shifter.start().get();
        LocalDate sameDay = old.withYear(earliest.getYear());
        Item byDate = example.item().withVersions(VersionRequest.ofOperator(library.operatorOf(version)));
        List<LocalDate> starts = List.of(
                earliest.plusDays(old.getDayOfMonth() - 1L),
                sameDay.isBefore(earliest) ? sameDay.plusYears(1) : sameDay);
        return Stream.of(byDate, named)
                .flatMap(item -> starts.stream().map(shifter::startingOn).map(item::withInputs));
    }

    /** Fills each required choice that the item lacks, such as its area, with the version's first option. */
    private static Item withFirstChoices(ItemWithVersion resolved) {
        Inputs inputs = resolved.inputs();
        Value.Entries values = inputs.values();
        for (Field<?> field : resolved.rule().fields()) {
            boolean lacking = field.isRequired() && values.find(field.name()).isEmpty();
            if (lacking
                    && field.kind() instanceof ChoiceFieldKind<?> kind
                    && InputVariableFinder.applies(field, inputs)) {
                Optional<String> first = RefusalException.attempt(
                                () -> kind.choices().apply(inputs))
                        .flatMap(choices -> choices.stream().findFirst().map(Choice::code));
                values = first.isPresent() ? values.with(field.name(), Value.of(first.get())) : values;
            }
        }
        return resolved.item().withInputs(values);
    }
}
