package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.distribution.DistributionFigureUnitValidator.checkUnit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;

/** The typed view of a distribution version's tables. The units of their columns say whether it is in m³ or in kWh. */
public record DistributionTariff(Figures figures) {

    public static final String RATES = "rates";
    public static final String GROUPS = "groups";
    public static final String SMALL_LIMITS = "small-limits";
    public static final String COEFFICIENTS = "coefficients";
    public static final String SHORT_TERMS = "short-terms";
    public static final String CONNECTION_FEES = "connection-fees";
    static final String SERVICE_FEES = "service-fees";
    static final String LUMP_QUANTITIES = "lump-quantities";
    static final String ILLEGAL_USE_FEES = "illegal-use-fees";

    /** How often the customer reports the meter, in a group that has such readings beside the operator's. */
    public static final String CUSTOMER_READINGS = "customer-readings";

    private static final String CAPACITY = "capacity";

    private static final String INTERRUPTIBLE_FLOOR = "interruptible-floor";

    static final String VARIABLE = "variable";
    static final String KIND = "kind";

    public static DistributionTariff of(TariffVersion version) {
        return new DistributionTariff(Figures.of(version));
    }

    String name() {
        return figures.version().name();
    }

    /** The units of bills and contract capacities. They follow from the unit of the variable rates. */
    public VolumeOrEnergyBasis measure() {
        return measureOf(new TariffAreas(figures.version()).firstTable(), VARIABLE);
    }

    /** The units of the groups' annual limits. A version in kWh may still set them in m³. */
    public VolumeOrEnergyBasis annualMeasure() {
        return measureOf(GROUPS, GroupCriterion.ANNUAL.code() + BandLimits.UP_TO);
    }

    /** The units of connection capacities. A version in kWh may still price connections by m³/h. */
    public VolumeOrEnergyBasis connectionMeasure() {
        return measureOf(CONNECTION_FEES, CAPACITY + BandLimits.UP_TO);
    }

    VolumeOrEnergyBasis lumpMeasure(GasType gas) {
        return measureOf(LUMP_QUANTITIES, gas.code());
    }

    List<DistributionGroup> groups() {
        return figures.rows(GROUPS).stream().map(row -> group(row.id())).toList();
    }

    /**
     * The groups among which a delivery point of a gas is qualified (3.2). Prepaid and self-read groups are left out,
     * since a customer must ask for them.
     */
    public List<DistributionGroup> groupsFor(GasType gas) {
        return groups().stream()
                .filter(group -> group.gas() == gas && !group.isRegasification() && !group.isPrepaid())
                .filter(group -> figures.findNumber(GROUPS, group.id(), CUSTOMER_READINGS)
                        .isEmpty())
                .toList();
    }

    boolean hasGroup(String id) {
        return figures.version().row(GROUPS, id).isPresent();
    }

    public DistributionGroup group(String id) {
        return new DistributionGroup(
                id,
                figures.constant(DistributionGroup.Category.class, GROUPS, id, KIND),
                figures.constant(GasType.class, GROUPS, id, "gas"));
    }

    public BandLimits band(DistributionGroup group, GroupCriterion criterion) {
        List<Unit> units = switch (criterion) {
            case PRESSURE -> List.of(Unit.MPA);
            case CAPACITY -> List.of(measure().capacity());
            case ANNUAL -> List.of(annualMeasure().annual(), annualMeasure().quantity());
            case LOAD -> List.of(Unit.NONE);
        };
        return BandLimits.read(figures, GROUPS, group.id(), criterion.code(), units);
    }

    /** A group's band for drawing, with any unknown limit treated as an open end. */
    public BandLimits knownLimits(DistributionGroup group, GroupCriterion criterion) {
        return BandLimits.of(ending -> RefusalException.attempt(
                        () -> figures.findNumber(GROUPS, group.id(), criterion.code() + ending))
                .flatMap(found -> found));
    }

    /**
     * Whether a value lies in a group's band. The upper limit need not be known if the lower one already excludes the
     * value.
     */
    boolean admits(DistributionGroup group, GroupCriterion criterion, Term value) {
        return figures.findNumber(GROUPS, group.id(), criterion.code() + BandLimits.ABOVE)
                        .filter(above -> !value.exceeds(above))
                        .isEmpty()
                && band(group, criterion).contains(value);
    }

    /** A group's band of capacity; empty if the version leaves either limit unknown. */
    Optional<BandLimits> knownCapacityBand(DistributionGroup group) {
        boolean known = Stream.of(BandLimits.ABOVE, BandLimits.UP_TO)
                .flatMap(end ->
                        figures.version().cell(new TariffCellAddress(GROUPS, group.id(), CAPACITY + end)).stream())
                .allMatch(limit -> limit.value() != null);
        return known ? Optional.of(band(group, GroupCriterion.CAPACITY)) : Optional.empty();
    }

    /** The decimal places of a large customer's energy, in a version under the tariff regulation of 2018 (§ 21(3)). */
    Optional<Figure> energyPlaces() {
        return figures.findNumber(Figures.GENERAL, "energy-places", Figures.VALUE);
    }

    /** The decimal places of the conversion factor, in such a version (§ 38). */
    Optional<Figure> conversionPlaces() {
        return figures.findNumber(Figures.GENERAL, "conversion-places", Figures.VALUE);
    }

    /** Whether the version prices interruptible service (tariff regulation, § 19). */
    boolean offersInterruptible() {
        return figures.version()
                .cell(new TariffCellAddress(Figures.GENERAL, INTERRUPTIBLE_FLOOR, Figures.VALUE))
                .isPresent();
    }

    /** The least that coefficient D of interruptible service can be. */
    Figure interruptibleFloor() {
        return figures.general(INTERRUPTIBLE_FLOOR);
    }

    /** The hours of a year, for the load factor (3.5). */
    Figure yearHours() {
        return figures.general("year-hours").positive();
    }

    /** The days of a year, for scaling readings that are not a year apart (3.4). */
    Figure yearDays() {
        return figures.general("year-days");
    }

    /** The number of consecutive months over the limit that move a small customer to a larger group (3.8, 3.9). */
    int regroupMonths() {
        return figures.general("regroup-months").positive().count();
    }

    /** The months for which the customer must then stay in that group. */
    Figure regroupBinding() {
        return figures.general("regroup-binding");
    }

    /** The months for which a change of capacity binds (4.3.8). */
    Figure capacityBinding() {
        return figures.general("capacity-binding");
    }

    /** The last day of a month for choosing a group from the next one (3.12). */
    Figure electionDay() {
        return figures.general("election-day");
    }

    /** The months of arrears after which supply may be suspended (4.1.5). */
    int suspensionArrearsMonths() {
        return figures.general("suspension-arrears").count();
    }

    /** The days that a warning must leave for paying (4.1.5). */
    int suspensionWarningDays() {
        return figures.number("deadlines", "4.1.5", "days").count();
    }

    /** How many times the fixed rate an overrun costs (4.3.13). */
    Figure overrunMultiplier() {
        return figures.general("overrun-multiplier");
    }

    /** The same for drawing more than a curtailment allows (6.4). */
    Figure ignoredCurtailmentMultiplier() {
        return figures.general("ignored-curtailment-multiplier");
    }

    /** The days by which a planned break must be announced ahead (7.1). */
    Figure breakNoticeDays(DistributionGroup group) {
        return figures.general("break-notice-" + group.category().code());
    }

    /** How many times the gas price illegal use costs (8.2). */
    Figure illegalUseMultiplier() {
        return figures.general("illegal-use-multiplier");
    }

    /** The seals that the fee for a service covers (9.2). */
    Figure sealsIncluded() {
        return figures.general("seals-included");
    }

    /** The fee for each further seal (9.2). */
    Figure sealFee() {
        return figures.general("seal-fee");
    }

    /** The discount on each service after the first of a visit (9.3). */
    Figure travelDiscount() {
        return figures.general("travel-discount");
    }

    /** The metres that a connection's lump sum covers (10.4). */
    Figure connectionLength() {
        return figures.general("connection-length");
    }

    /** The percentage of an outlay that the customer pays (10). */
    Figure connectionShare(String outlay) {
        return figures.general("connection-share-" + outlay);
    }

    /** Whether two groups take the same delivery points, and so differ only in how often the meter is read. */
    boolean shareBands(DistributionGroup one, DistributionGroup other) {
        return one.gas() == other.gas()
                && Arrays.stream(GroupCriterion.values())
                        .allMatch(criterion -> band(one, criterion).hasLimitsOf(band(other, criterion)));
    }

    int readingsPerYear(DistributionGroup group) {
        return figures.number(GROUPS, group.id(), "readings").count();
    }

    /** The condition of 3.15, for a group that has it. */
    Optional<Notice> bypassNotice(DistributionGroup group) {
        if (!figures.flag(GROUPS, group.id(), "bypass")) {
            return Optional.empty();
        }
        String clause = figures.clause(GROUPS, group.id(), "bypass");
        return Optional.of(Notice.information(clause, Message.of("distribution.notice.bypass", group.id())));
    }

    /** The largest contract capacity that counts as small. */
    Figure smallLimit(GasType gas) {
        return checkUnit(
                figures.number(SMALL_LIMITS, gas.code(), CAPACITY), measure().capacity());
    }

    /** The capacity of a point that is moved out of the small groups and declares none (3.8, 3.9). */
    Figure regroupedCapacity(GasType gas) {
        return checkUnit(
                figures.number(SMALL_LIMITS, gas.code(), "regrouped"), measure().capacity());
    }

    /** The largest connection capacity of subgroup I (10.1). */
    Figure smallConnectionLimit(GasType gas) {
        return checkUnit(
                figures.number(SMALL_LIMITS, gas.code(), "connection"),
                connectionMeasure().capacity());
    }

    List<ConnectionFeeBand> connectionBands() {
        return figures.rows(CONNECTION_FEES).stream()
                .map(row -> ConnectionFeeBand.read(figures, row.id(), connectionMeasure()))
                .toList();
    }

    /** A fee from a table that has one amount for small customers and one for the others. */
    Figure fee(String table, CodedEnum row, boolean small) {
        return checkUnit(figures.number(table, row.code(), feeColumn(small)), Unit.PLN);
    }

    boolean knowsFee(String table, CodedEnum row, boolean small) {
        return figures.isKnown(table, row.code(), feeColumn(small));
    }

    private static String feeColumn(boolean small) {
        return small ? "small" : "large";
    }

    private VolumeOrEnergyBasis measureOf(String table, String column) {
        return figures.version()
                .column(table, column)
                .map(found -> VolumeOrEnergyBasis.of(found.unit()))
                .orElse(VolumeOrEnergyBasis.VOLUME);
    }
}
