package pl.tariffworkbench.domain.storage;

import java.time.Month;
import java.time.MonthDay;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/** The typed view of a storage version's tables. */
public record StorageTariff(Figures figures) {

    public static final String GROUPS = "groups";
    public static final String RATES = "rates";
    public static final String AVAILABILITY = "availability";
    public static final String PACKAGES = "packages";
    public static final String RANGES = "flexible-ranges";
    public static final String WITHDRAWAL_TIMES = "withdrawal-times";
    public static final String COEFFICIENTS = "coefficients";
    public static final String WEEKLY_MULTIPLIERS = "weekly-multipliers";

    /** The row, among the general figures, of the days that a month has in weekly and daily service. */
    public static final String MONTH_DAYS = "month-days";

    public static StorageTariff of(TariffVersion version) {
        return new StorageTariff(Figures.of(version));
    }

    public String name() {
        return figures.version().name();
    }

    public List<StorageGroup> groups() {
        return figures.rows(GROUPS).stream().map(row -> group(row.id())).toList();
    }

    public boolean hasGroup(String id) {
        return figures.version().row(GROUPS, id).isPresent();
    }

    public StorageGroup group(String id) {
        return new StorageGroup(
                id,
                figures.text(GROUPS, id, "facility"),
                figures.constant(StorageFirmness.class, GROUPS, id, "firmness"),
                formOf(id),
                figures.constant(StandardOrSpecialStorage.class, GROUPS, id, "service"));
    }

    CapacityBundling formOf(String groupId) {
        return figures.constant(CapacityBundling.class, GROUPS, groupId, "form");
    }

    /** The groups' ids, each also accepted under the other name that the publication prints for it. */
    List<Choice<String>> groupChoices() {
        return figures.rows(GROUPS).stream()
                .map(row -> new Choice<>(
                        row.id(),
                        row.id(),
                        row.title(),
                        row.text("alias").isEmpty() ? List.of() : List.of(row.text("alias"))))
                .toList();
    }

    public List<String> facilities() {
        return groups().stream().map(StorageGroup::facility).distinct().toList();
    }

    /** The interruptible unbundled group of a facility, whose rates the intraday service uses (6.4.1). */
    Optional<StorageGroup> intradayGroup(String facility) {
        return groups().stream()
                .filter(group -> group.facility().equals(facility)
                        && group.firmness() == StorageFirmness.INTERRUPTIBLE
                        && group.form() == CapacityBundling.UNBUNDLED)
                .findFirst();
    }

    public Figure rate(StorageGroup group, StorageFeeComponent component) {
        return figures.number(RATES, group.id(), component.code());
    }

    /** The seasonal coefficient of short-term service (6.1.2). */
    public Figure coefficient(Month month, StorageFeeComponent component) {
        return figures.number(COEFFICIENTS, month.name().toLowerCase(Locale.ROOT), component.code());
    }

    /** The most units of a period that the group may be booked for; 0 where it is not offered that way (3.2). */
    public int longest(StorageGroup group, BookingPeriodUnit unit) {
        return figures.findNumber(AVAILABILITY, group.id(), unit.code())
                .map(Figure::count)
                .orElse(0);
    }

    public MonthDay storageYearStart() {
        Month month = Month.of(figures.general("storage-year-month").countBetween(1, 12));
        return MonthDay.of(month, figures.general("storage-year-day").countBetween(1, month.minLength()));
    }

    /** The step in which volume is booked, flexibly or unbundled. */
    public Figure volumeUnit() {
        return figures.general("volume-unit").positive();
    }

    /** The calorific value for which capacities are stated, in MJ/m³ (2). */
    Figure referenceCalorific() {
        return figures.general("reference-calorific").positive();
    }

    /** What one package holds of volume, injection or withdrawal; empty where the version does not say. */
    public Optional<Figure> packageContent(StorageGroup group, StorageFeeComponent component) {
        return known(PACKAGES, group, component.code());
    }

    /** The capacity that may go with so much flexible volume; empty where the version does not say. */
    public Optional<FlexibleCapacityRange> flexibleRange(
            StorageGroup group, StorageFeeComponent capacity, Term volume) {
        Term units = volume.dividedBy(volumeUnit());
        return known(RANGES, group, capacity.code() + "-min")
                .flatMap(least -> known(RANGES, group, capacity.code() + "-max")
                        .map(most -> new FlexibleCapacityRange(
                                least.times(units).value(), most.times(units).value(), least.clause())));
    }

    /** The guaranteed time to withdraw the whole volume (3.4), where the group has one and the version says. */
    public Optional<Figure> withdrawalDays(StorageGroup group) {
        return known(WITHDRAWAL_TIMES, group, "days");
    }

    /** The withdrawal capacity for each unit of flexible volume from which that guarantee holds. */
    Optional<Figure> withdrawalForGuarantee(StorageGroup group) {
        return known(WITHDRAWAL_TIMES, group, "least-withdrawal");
    }

    /** The hours that a week of capacity counts, even when the clock changes in it (6.2.1). */
    Figure weekHours() {
        return figures.general("week-hours");
    }

    /** The days that a week of packages or volume counts (6.2.1). */
    Figure weekDays() {
        return figures.general("week-days");
    }

    /** The days by which a monthly rate is divided for weekly and daily service (6.2.1, 6.3.1). */
    Figure monthDays() {
        return figures.general(MONTH_DAYS).positive();
    }

    /** The hours that a day of capacity counts, even when the clock changes in it (6.3.1). */
    Figure dayHours() {
        return figures.general("day-hours");
    }

    /** The surcharge of daily service (6.3.1). */
    Figure dailyMultiplier() {
        return figures.general("daily-multiplier");
    }

    /** The surcharge of intraday service (6.4.1). */
    Figure intradayMultiplier() {
        return figures.general("intraday-multiplier");
    }

    /** The most hours that one intraday use may last. */
    Figure longestIntradayUse() {
        return figures.general("intraday-hours");
    }

    Figure weeklyMultiplier(int weeks) {
        return figures.number(WEEKLY_MULTIPLIERS, String.valueOf(weeks), Figures.VALUE);
    }

    /** The percentage of a package's fee that pays for a direction (7.1.1). */
    public Figure packageShare(CurtailedStorageDirection direction) {
        return figures.general("package-share-" + direction.code());
    }

    private Optional<Figure> known(String table, StorageGroup group, String column) {
        return figures.isKnown(table, group.id(), column)
                ? Optional.of(figures.number(table, group.id(), column))
                : Optional.empty();
    }
}
