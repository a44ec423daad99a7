package pl.tariffworkbench.domain.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.common.Curtailment;
import pl.tariffworkbench.domain.common.CurtailmentCause;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Unit;

/**
 * When the operator curtails injection or withdrawal, the fee falls in proportion to the length and the depth of the
 * cut (7.1). Of a package's fee, only the share U that pays for that direction counts.
 *
 * <pre>
 * B = −Om × Tr ÷ T,  Tr = Σ t × p × U
 * </pre>
 */
final class StorageCurtailmentRebates {

    private final GasCalendar calendar;
    private final List<Curtailment> rebated = new ArrayList<>();

    StorageCurtailmentRebates(StorageBooking booking, Inputs inputs, OutcomeBuilder outcome) {
        this.calendar = outcome.tariff().calendar();

        List<Inputs> rows = inputs.all(StorageBookingFields.CURTAILMENTS);
        if (rows.isEmpty()) {
            return;
        }

        List<Curtailment> curtailments = Curtailment.read(
                rows,
                calendar.timeOf(booking.period()),
                (one, other) -> direction(one).isApartFrom(direction(other)));
        for (Curtailment curtailment : curtailments) {
            whyNothingIsDue(curtailment, booking).ifPresentOrElse(outcome::add, () -> rebated.add(curtailment));
        }
        if (rebated.stream().anyMatch(curtailment -> curtailment.cause() == CurtailmentCause.EXTERNAL)) {
            outcome.noteInformation("7.1.4", "storage.notice.claim");
        }
    }

    /** The rebate line, if one is due: the unrounded fee times the share of its own capacity-hours that was lost. */
    Optional<Line> on(StorageComponentFee fee) {
        if (rebated.isEmpty()) {
            return Optional.empty();
        }
        DayRange days = fee.rates().days();
        HourRange time = calendar.timeOf(days);
        List<Curtailment> cuts = rebated.stream()
                .filter(cut ->
                        direction(cut).cuts(fee.component()) && cut.time().overlaps(time))
                .toList();
        if (cuts.isEmpty()) {
            return Optional.empty();
        }

        Step lost = Term.sum(cuts, cut -> hoursLost(cut, fee, time)).named("Tr", Unit.HOUR, "storage.symbol.hoursLost");
        CalendarOrCountFact booked = DayAndHourCounts.hours("T", days, calendar);
        Message component = Message.of("storage.line." + fee.component().code() + "-rebate");
        Step rebate = fee.working().times(lost).dividedBy(booked).negate().named("B", Unit.PLN, component);

        String clause = cuts.stream()
                .flatMap(cut -> clauses(cut, fee.component()))
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        return Optional.of(new Line(component, days, clause, rebate));
    }

    private static Term hoursLost(Curtailment cut, StorageComponentFee fee, HourRange time) {
        Term hours = cut.hoursIn(time).times(cut.row().get(Curtailment.PERCENT).percent());
        if (fee.component() != StorageFeeComponent.PACKAGES) {
            return hours;
        }
        return hours.times(new StorageTariff(fee.rates().tariff())
                .packageShare(direction(cut))
                .percent());
    }

    private static Stream<String> clauses(Curtailment cut, StorageFeeComponent component) {
        if (cut.cause() == CurtailmentCause.OPERATOR) {
            return Stream.of("7.1.1");
        }
        return Stream.of(StorageFeeComponent.WITHDRAWAL, StorageFeeComponent.INJECTION)
                .filter(capacity -> direction(cut).cuts(capacity)
                        && (component == StorageFeeComponent.PACKAGES || component == capacity))
                .map(capacity -> capacity == StorageFeeComponent.WITHDRAWAL ? "7.1.2" : "7.1.3");
    }

    private static Optional<Notice> whyNothingIsDue(Curtailment cut, StorageBooking booking) {
        boolean cutsBookedCapacity = cut.row().get(Curtailment.PERCENT).isPositive()
                && booking.quantities().keySet().stream().anyMatch(direction(cut)::cuts);
        Optional<String> excludingClause = switch (cut.cause()) {
            case OPERATOR, EXTERNAL -> Optional.empty();
            case CUSTOMER, LEGAL -> Optional.of("7.1.2, 7.1.3");
            case INTERRUPTION -> Optional.of("7.1.5");
            case CALORIFIC -> Optional.of("7.1.6");
            case IGNORED -> Optional.of("7.1.7");
            case SHUTDOWN -> Optional.of("7.1.8");
        };
        if (excludingClause.isPresent()) {
            return excludingClause.map(cut::noRebate);
        }
        return cutsBookedCapacity
                ? Optional.empty()
                : Optional.of(Notice.information("7.1.7", Message.of("storage.notice.nothingCut", cut.start())));
    }

    private static CurtailedStorageDirection direction(Curtailment curtailment) {
        return curtailment.row().get(StorageBookingFields.DIRECTION);
    }
}
