package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.CodedEnum;

/**
 * A what-if change to one tariff figure or a whole column. It applies on top of whichever version prices the item, and
 * never edits that version.
 *
 * @param amount the new figure, or the percentage to add to it
 * @param from the first gas day on which it holds; null for all days
 */
public record FigureOverride(
        WhatIfVariable.Cells cells,
        Mode mode,
        BigDecimal amount,
        @Nullable LocalDate from) {

    public enum Mode implements CodedEnum {
        PERCENT,
        SET
    }

    public FigureOverride withAmount(BigDecimal newAmount) {
        return new FigureOverride(cells, mode, newAmount, from);
    }

    public FigureOverride withFrom(@Nullable LocalDate newFrom) {
        return new FigureOverride(cells, mode, amount, newFrom);
    }
}
