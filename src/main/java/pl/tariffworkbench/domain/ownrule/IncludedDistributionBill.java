package pl.tariffworkbench.domain.ownrule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.InputTermReplacer;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.distribution.DistributionBillFields;
import pl.tariffworkbench.domain.distribution.DistributionBillRule;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.SharedDistributionFields;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.distribution.VolumeOrEnergyBasis;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.OperatorVersions;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * The distribution part of a contract for both sale and distribution: the built-in distribution bill for the same days
 * and gas.
 */
final class IncludedDistributionBill {

    private final TariffLibrary library;
    private final Rule billRule = new DistributionBillRule();

    /** The distribution operator or draft. Without it, only the sale is billed. */
    private final Field<VersionRequest> distributor =
            Field.optional("formula.field.distributor", new ChoiceFieldKind<>(inputs -> distributors(), ""));

    private final Field<String> area = Field.required("formula.field.area", ChoiceFieldKind.ofNames(this::areas))
            .ignoredUnless(inputs -> !areas(inputs).isEmpty());

    private final Field<String> group = Field.required(
                    "formula.field.distributionGroup",
                    new ChoiceFieldKind<>(this::groups, "").describedBy(this::describeGroup))
            .ignoredUnless(inputs -> inputs.find(distributor).isPresent());

    private final Field<Input> capacity = Field.required(
                    "formula.field.capacity", NumberFieldKind.positive("M", Unit.KWH_PER_HOUR))
            .ignoredUnless(this::paysForCapacity);

    IncludedDistributionBill(TariffLibrary library) {
        this.library = library;
    }

    List<Field<?>> fields() {
        return List.of(distributor, area, group, capacity);
    }

    /** The versions that could price the item. While its dates are unusable, all of its distributor's. */
    List<TariffVersion> versionsFor(Inputs inputs) {
        Optional<VersionRequest> request =
                RefusalException.attempt(() -> inputs.find(distributor)).flatMap(found -> found);
        String operator = request.map(VersionRequest::operator).orElse(null);
        if (operator == null) {
            return request.map(VersionRequest::tariff).flatMap(library::find).stream()
                    .toList();
        }
        OperatorVersions versions =
                library.operator(Family.DISTRIBUTION, operator).orElseThrow();
        return RefusalException.attempt(() -> versions.inForceDuring(ServicePeriodFields.read(inputs)))
                .filter(inForce -> !inForce.isEmpty())
                .orElse(versions.versions());
    }

    void addTo(OutcomeBuilder outcome, Inputs inputs, OwnRuleGasTakenCalculator gas) {
        Optional<VersionRequest> request = inputs.find(distributor);
        if (request.isEmpty()) {
            outcome.add(Notice.information("", Message.of("formula.notice.saleAlone")));
            return;
        }
        if (paysForCapacity(inputs) && OwnRuleGasTakenCalculator.isBetweenReadings(inputs)) {
            throw inputs.refusal(
                    OwnRuleGasTakenCalculator.BILLING, "", Message.of("formula.refusal.largeGroup", inputs.get(group)));
        }
        Map<String, Term> ownTerms = new HashMap<>();
        Outcome bill = OutcomeBuilder.settleUnder(request.get(), billRule, billValues(inputs, gas, ownTerms), library);
        if (bill instanceof Outcome.Refused refused) {
            Refusal refusal = refused.refusal();
            throw new RefusalException(
                    refusal.clause(),
                    ownField(refusal.field()),
                    Message.of("formula.refusal.distribution", refusal.message()));
        }
        // The lines are rebuilt on this item's inputs, so that a reading changed in a workbook moves the whole bill.
        InputTermReplacer onOwnInputs = new InputTermReplacer(input -> ownTerms.getOrDefault(input.path(), input));
        outcome.include(
                bill,
                bill.lines().stream().map(line -> included(line, onOwnInputs)).toList());
    }

    private static Line included(Line line, InputTermReplacer onOwnInputs) {
        Message component = Message.of("formula.line.distribution", line.component());
        Step working = onOwnInputs.in(line.working());
        return new Line(component, line.period(), line.clause(), working, "distribution-" + line.componentCode());
    }

    /**
     * The inputs of the distribution bill. It also fills {@code ownTerms}, which maps the path of each number in those
     * inputs to this item's term for it.
     */
    private Value.Entries billValues(Inputs inputs, OwnRuleGasTakenCalculator gas, Map<String, Term> ownTerms) {
        Map<String, Value> values = new LinkedHashMap<>();
        BiFunction<String, Term, Value> number = (path, term) -> {
            ownTerms.put(path, term);
            return Value.of(term.value().approximate());
        };
        BiConsumer<Field<?>, Term> putNumber =
                (field, term) -> values.put(field.name(), number.apply(field.name(), term));
        values.put(DistributionBillFields.GROUP.name(), Value.of(inputs.get(group)));
        inputs.find(area).ifPresent(name -> values.put(DistributionBillFields.AREA.name(), Value.of(name)));
        values.put(ServicePeriodFields.FROM.name(), Value.of(inputs.get(ServicePeriodFields.FROM)));
        values.put(ServicePeriodFields.TO.name(), Value.of(inputs.get(ServicePeriodFields.TO)));
        inputs.find(capacity).ifPresent(given -> putNumber.accept(DistributionBillFields.CAPACITY, given));
        inputs.find(OwnRuleGasTakenCalculator.CONVERSION)
                .ifPresent(given -> putNumber.accept(DistributionBillFields.CONVERSION, given));
        if (!OwnRuleGasTakenCalculator.isBetweenReadings(inputs)) {
            Map<String, Value> months = new LinkedHashMap<>();
            inputs.get(OwnRuleGasTakenCalculator.QUANTITIES)
                    .forEach((month, taken) -> months.put(month.toString(), Value.of(taken.number())));
            values.put(DistributionBillFields.QUANTITIES.name(), new Value.Entries(months));
            return new Value.Entries(values);
        }
        values.put(
                DistributionBillFields.BILLING.name(), Value.of(DistributionBillFields.Billing.METER_READINGS.code()));
        putNumber.accept(
                DistributionBillFields.QUANTITY, gas.volumeUpTo(inputs.get(OwnRuleGasTakenCalculator.CURRENT)));
        List<Value> changes = new ArrayList<>();
        String before = DistributionBillFields.QUANTITY_BEFORE.name();
        gas.readingsAtChanges().forEach((day, reading) -> {
            String path = "%s[%d].%s".formatted(OwnRuleGasTakenCalculator.CHANGES.name(), changes.size() + 1, before);
            changes.add(Value.Entries.EMPTY
                    .with(RateChangeFields.FROM.name(), Value.of(day))
                    .with(before, number.apply(path, gas.volumeUpTo(reading))));
        });
        values.put(OwnRuleGasTakenCalculator.CHANGES.name(), Value.of(changes));
        return new Value.Entries(values);
    }

    private String ownField(String billField) {
        if (billField.equals(DistributionBillFields.GROUP.name())) {
            return group.name();
        }
        return billField.equals(Figures.TARIFF_FIELD) || billField.equals(VersionRequest.OPERATOR_FIELD)
                ? distributor.name()
                : billField;
    }

    /** The distribution operators, and then the drafts, whose rates are in kWh. */
    private List<Choice<VersionRequest>> distributors() {
        Stream<Choice<VersionRequest>> operators = library.operators(Family.DISTRIBUTION).stream()
                .filter(operator -> isInEnergy(operator.newest()))
                .map(operator -> Choice.of(
                        VersionRequest.ofOperator(operator.id()),
                        operator.id(),
                        BilingualText.verbatim(operator.name())));
        Stream<Choice<VersionRequest>> drafts = library.of(Family.DISTRIBUTION).stream()
                .filter(version -> version.isDraft() && isInEnergy(version))
                .map(draft ->
                        Choice.of(VersionRequest.named(draft.id()), draft.id(), BilingualText.verbatim(draft.name())));
        return Stream.concat(operators, drafts).toList();
    }

    private static boolean isInEnergy(TariffVersion version) {
        return RefusalException.attempt(() -> DistributionTariff.of(version).measure() == VolumeOrEnergyBasis.ENERGY)
                .orElse(false);
    }

    private List<String> areas(Inputs inputs) {
        return versionsFor(inputs).stream()
                .limit(1)
                .flatMap(version -> new TariffAreas(version).names().stream())
                .toList();
    }

    private List<Choice<String>> groups(Inputs inputs) {
        return versionsFor(inputs).stream()
                .limit(1)
                .flatMap(version -> version.rows(DistributionTariff.GROUPS).stream())
                .map(Choice::ofRow)
                .toList();
    }

    private Optional<Phrase> describeGroup(String id, Inputs inputs) {
        return versionsFor(inputs).stream()
                .findFirst()
                .flatMap(version -> SharedDistributionFields.describeGroup(id, DistributionTariff.of(version)));
    }

    private boolean paysForCapacity(Inputs inputs) {
        return inputs.find(distributor).isPresent()
                && !DistributionTariff.of(versionsFor(inputs).get(0))
                        .group(inputs.get(group))
                        .isSmall();
    }
}
