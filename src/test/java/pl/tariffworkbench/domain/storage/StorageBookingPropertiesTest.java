package pl.tariffworkbench.domain.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.RandomBookings;

class StorageBookingPropertiesTest {

    private static final BigDecimal HALF_A_GROSZ = new BigDecimal("0.005");
    private static final GasCalendar CALENDAR =
            StorageTariff.of(Fixtures.version("gsp-2018")).figures().calendar();

    @Property(seed = "9")
    void aChangeWithFactorOneMovesTheTotalByRoundingOnly(@ForAll long seed, @ForAll @IntRange(max = 400) int offset) {
        Item item = new RandomBookings(seed).next();
        LocalDate day = daysOf(item).from().plusDays(offset % daysOf(item).length());

        Outcome plain = settle(item);
        Outcome changed = settle(with(item, "changes", "[{'from': '" + day + "', 'factor': 1}]"));

        assertThat(exactSum(changed)).isEqualTo(exactSum(plain));
        assertThat(changed.net().zloty())
                .isCloseTo(plain.net().zloty(), within(HALF_A_GROSZ.multiply(BigDecimal.valueOf(9))));
    }

    @Property(seed = "10")
    void cuttingMonthsApartKeepsTheTotal(@ForAll long seed) {
        Item item = Stream.generate(new RandomBookings(seed)::next)
                .filter(booking -> booking.inputs().find("term").orElseThrow().equals(Value.of("monthly")))
                .findFirst()
                .orElseThrow();

        BigDecimal ofParts = daysOf(item).byMonth().stream()
                .map(month -> settle(item.withInputs(item.inputs()
                                .with("from", Value.of(month.from()))
                                .with("to", Value.of(month.to()))))
                        .net())
                .reduce(Money.ZERO, Money::plus)
                .zloty();

        assertThat(ofParts).isEqualTo(settle(item).net().zloty());
    }

    @Property(seed = "11")
    void aRebateNeverExceedsItsFee(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 100) int percent,
            @ForAll @IntRange(max = 22) int hoursSpared) {
        Item item = new RandomBookings(seed).next();
        String cut = "[{'start': '%sT06:00', 'hours': %d, 'percent': %d, 'cause': 'operator', 'direction': 'both'}]"
                .formatted(daysOf(item).from(), CALENDAR.hoursIn(daysOf(item)) - hoursSpared, percent);

        List<Line> lines = settle(with(item, "curtailments", cut)).lines();

        assertThat(lines).anyMatch(line -> line.componentCode().endsWith("-rebate"));
        for (int i = 1; i < lines.size(); i++) {
            if (lines.get(i).componentCode().endsWith("-rebate")) {
                assertThat(lines.get(i).amount().negate().zloty())
                        .isBetween(Money.ZERO.zloty(), lines.get(i - 1).amount().zloty());
            }
        }
    }

    private static Outcome settle(Item item) {
        Outcome outcome = Fixtures.CALCULATOR.settle(item).outcome();
        assertThat(outcome).isInstanceOf(Outcome.Settled.class);
        return outcome;
    }

    private static Item with(Item item, String field, String json) {
        return item.withInputs(item.inputs().with(field, Fixtures.json(json)));
    }

    private static DayRange daysOf(Item item) {
        return ServicePeriodFields.read(Inputs.of(item.inputs(), Fixtures.version("gsp-2018")));
    }

    private static Rational exactSum(Outcome outcome) {
        return outcome.lines().stream().map(line -> line.working().value()).reduce(Rational.ZERO, Rational::plus);
    }
}
