package pl.tariffworkbench.domain.network;

import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.value.CodedEnum;

/** A substance whose content in the gas is limited (6.1). Its code names its row in the table of limits. */
public enum LimitedSubstance implements CodedEnum {
    HYDROGEN_SULPHIDE,
    MERCURY,
    SULPHUR;

    /** The column of a day's row that holds the measurement. */
    public Field<Input> field() {
        return switch (this) {
            case HYDROGEN_SULPHIDE -> DailyGasQualityCharges.HYDROGEN_SULPHIDE;
            case MERCURY -> DailyGasQualityCharges.MERCURY;
            case SULPHUR -> DailyGasQualityCharges.SULPHUR;
        };
    }

    /** A content exactly at the limit meets it. */
    public boolean isOverLimit(Term measured, NetworkCode code) {
        return measured.exceeds(code.contentLimit(this));
    }
}
