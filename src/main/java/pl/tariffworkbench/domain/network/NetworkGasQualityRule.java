package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.network.SharedDailyChargeFields.DATE;
import static pl.tariffworkbench.domain.network.SharedDailyChargeFields.PRICE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;

/**
 * Gas outside the quality limits costs the shipper a charge at an entry, and earns it a rebate at an exit, for each day
 * and parameter (6.1–6.4).
 *
 * <pre>
 * amount = quantity × k × CG × the share of its limit by which the parameter misses it
 * </pre>
 *
 * {@link DailyGasQualityCharges} holds the formula for each parameter.
 */
public final class NetworkGasQualityRule extends BuiltInRule {

    public static final String ID = "network.quality";

    public static final Field<OffSpecGasPoint> SIDE =
            required("network.quality.side", ChoiceFieldKind.of(OffSpecGasPoint.class, "network.side."));
    public static final Field<List<Inputs>> DAYS = required(
            "network.quality.days",
            ListFieldKind.of(DailyGasQualityCharges.COLUMNS).nonEmpty());

    public NetworkGasQualityRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(SIDE, PRICE, DAYS)
                .daysOfRows(DAYS, DATE)
                .seriesInput(new MeterSeriesFieldMapping.DayRows(
                        DAYS, DATE, DailyGasQualityCharges.QUANTITY, Optional.empty())));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        List<LocalDate> withinLimits = new ArrayList<>();
        List<LocalDate> unmeasured = new ArrayList<>();
        for (Inputs row : SharedDailyChargeFields.inOrder(inputs.get(DAYS), outcome)) {
            DailyGasQualityCharges day = new DailyGasQualityCharges(row, inputs.get(SIDE), inputs.get(PRICE), outcome);
            List<Line> lines = day.lines();
            lines.forEach(outcome::add);
            if (lines.isEmpty()) {
                (day.isMeasured() ? withinLimits : unmeasured).add(row.get(DATE));
            }
        }
        SharedDailyChargeFields.noteDays(withinLimits, "6.1–6.4", "network.quality.sound", outcome);
        SharedDailyChargeFields.noteDays(unmeasured, "6.1–6.4", "network.quality.unmeasured", outcome);
    }
}
