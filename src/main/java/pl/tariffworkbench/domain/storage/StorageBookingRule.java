package pl.tariffworkbench.domain.storage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.common.CurtailableRule;
import pl.tariffworkbench.domain.common.Curtailment;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.common.SharedCurtailmentsField.Cut;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;

/**
 * The fee for a storage booking (5, 6). Packages and working volume are paid for by the gas month, and capacities by
 * the hour, used or not. Short-term service pays each component times its seasonal coefficient W.
 *
 * <pre>
 * packages             Om = Sp × Np
 * flexible, unbundled  Om = Sv × Vc + Smz × Mz × T + Smo × Mo × T
 * monthly service      each component × W
 * weekly service       7/30 of a month or 168 h, × W × a multiplier for the number of weeks
 * daily service        1/30 of a month or 24 h, × W × the daily multiplier
 * </pre>
 *
 * {@link StorageBookingValidator} refuses what is not offered, {@link StorageBookingFees} holds the formulas, and {@link
 * StorageCurtailmentRebates} the rebates of 7.1.
 */
public final class StorageBookingRule extends BuiltInRule implements CurtailableRule {

    public static final String ID = "storage.booking";

    // The keys of the notices that an offer rewords for the customer.
    public static final String PART_MONTH_KEY = "storage.reading.partMonth";
    public static final String RATE_CHANGE_KEY = "storage.reading.rateChange";

    /** The key of the notice that a flexible booking was not compared with its ranges. */
    public static final String RANGE_UNKNOWN = "storage.notice.rangeUnknown";

    /** The guaranteed time to withdraw the whole volume (3.4), where the booking has one. */
    public static final Result<BigDecimal> WITHDRAWAL_DAYS = Result.number("withdrawalDays");

    public StorageBookingRule() {
        super(new RuleDescription(ID, Family.STORAGE)
                .fields(StorageBookingFields.ALL)
                .results(WITHDRAWAL_DAYS)
                .headlineIsAmount()
                .days(ServicePeriodFields::read)
                .changes(StorageBookingFields.CHANGES)
                .exposes(version -> StorageFormulaQuantities.ALL));
    }

    @Override
    public List<Cut> cuts(Inputs inputs) {
        return inputs.all(StorageBookingFields.CURTAILMENTS).stream()
                .map(row -> new Cut(
                        Curtailment.of(row), row.get(Curtailment.PERCENT).percent()))
                .toList();
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        StorageBooking booking = new StorageBookingValidator(inputs, outcome).allowedBooking();
        StorageCurtailmentRebates rebates = new StorageCurtailmentRebates(booking, inputs, outcome);

        for (StorageComponentFee fee : new StorageBookingFees(booking, outcome).all()) {
            outcome.add(fee.line());
            rebates.on(fee).ifPresent(outcome::add);
        }
        reportWithdrawalTime(booking, outcome);
        if (outcome.hasFormulas()) {
            StorageFormulaQuantities.expose(booking, outcome.exposed());
        }
    }

    private static void reportWithdrawalTime(StorageBooking booking, OutcomeBuilder outcome) {
        StorageTariff tariff = new StorageTariff(outcome.tariff());
        Optional<Figure> guaranteed = tariff.withdrawalDays(booking.group());
        if (guaranteed.isPresent() && hasGuarantee(booking, tariff)) {
            Figure days = guaranteed.get();
            Message label = Message.of("storage.finding.withdrawalDays");
            WITHDRAWAL_DAYS.set(outcome, days.number(), Finding.given(label, days.clause(), days));
        }
    }

    /** A flexible booking has the guarantee only with enough withdrawal capacity for its volume (3.4). */
    private static boolean hasGuarantee(StorageBooking booking, StorageTariff tariff) {
        if (booking.group().form() != CapacityBundling.FLEXIBLE) {
            return booking.group().form() == CapacityBundling.PACKAGE;
        }
        Term units = booking.quantity(StorageFeeComponent.VOLUME).dividedBy(tariff.volumeUnit());
        return tariff.withdrawalForGuarantee(booking.group())
                .filter(perUnit -> !perUnit.times(units).exceeds(booking.quantity(StorageFeeComponent.WITHDRAWAL)))
                .isPresent();
    }
}
