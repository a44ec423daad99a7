package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.network.LargestRemainderRounding.Share;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Converts allocated volumes to kWh by a calorific value. The network code uses both kWh/m³ and MJ/m³, so a value that
 * seems to be in the wrong unit gets a notice.
 */
final class EnergyConversion {

    /** Natural gas has under 13 kWh/m³ and over 18 MJ/m³, so a value above this is in MJ/m³. */
    private static final Term UNIT_THRESHOLD = Term.constant(15);

    static final NumberFieldKind PER_M3 = positive("Hs", Unit.KWH_PER_M3);
    static final Field<Input> CALORIFIC = required("network.field.calorific", PER_M3);

    private EnergyConversion() {}

    static void checkUnit(Input calorific, OutcomeBuilder outcome) {
        boolean looksLikeMegajoules = calorific.exceeds(UNIT_THRESHOLD);
        if (looksLikeMegajoules != (calorific.unit() == Unit.MJ_PER_M3)) {
            String key = looksLikeMegajoules ? "network.energy.looksLikeMegajoules" : "network.energy.looksLikeKwh";
            outcome.noteInformation("", key, calorific.meaning(), calorific.quantity());
        }
    }

    /** Sets a result to each party's share in whole kWh, with a finding for each. */
    static void report(
            Result<Map<String, BigDecimal>> result,
            LargestRemainderRounding volumes,
            Input calorific,
            String clause,
            OutcomeBuilder outcome) {
        Map<String, BigDecimal> byParty = new LinkedHashMap<>();
        for (Share share : volumes.shares()) {
            Step energy =
                    share.whole().times(calorific).rounded(0).named("E", Unit.KWH, "network.energy.of", share.party());
            byParty.put(share.party(), energy.value().round(0));
            outcome.add(Finding.computed(clause, energy).reporting(result.entry(share.party())));
        }
        result.set(outcome, byParty);
        outcome.noteReading(clause, "network.reading.energy");
        checkUnit(calorific, outcome);
    }
}
