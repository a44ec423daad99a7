package pl.tariffworkbench.analysis.cheapest;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

/** Needs as a case file writes them, and the checks that every answer must pass. */
final class Needs {
    static final String STORAGE_YEAR =
            "{'from': '2018-04-15', 'to': '2019-04-14', 'volume': 10000, 'injection': 3, 'withdrawal': 14}";

    private Needs() {}

    static String row(DayRange days, Object volume, Object injection, Object withdrawal) {
        return "{'from': '%s', 'to': '%s', 'volume': %s, 'injection': %s, 'withdrawal': %s}"
                .formatted(days.from(), days.to(), volume, injection, withdrawal);
    }

    static Item item(String tariff, String terms, String rows) {
        return Fixtures.item(
                "'rule': 'storage.cheapest', 'tariff': '%s', %s, 'needs': [%s]".formatted(tariff, terms, rows));
    }

    /** Settles the item, and checks that its bookings are allowed, at one facility, enough, and priced as stated. */
    static Outcome.Settled covered(Item item, Calculator calculator) {
        Outcome.Settled settled = Fixtures.settled(item, calculator);
        TariffVersion version = settled.versions().get(0);
        StorageTariff tariff = StorageTariff.of(version);
        Money net = Money.ZERO;
        List<CapacityProfile.Part> parts = new ArrayList<>();
        for (Item booking : CheapestBookingsRule.bookingsIn(settled)) {
            net = net.plus(Fixtures.settled(booking, calculator).net());
            Inputs inputs = Inputs.of(booking.inputs(), version);
            StorageGroup group = tariff.group(inputs.get(StorageBookingFields.GROUP));
            assertThat(settled.results().find("facility")).contains(Value.of(group.facility()));
            parts.add(new CapacityProfile.Part(
                    ServicePeriodFields.read(inputs),
                    StorageCapacities.of(kind -> inputs.find(StorageBookingFields.PACKAGES)
                            .map(packages -> packages.number()
                                    .multiply(tariff.packageContent(group, kind)
                                            .orElseThrow()
                                            .number()))
                            .or(() -> inputs.find(StorageBookingFields.of(kind)).map(Input::number))
                            .orElse(BigDecimal.ZERO))));
        }
        assertThat(settled.net()).isEqualTo(net);

        CapacityProfile need = StorageRequest.read(item.inputs(), version, calculator.library())
                .need();
        for (DayRange day : need.span().inBlocksOf(1)) {
            StorageCapacities booked = parts.stream()
                    .filter(part -> part.days().contains(day.from()))
                    .map(CapacityProfile.Part::capacities)
                    .reduce(StorageCapacities.NONE, StorageCapacities::plus);
            for (StorageFeeComponent kind : StorageCapacities.KINDS) {
                assertThat(booked.get(kind))
                        .as("%s on %s", kind, day.from())
                        .isGreaterThanOrEqualTo(need.on(day.from()).get(kind));
            }
        }
        return settled;
    }

    static Outcome.Settled covered(String tariff, String terms, String rows) {
        return covered(item(tariff, terms, rows), Fixtures.CALCULATOR);
    }

    static List<String> bookings(Outcome.Settled settled) {
        return CheapestBookingsRule.bookingsIn(settled).stream()
                .map(item -> item.inputs().byName().values().stream()
                        .map(Fixtures.ENGLISH::value)
                        .collect(Collectors.joining(" ")))
                .map(Fixtures::plain)
                .toList();
    }
}
