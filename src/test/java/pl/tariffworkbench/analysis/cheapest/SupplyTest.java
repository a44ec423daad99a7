package pl.tariffworkbench.analysis.cheapest;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

class SupplyTest {
    private static final String WINTER =
            "{'volume': 50000, 'withdrawal': 60, 'from': '2018-12-01', 'to': '2019-02-28', 'fillFrom': '2018-04-15'}";
    private static final ZoneId WARSAW = ZoneId.of("Europe/Warsaw");

    private static Item item(String tariff, String supply) {
        return Fixtures.item("'rule': 'storage.cheapest', 'tariff': '%s', 'firmness': 'firm', 'supply': %s"
                .formatted(tariff, supply));
    }

    private static StorageRequest request(Item item) {
        return StorageRequest.read(
                item.inputs(), Fixtures.version(requireNonNull(item.tariff())), Fixtures.CALCULATOR.library());
    }

    /** Injects at full capacity from the first day, which is not how the product checks a filling. */
    private static void simulate(BookingMix mix, StorageDeliveryNeed supply) {
        CapacityProfile booked = mix.booked();
        BigDecimal stock = BigDecimal.ZERO;
        for (LocalDate day = supply.fillFrom(); day.isBefore(supply.delivery().from()); day = day.plusDays(1)) {
            long hours = Duration.between(
                            day.atTime(6, 0).atZone(WARSAW),
                            day.plusDays(1).atTime(6, 0).atZone(WARSAW))
                    .toHours();
            stock = stock.add(booked.on(day).injection().multiply(BigDecimal.valueOf(hours)))
                    .min(booked.on(day).volume());
        }
        assertThat(stock).as("stock for %s", supply).isGreaterThanOrEqualTo(supply.volume());
        for (DayRange day : supply.delivery().inBlocksOf(1)) {
            assertThat(booked.on(day.from()).volume()).isGreaterThanOrEqualTo(supply.volume());
            assertThat(booked.on(day.from()).withdrawal()).isGreaterThanOrEqualTo(supply.withdrawal());
        }
    }

    @Test
    void everyProposedSupplyCanBeFilledAndDelivered() {
        Random random = new Random(17);
        for (int trial = 0; trial < 8; trial++) {
            LocalDate from = LocalDate.of(2018, 6, 1).plusDays(random.nextInt(330));
            Item item = item(
                    trial % 4 == 0 ? "gsp-2023" : "gsp-2018",
                    "{'volume': %d.5, 'withdrawal': %d.25, 'from': '%s', 'to': '%s', 'fillFrom': '%s'}"
                            .formatted(
                                    random.nextInt(30_000),
                                    random.nextInt(40),
                                    from,
                                    from.plusDays(random.nextInt(70)),
                                    from.minusDays(1L + random.nextInt(trial % 2 == 0 ? 10 : 120))));

            CheapestMixAndAlternatives found = CheapestMixAndAlternatives.of(request(item), Progress.IGNORED);

            for (CheapestMixAndAlternatives.Option option : found.options()) {
                simulate(option.mix(), found.request().supply().orElseThrow());
                assertThat(option.mix().net())
                        .as("%s", item)
                        .isGreaterThanOrEqualTo(found.best().mix().lowerBound().minus(new Money(BigDecimal.ONE)));
            }
        }
    }

    @Test
    void aWintersSupplyIsFilledAndHasASimpleAlternative() {
        CheapestMixAndAlternatives found =
                CheapestMixAndAlternatives.of(request(item("gsp-2018", WINTER)), Progress.IGNORED);

        simulate(found.best().mix(), found.request().supply().orElseThrow());
        assertThat(found.simplest().mix().bookings()).hasSize(1);
        assertThat(found.recommended().mix().bookings())
                .hasSizeLessThan(found.best().mix().bookings().size());
        assertThat(found.shortlist())
                .extracting(CheapestMixAndAlternatives.Option::kind)
                .containsExactly(
                        CheapestMixAndAlternatives.Kind.WHOLE_MONTHS,
                        CheapestMixAndAlternatives.Kind.ONE_CONTRACT,
                        CheapestMixAndAlternatives.Kind.SUMMER_CONTRACT);
        assertThat(found.request()
                        .stockByDay(found.shortlist().get(2).mix().booked())
                        .orElseThrow())
                .hasEntrySatisfying(
                        LocalDate.of(2018, 9, 30), stock -> assertThat(stock).isEqualByComparingTo("50000"))
                .hasEntrySatisfying(
                        LocalDate.of(2019, 2, 28), stock -> assertThat(stock).isZero());
        assertThat(found.options())
                .allMatch(option ->
                        option.mix().net().compareTo(found.best().mix().net()) >= 0);
    }

    @Test
    void aSmallTopUpIsMergedForTheCustomerButStaysInTheTrueMinimum() {
        Item item = item("gsp-2023", WINTER);
        Outcome minimum = Fixtures.CALCULATOR.settle(item).outcome();

        CheapestMixAndAlternatives found = CheapestMixAndAlternatives.of(request(item), Progress.IGNORED);

        assertThat(CheapestBookingsRule.bookingsIn(minimum))
                .anyMatch(booking -> booking.inputs().find("injection").isPresent()
                        && number(booking, "injection").compareTo(new BigDecimal("0.001")) == 0);
        assertThat(found.options())
                .flatExtracting(option -> option.mix().orders())
                .allSatisfy(order -> assertThat(order.quantities().values())
                        .anyMatch(quantity -> quantity.compareTo(new BigDecimal("0.1")) >= 0));
        assertThat(found.best().mix().net().minus(minimum.net()).zloty()).isBetween(BigDecimal.ZERO, BigDecimal.TEN);
        assertThat(found.best().mix().proven()).isFalse();
    }

    @Test
    void theCheapestSummerFillingIsSoughtAtEveryFacility() {
        StorageRequest slowly = request(item("gsp-2023", WINTER.replace("60", "23")));

        List<BigDecimal> contractThenCheapest =
                CheapestMixAndAlternatives.of(slowly, Progress.IGNORED).options().stream()
                        .filter(option -> option.kind().fillsInSummer())
                        .map(option -> option.mix().net().zloty())
                        .toList();

        assertThat(contractThenCheapest).hasSize(2).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void noContractIsProposedThatHasAlreadyBegun() {
        LocalDate today = LocalDate.of(2018, 5, 10);
        for (String fillFrom : List.of("2018-05-11", "2018-06-01")) {
            StorageRequest request = request(item("gsp-2018", WINTER.replace("2018-04-15", fillFrom)));

            assertThat(CheapestMixAndAlternatives.of(request, Progress.IGNORED).options())
                    .anyMatch(option -> option.mix().booked().span().from().isBefore(today));
            assertThat(CheapestMixAndAlternatives.of(request.orderedOn(today), Progress.IGNORED)
                            .options())
                    .anyMatch(option -> option.kind().fillsInSummer())
                    .allSatisfy(option -> {
                        assertThat(option.mix().booked().span().from()).isAfter(today);
                        simulate(option.mix(), request.supply().orElseThrow());
                    });
        }
    }

    @Test
    void aProfileThatCannotBeFilledSaysSo() {
        String noInjection = Needs.row(DayRange.ofMonths(LocalDate.of(2018, 12, 1), 3), 50000, 0, 60);

        assertThat(Fixtures.notices(Needs.covered("gsp-2018", "'firmness': 'firm'", noInjection)))
                .anyMatch(notice -> notice.contains("cannot be filled"));
        assertThat(Fixtures.notices(Needs.covered("gsp-2018", "'firmness': 'firm'", Needs.STORAGE_YEAR)))
                .noneMatch(notice -> notice.contains("cannot be filled"));
    }

    @Test
    void unknownRangesAreTakenFromTheOperatorsEarlierVersion() {
        Outcome.Settled settled = Needs.covered(
                "gsp-2023",
                "'firmness': 'firm', 'facility': 'GIM Kawerna'",
                Needs.row(DayRange.ofMonths(LocalDate.of(2023, 7, 1), 1), 2000, "0.001", 1));

        // GSP 1/2018 asks for at least 0.17 MWh/h of injection with each 1000 MWh.
        assertThat(CheapestBookingsRule.bookingsIn(settled))
                .filteredOn(
                        booking -> booking.inputs().find("group").orElseThrow().equals(Value.of("GIM Kawerna 1pe")))
                .isNotEmpty()
                .allSatisfy(booking -> assertThat(number(booking, "injection"))
                        .isGreaterThanOrEqualTo(number(booking, "volume").multiply(new BigDecimal("0.00017"))));
        assertThat(Fixtures.notices(settled)).anyMatch(notice -> notice.contains("those of GSP 1/2018 were assumed"));
    }

    private static BigDecimal number(Item item, String field) {
        return ((Value.Numeric) item.inputs().find(field).orElseThrow()).number();
    }

    @Test
    void aSupplyNeedsTimeToFillAndExcludesNeeds() {
        assertThat(Stream.of(
                                WINTER.replace("2018-04-15", "2018-12-01"),
                                WINTER + ", 'needs': [" + Needs.STORAGE_YEAR + "]")
                        .map(supply -> Fixtures.CALCULATOR
                                .settle(item("gsp-2018", supply))
                                .outcome()
                                .whyRefused()
                                .orElseThrow()
                                .field()))
                .containsExactly("supply.fillFrom", "supply");
    }
}
