package pl.tariffworkbench.testing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.FlexibleCapacityRange;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.storage.StorageContractTerm;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.json.JsonBuilder;

/** Bookings of every group and term that the 2018 storage tariff allows. The same seed gives the same ones. */
public final class RandomBookings {

    private static final StorageTariff TARIFF = StorageTariff.of(Fixtures.version("gsp-2018"));
    private static final List<StorageGroup> GROUPS = TARIFF.groups();

    private final Random random;
    private int made;

    public RandomBookings(long seed) {
        random = new Random(seed);
    }

    public Item next() {
        StorageGroup group = GROUPS.get(random.nextInt(GROUPS.size()));
        List<BookingPeriodUnit> offered = Arrays.stream(BookingPeriodUnit.values())
                .filter(unit -> TARIFF.longest(group, unit) > 0)
                .toList();
        BookingPeriodUnit unit = offered.get(random.nextInt(offered.size()));
        LocalDate start = unit.startOnOrBefore(LocalDate.of(2018, 5, 1).plusDays(random.nextInt(330)), TARIFF);
        int count = unit.term() == StorageContractTerm.LONG ? 1 : 1 + random.nextInt(TARIFF.longest(group, unit));
        DayRange days = unit.period(start, count);

        JsonBuilder inputs = new JsonBuilder()
                .put("group", group.id())
                .put("term", unit.term().code())
                .put("from", days.from())
                .put("to", days.to());
        addQuantities(group, inputs);
        return new Item("b" + ++made, StorageBookingRule.ID, "gsp-2018", inputs.build(), null);
    }

    private void addQuantities(StorageGroup group, JsonBuilder inputs) {
        int units = 1 + random.nextInt(200);
        if (group.form() == CapacityBundling.PACKAGE) {
            inputs.put("packages", Value.of(units));
            return;
        }
        Term volume = TARIFF.volumeUnit().times(Term.constant(units));
        inputs.put("volume", volume.value().round(0));
        for (StorageFeeComponent capacity : List.of(StorageFeeComponent.INJECTION, StorageFeeComponent.WITHDRAWAL)) {
            FlexibleCapacityRange range = TARIFF.flexibleRange(group, capacity, volume)
                    .orElse(new FlexibleCapacityRange(Rational.ONE, Rational.of(100), ""));
            Rational share = Rational.of(BigDecimal.valueOf(random.nextInt(101), 2));
            inputs.put(
                    capacity.code(),
                    range.least()
                            .plus(range.most().minus(range.least()).times(share))
                            .round(3));
        }
    }
}
