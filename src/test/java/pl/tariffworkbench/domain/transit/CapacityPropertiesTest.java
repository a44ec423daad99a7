package pl.tariffworkbench.domain.transit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.testing.Fixtures;

class CapacityPropertiesTest {

    private static final LocalDate NEW_YEAR = LocalDate.of(2016, 1, 1);
    private static final GasCalendar CALENDAR = new GasCalendar(LocalTime.of(6, 0));

    /** All that a booking says apart from its product and its days. */
    record Service(String point, TransitFlowDirection flow, TransitFirmness firmness, int capacity) {

        String item(TransitProduct product, DayRange days) {
            return ("'rule': 'transit.capacity', 'tariff': 'sgt-2016', 'point': '%s', 'flow': '%s', 'firmness': '%s',"
                            + " 'capacity': %d, 'product': '%s', 'from': '%s', 'to': '%s'")
                    .formatted(point, flow.code(), firmness.code(), capacity, product.code(), days.from(), days.to());
        }
    }

    @Provide
    Arbitrary<Service> services() {
        return Combinators.combine(
                        Arbitraries.of("Kondratki", "PWP", "Mallnow"),
                        Arbitraries.of(TransitFlowDirection.class),
                        Arbitraries.of(TransitFirmness.class),
                        Arbitraries.integers().between(1, 40_000_000))
                .as(Service::new)
                .filter(service ->
                        service.flow() != TransitFlowDirection.BACKHAUL || service.firmness() == TransitFirmness.FIRM);
    }

    @Property(seed = "2016", tries = 150)
    void aRebateNeverExceedsItsFee(
            @ForAll("services") Service service,
            @ForAll @IntRange(max = 365) int firstDay,
            @ForAll @IntRange(min = 1, max = 70) int length,
            @ForAll @IntRange(min = 1, max = 1700) int hoursStopped,
            @ForAll @IntRange(max = 3) int capacityLeft) {
        DayRange days = DayRange.ofDays(NEW_YEAR.plusDays(firstDay), length);
        String cuts = stopThenCut(days, hoursStopped, Math.min(capacityLeft, service.capacity()));

        List<Line> lines = settle(service.item(TransitProduct.DAY, days) + cuts).lines();

        for (DayRange month : days.byMonth()) {
            List<BigDecimal> amounts = lines.stream()
                    .filter(line -> month.equals(line.period()))
                    .map(line -> line.amount().zloty())
                    .toList();
            assertThat(amounts).hasSizeBetween(1, 2);
            assertThat(amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isBetween(BigDecimal.ZERO, amounts.get(0));
        }
    }

    @Property(seed = "2016", tries = 100)
    void cuttingAPeriodAtTheEndOfAMonthKeepsTheTotal(
            @ForAll("services") Service service,
            @ForAll TransitProduct product,
            @ForAll @IntRange(max = 7) int quarter,
            @ForAll @IntRange(min = 1, max = 150) int before,
            @ForAll @IntRange(min = 1, max = 150) int after) {
        Assume.that(product != TransitProduct.WITHIN_DAY);
        LocalDate cut = NEW_YEAR.plusMonths(3L * quarter);
        DayRange first = new DayRange(cut.minus(lengthOf(product, before)), cut.minusDays(1));
        DayRange second = new DayRange(cut, cut.plus(lengthOf(product, after)).minusDays(1));

        BigDecimal whole = settle(service.item(product, new DayRange(first.from(), second.to())))
                .net()
                .zloty();

        assertThat(settle(service.item(product, first))
                        .net()
                        .plus(settle(service.item(product, second)).net())
                        .zloty())
                .isEqualTo(whole);
    }

    @Property(seed = "2016", tries = 100)
    void aChangeOfRatesWithFactorOneMovesTheTotalByRoundingOnly(
            @ForAll("services") Service service,
            @ForAll @IntRange(max = 11) int month,
            @ForAll @IntRange(min = 1, max = 27) int changeAfter,
            @ForAll @IntRange(min = 1, max = 700) int hoursStopped) {
        DayRange days = DayRange.ofMonths(NEW_YEAR.plusMonths(month), 1);
        String item =
                service.item(TransitProduct.MONTH, days) + stopThenCut(days, hoursStopped, service.capacity() / 2 + 1);
        String change = ", 'changes': [{'from': '%s', 'factor': 1}]"
                .formatted(days.from().plusDays(changeAfter));
        // Four lines are rounded to the grosz, and D to its fourth place.
        BigDecimal rounding = settle(service.item(TransitProduct.MONTH, days))
                .net()
                .zloty()
                .multiply(new BigDecimal(service.firmness() == TransitFirmness.FIRM ? "0" : "0.00005"))
                .add(new BigDecimal("0.03"));

        assertThat(settle(item + change).net().zloty())
                .isCloseTo(settle(item).net().zloty(), within(rounding));
    }

    /** A length that the product allows on its own, and also added to another such length. */
    private static Period lengthOf(TransitProduct product, int size) {
        return switch (product) {
            case LONG -> Period.ofDays(366 + size);
            case QUARTER -> Period.ofMonths(3);
            case MONTH -> Period.ofMonths(1 + size % 5);
            case DAY, WITHIN_DAY -> Period.ofDays(size);
        };
    }

    /** A full stop from the first hour, then a cut until the last. */
    private static String stopThenCut(DayRange days, int hoursStopped, int capacityLeft) {
        long hours = CALENDAR.hoursIn(days);
        long stopped = Math.min(hoursStopped, hours - 1);
        ZonedDateTime start = CALENDAR.startOf(days.from());
        String cut = "{'start': '%s', 'hours': %d, 'cause': 'operator', 'available': %d}";
        return ", 'curtailments': [%s, %s]"
                .formatted(
                        cut.formatted(start.toOffsetDateTime(), stopped, 0),
                        cut.formatted(start.plusHours(stopped).toOffsetDateTime(), hours - stopped, capacityLeft));
    }

    private static Outcome settle(String item) {
        Outcome outcome = Fixtures.CALCULATOR.settle(Fixtures.item(item)).outcome();
        assertThat(outcome).isInstanceOf(Outcome.Settled.class);
        return outcome;
    }
}
