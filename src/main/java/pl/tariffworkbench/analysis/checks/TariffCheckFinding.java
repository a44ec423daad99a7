package pl.tariffworkbench.analysis.checks;

import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.tariff.RuleInputOrFormulaAddress;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/**
 * A probable mistake that a check found in a version.
 *
 * @param cell the cell to look at, which may be blank; null where the version's dates, a formula or a whole table are at fault
 * @param place the rule, input or formula to look at, if one is at fault
 */
public record TariffCheckFinding(
        Check check,
        @Nullable TariffCellAddress cell,
        Message problem,
        @Nullable RuleInputOrFormulaAddress place) {

    /** The codes are printed for scripts. */
    public enum Check implements CodedEnum {
        MISSING,
        NEGATIVE,
        UNIT,
        MAGNITUDE,
        BAND_GAP,
        BAND_OVERLAP,
        BAND_ORDER,
        VALIDITY_GAP,
        VALIDITY_OVERLAP,
        PACKAGE_SUM,
        UNBUNDLED_RATIO,
        TRANSIT_UNITS,
        CONNECTION_STEP,
        FORMULA,
        FORMULA_DOUBT
    }

    /** The problem, preceded by the name of its cell if it has one. */
    public Message describe(TariffVersion version) {
        return cell == null ? problem : Message.of("check.at", version.describe(cell), problem);
    }
}
