package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/** The cheapest set of storage bookings, at one facility, that covers a need on every gas day. */
public final class CheapestBookingsRule extends BuiltInRule {
    public static final String ID = "storage.cheapest";

    public static final Result<String> FACILITY = Result.text("facility");
    public static final Result<Boolean> PROVEN = Result.flag("proven");
    public static final Result<BigDecimal> LOWER_BOUND = Result.number("lowerBound");
    static final Result<List<Value.Entries>> BOOKINGS =
            Result.object("bookings").list();

    public CheapestBookingsRule() {
        super(new RuleDescription(ID, Family.STORAGE)
                .fields(StorageNeedFields.ALL)
                .results(FACILITY, BOOKINGS, PROVEN, LOWER_BOUND)
                .headlineIsAmount()
                .days(inputs -> StorageRequest.need(inputs).span())
                .slow());
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        StorageRequest request = StorageRequest.read(inputs, outcome.library());
        if (outcome.ratesIn(request.need().span()).size() > 1) {
            throw new RefusalException("", Figures.TARIFF_FIELD, Message.of("cheapest.refusal.twoVersions"));
        }
        CheapestMixFinder finder = new CheapestMixFinder(request, Progress.IGNORED);
        BookingMix mix = finder.best();

        Phrase facility = BilingualText.verbatim(mix.facility());
        FACILITY.set(outcome, mix.facility(), Finding.stated(StorageNeedFields.FACILITY.label(), "", facility));
        List<Value.Entries> items = new ArrayList<>();
        for (PricedBooking booking : mix.bookings()) {
            int number = items.size() + 1;
            items.add(BookingResultEntryConverter.write(booking.order().item("booking-" + number, mix.version())));
            report(number, booking, outcome);
        }
        mix.guarantee()
                .map(guarantee ->
                        Finding.stated(Message.of("storage.finding.withdrawalDays"), "3.4", guarantee.describe()))
                .ifPresent(outcome::add);
        outcome.add(Finding.stated(Message.of("cheapest.finding.optimum"), "", mix.proof()));
        request.supply()
                .map(supply -> supply.latestStart(mix.booked(), request.calendar()))
                .ifPresent(day -> outcome.add(Finding.day(Message.of("cheapest.finding.fillBy"), "", day)));
        request.warningsAbout(mix).forEach(warning -> outcome.add(Notice.information("", warning)));
        request.ranges().noticeFor(mix).ifPresent(outcome::add);
        outcome.add(Notice.information("", finder.searched()));
        finder.leftOut().forEach(reason -> outcome.add(Notice.information("", reason)));

        BOOKINGS.set(outcome, items);
        PROVEN.set(outcome, mix.proven());
        if (!mix.proven() && mix.lowerBound().signum() > 0) {
            LOWER_BOUND.set(outcome, mix.lowerBound().zloty());
        }
    }

    private static void report(int number, PricedBooking booking, OutcomeBuilder outcome) {
        BookingOrder order = booking.order();
        Message described = Message.of(
                "cheapest.booking", order.group().id(), order.term().label(), order.period(), order.contents());
        outcome.add(Finding.stated(Message.of("cheapest.finding.booking", number), "", described));
        MixBookingLineLabeller labeller =
                new MixBookingLineLabeller(number, order.group().id());
        booking.outcome().lines().forEach(line -> outcome.add(labeller.labelled(line)));
        booking.outcome().notices().forEach(outcome::add);
    }

    /** The {@code storage.booking} items that an outcome of this rule found; none for any other outcome. */
    public static List<Item> bookingsIn(Outcome outcome) {
        return BOOKINGS.in(outcome).orElse(List.of()).stream()
                .map(BookingResultEntryConverter::read)
                .toList();
    }
}
