package pl.tariffworkbench.domain.ownrule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.formula.QuantityForFormulas;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.rule.RatePeriod;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.OperatorVersions;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.tariff.RuleDefinition.Metering;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;

/** A rule that one or more versions of a library define under the same id. Their formulas give its lines. */
public final class OwnRule implements Rule {

    private static final Field<List<Inputs>> CHANGES = RateChangeFields.field();

    private final String id;
    private final TariffLibrary library;

    /** The versions that define it, the latest first. */
    private final List<TariffVersion> versions;

    private final IncludedDistributionBill distribution;
    private final Map<RuleDefinition, OwnRuleFields> declared = new ConcurrentHashMap<>();
    private final Map<String, List<Field<?>>> fieldsByVersion = new ConcurrentHashMap<>();
    private volatile @Nullable List<Field<?>> allFields;

    private OwnRule(String id, List<TariffVersion> versions, TariffLibrary library) {
        this.id = id;
        this.library = library;
        this.versions = versions.stream()
                .sorted(OperatorVersions.BY_FIRST_DAY.reversed())
                .toList();
        this.distribution = new IncludedDistributionBill(library);
    }

    /** All the own rules of a library, in the order in which its versions first define them. */
    public static List<Rule> allIn(TariffLibrary library) {
        Map<String, List<TariffVersion>> defining = new LinkedHashMap<>();
        for (TariffVersion version : library.versions()) {
            for (RuleDefinition rule : version.formulas().rules()) {
                defining.computeIfAbsent(rule.id().toLowerCase(Locale.ROOT), id -> new ArrayList<>())
                        .add(version);
            }
        }
        return defining.entrySet().stream()
                .<Rule>map(entry -> new OwnRule(entry.getKey(), entry.getValue(), library))
                .toList();
    }

    /** The names that a declared input cannot take, since every item of such a rule already has them. */
    public static Set<String> reservedNames(Metering metering) {
        Set<String> names = new HashSet<>(Set.of("id", "rule", "tariff", "operator", "vat", "expect", "whatIf"));
        OwnRule rule = new OwnRule("", List.of(), new TariffLibrary(List.of()));
        rule.fieldsAround(List.of(), metering).forEach(field -> names.add(field.name()));
        return names;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Message title() {
        return Message.of("core.itself", latest().title());
    }

    @Override
    public Message summary() {
        return latest().summary().english().isBlank()
                ? Message.of("formula.rule.summary", versions.get(0).name())
                : Message.of("core.itself", latest().summary());
    }

    @Override
    public Set<Family> families() {
        return versions.stream().map(TariffVersion::family).collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public boolean canBePricedBy(TariffVersion version) {
        return version.formulas().rule(id).isPresent();
    }

    /** The versions that define it, the latest first. */
    public List<TariffVersion> definingVersions() {
        return versions;
    }

    /** The fields of all its versions. Each applies, and has its unit and choices, as the item's version says. */
    @Override
    public List<Field<?>> fields() {
        List<Field<?>> known = allFields;
        if (known == null) {
            Map<String, Field<?>> byName = new LinkedHashMap<>();
            for (TariffVersion version : versions) {
                ownFields(version).forEach(field -> byName.putIfAbsent(field.name(), field));
            }
            byName.replaceAll((name, field) -> versions.size() == 1 ? field : followingVersion(field));
            known = List.copyOf(byName.values());
            allFields = known;
        }
        return known;
    }

    /** An input that only other versions declare is accepted, so that one item can be priced under any of them. */
    @Override
    public List<Field<?>> fieldsUnder(TariffVersion version) {
        boolean isInLibrary = versions.stream()
                .anyMatch(known ->
                        known.id().equals(version.id()) && known.formulas().equals(version.formulas()));
        return isInLibrary
                ? fieldsByVersion.computeIfAbsent(version.id(), unused -> withOthers(version))
                : withOthers(version);
    }

    @Override
    public List<QuantityForFormulas> exposedQuantities(TariffVersion version) {
        RuleDefinition definition = definitionIn(version);
        List<QuantityForFormulas> exposed = new ArrayList<>(inputsOf(definition).exposedQuantities());
        if (definition.metering() != Metering.NONE) {
            exposed.add(OwnRuleGasTakenCalculator.ENERGY);
        }
        return exposed;
    }

    @Override
    public Optional<DayRange> days(Inputs inputs) {
        return Optional.of(ServicePeriodFields.read(inputs));
    }

    @Override
    public List<Inputs> changes(Inputs inputs) {
        return inputs.all(isMetered(inputs.tariff().version()) ? OwnRuleGasTakenCalculator.CHANGES : CHANGES);
    }

    /** A series fills the gas by month or, in a rule that meters none, its first monthly amount. */
    @Override
    public Optional<MeterSeriesFieldMapping> seriesInput() {
        return isMetered(versions.get(0))
                ? Optional.of(OwnRuleGasTakenCalculator.seriesInput())
                : inputsOf(latest()).seriesInput();
    }

    @Override
    public List<TariffVersion> includedVersions(Inputs inputs) {
        return includesDistribution(inputs.tariff().version()) ? distribution.versionsFor(inputs) : List.of();
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        DayRange period = ServicePeriodFields.read(inputs);
        Set<String> exposed = new HashSet<>();
        for (RatePeriod rates : outcome.ratesIn(period)) {
            TariffVersion version = rates.tariff().version();
            if (!canBePricedBy(version)) {
                LocalDate day = rates.days().from();
                Message dropped = Message.of("formula.refusal.ruleDropped", version.name(), title(), day);
                throw new RefusalException("", Figures.TARIFF_FIELD, dropped);
            }
            inputsOf(definitionIn(version)).expose(inputs, period, outcome.exposed(), exposed);
        }
        TariffVersion first = inputs.tariff().version();
        if (isMetered(first)) {
            OwnRuleGasTakenCalculator gas = new OwnRuleGasTakenCalculator(inputs, period);
            gas.expose(outcome);
            if (includesDistribution(first)) {
                distribution.addTo(outcome, inputs, gas);
            }
        }
    }

    private RuleDefinition latest() {
        return versions.get(0).formulas().rule(id).orElseThrow();
    }

    private RuleDefinition definitionIn(TariffVersion version) {
        return version.formulas().rule(id).orElseGet(this::latest);
    }

    private boolean isMetered(TariffVersion version) {
        return definitionIn(version).metering() != Metering.NONE;
    }

    private boolean includesDistribution(TariffVersion version) {
        return definitionIn(version).metering() == Metering.GAS_AND_DISTRIBUTION;
    }

    private OwnRuleFields inputsOf(RuleDefinition definition) {
        return declared.computeIfAbsent(definition, OwnRuleFields::new);
    }

    private List<Field<?>> ownFields(TariffVersion version) {
        RuleDefinition definition = definitionIn(version);
        return fieldsAround(inputsOf(definition).fields(), definition.metering());
    }

    private List<Field<?>> fieldsAround(List<Field<?>> declaredFields, Metering metering) {
        List<Field<?>> fields = new ArrayList<>(List.of(ServicePeriodFields.FROM, ServicePeriodFields.TO));
        fields.addAll(declaredFields);
        if (metering != Metering.NONE) {
            fields.addAll(OwnRuleGasTakenCalculator.FIELDS);
        }
        if (metering == Metering.GAS_AND_DISTRIBUTION) {
            fields.addAll(distribution.fields());
        }
        fields.add(metering == Metering.NONE ? CHANGES : OwnRuleGasTakenCalculator.CHANGES);
        return fields;
    }

    private List<Field<?>> withOthers(TariffVersion version) {
        Map<String, Field<?>> byName = new LinkedHashMap<>();
        ownFields(version).forEach(field -> byName.put(field.name(), field));
        for (TariffVersion other : versions) {
            for (Field<?> field : ownFields(other)) {
                Predicate<Inputs> applies = inputs -> comesIntoForce(other, version, inputs) && field.appliesTo(inputs);
                byName.computeIfAbsent(field.name(), name -> field.ignoredUnless(applies));
            }
        }
        return List.copyOf(byName.values());
    }

    /** Whether a later version of the same operator comes into force during the item's days. */
    private boolean comesIntoForce(TariffVersion later, TariffVersion first, Inputs inputs) {
        LocalDate start = later.validity().from();
        return start != null
                && !later.isDraft()
                && library.operatorOf(later).equals(library.operatorOf(first))
                && start.isAfter(inputs.get(ServicePeriodFields.FROM))
                && !start.isAfter(inputs.get(ServicePeriodFields.TO));
    }

    private Field<?> followingVersion(Field<?> field) {
        boolean sharedByAll =
                versions.stream().allMatch(version -> ownFields(version).contains(field));
        if (sharedByAll) {
            return field;
        }
        return field.ignoredUnless(inputs -> fieldsUnder(inputs.tariff().version()).stream()
                .anyMatch(own -> own.name().equals(field.name()) && own.appliesTo(inputs)));
    }
}
