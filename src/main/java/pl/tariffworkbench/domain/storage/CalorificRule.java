package pl.tariffworkbench.domain.storage;

import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** What booked capacities come to for gas that is richer or leaner than the reference (2, 5.1.12, 7.1.6). */
public final class CalorificRule implements StorageRule {

    private static final int PLACES = 3;

    private static final Field<Input> CALORIFIC =
            Field.required("storage.calorific.calorific", NumberKind.positive("Hs", Unit.MJ_PER_M3));

    private static final List<Field<Input>> CAPACITIES = List.of(
            Field.optional("storage.calorific.volume", NumberKind.nonNegative("Vc", Unit.MWH)),
            Field.optional("storage.calorific.injection", NumberKind.nonNegative("Mz", Unit.MWH_PER_HOUR)),
            Field.optional("storage.calorific.withdrawal", NumberKind.nonNegative("Mo", Unit.MWH_PER_HOUR)));

    @Override
    public String id() {
        return "storage.calorific";
    }

    @Override
    public List<Field<?>> fields() {
        return Stream.<Field<?>>concat(Stream.of(CALORIFIC), CAPACITIES.stream())
                .toList();
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder sheet) {
        if (CAPACITIES.stream().allMatch(field -> inputs.find(field).isEmpty())) {
            throw inputs.refusal(CAPACITIES.get(0), "", Message.of("storage.calorific.nothingGiven"));
        }
        Input calorific = inputs.get(CALORIFIC);
        Figure reference = sheet.tariff().general("reference-calorific").positive();

        for (Field<Input> field : CAPACITIES) {
            inputs.find(field).ifPresent(booked -> {
                Step actual = booked.times(calorific)
                        .dividedBy(reference)
                        .rounded(PLACES)
                        .named(
                                booked.symbol() + "′",
                                booked.unit(),
                                Message.of("storage.calorific.actual", field.label()));
                sheet.result(field.name(), Value.of(actual.value().round(PLACES)));
                sheet.add(Finding.computed(reference.clause(), actual));
            });
        }

        sheet.add(Notice.reading(reference.clause(), Message.of("storage.reading.calorific")));
        sheet.add(Notice.information(
                reference.exceeds(calorific) ? "7.1.6" : "5.1.12", Message.of("storage.calorific.feeUnchanged")));
    }
}
