package pl.tariffworkbench.analysis.value;

import static pl.tariffworkbench.analysis.value.StorageValueFields.INJECTION;
import static pl.tariffworkbench.analysis.value.StorageValueFields.OPENING;
import static pl.tariffworkbench.analysis.value.StorageValueFields.VOLUME;
import static pl.tariffworkbench.analysis.value.StorageValueFields.WITHDRAWAL;

import java.math.BigDecimal;
import java.util.List;
import pl.tariffworkbench.analysis.cheapest.StorageCapacities;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** What a store can earn at known gas prices. It charges nothing, so it has results and no lines. */
public final class StorageValueRule extends BuiltInRule {
    public static final String ID = "storage.value";

    public static final Result<BigDecimal> VALUE = Result.number("value");
    public static final Result<BigDecimal> INJECTED = Result.number("injected");
    public static final Result<BigDecimal> WITHDRAWN = Result.number("withdrawn");
    private static final Result<List<Value.Entries>> SCHEDULE =
            Result.object("schedule").list();

    private static final int MOST_YEARS = 10;

    public StorageValueRule() {
        super(new RuleDescription(ID, Family.STORAGE)
                .fields(StorageValueFields.ALL)
                .results(VALUE, INJECTED, WITHDRAWN, SCHEDULE)
                .needsNoVersion());
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        DayRange days = ServicePeriodFields.read(inputs);
        GasCalendar calendar = Figures.of(outcome.tariff().version()).calendar();
        StorageCapacities capacities = new StorageCapacities(
                inputs.get(VOLUME).number(),
                inputs.get(INJECTION).number(),
                inputs.get(WITHDRAWAL).number());
        BigDecimal opening = inputs.get(OPENING).number();
        if (!days.to().isBefore(days.from().plusYears(MOST_YEARS))) {
            throw inputs.refusal(ServicePeriodFields.TO, "", "value.refusal.tooLong", days, MOST_YEARS);
        }
        checkOpening(inputs, opening, capacities, calendar.hoursIn(days));

        StorageValue value = StorageValue.of(
                days, day -> capacities, opening, TradingPricesAndCosts.read(inputs, days.from()), calendar);

        VALUE.set(outcome, value.amount().zloty(), Finding.computed("", value.working()));
        INJECTED.set(outcome, value.schedule().injected());
        WITHDRAWN.set(outcome, value.schedule().withdrawn());
        SCHEDULE.set(
                outcome,
                value.prices().periodsIn(days).stream()
                        .map(period -> row(period.days(), value.schedule().within(period.days())))
                        .toList());
        outcome.noteInformation("", "value.leftOut");
        if (opening.signum() > 0) {
            outcome.noteInformation("", "value.openingIsFree");
        }
    }

    private static void checkOpening(Inputs inputs, BigDecimal opening, StorageCapacities capacities, long hours) {
        if (opening.compareTo(capacities.volume()) > 0) {
            throw inputs.refusal(OPENING, "", "value.refusal.overfull", Quantity.of(capacities.volume(), Unit.MWH));
        }
        BigDecimal mostOut = capacities.withdrawal().multiply(BigDecimal.valueOf(hours));
        if (opening.compareTo(mostOut) > 0) {
            throw inputs.refusal(OPENING, "", "value.refusal.cannotEmpty", Quantity.of(mostOut, Unit.MWH));
        }
    }

    private static Value.Entries row(DayRange days, TradingSchedule part) {
        return Value.Entries.EMPTY
                .with(ServicePeriodFields.FROM.name(), Value.of(days.from()))
                .with(ServicePeriodFields.TO.name(), Value.of(days.to()))
                .with(INJECTED.name(), Value.of(part.injected()))
                .with(WITHDRAWN.name(), Value.of(part.withdrawn()))
                .with("stock", Value.of(part.closingStock()));
    }
}
