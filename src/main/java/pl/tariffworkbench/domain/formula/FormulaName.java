package pl.tariffworkbench.domain.formula;

import pl.tariffworkbench.domain.formula.syntax.FormulaFunction;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;

/** A name that a formula can use: an input, a quantity, a tariff figure or column, or a calendar symbol. */
public sealed interface FormulaName
        permits QuantityForFormulas,
                FormulaName.Defined,
                FormulaName.OfInput,
                FormulaName.General,
                FormulaName.Column,
                FormulaName.Calendar {

    /** As it is typed: a symbol such as {@code Ss}, or a reference such as {@code rates[variable]}. */
    String symbol();

    Unit unit();

    Phrase meaning();

    /** A named step, which another formula of the rule defines. */
    record Defined(String symbol, Unit unit, Phrase meaning, FormulaDefinition formula) implements FormulaName {}

    /** A number, a flag or a choice of the item. */
    record OfInput(String symbol, Unit unit, Phrase meaning, Field<?> field) implements FormulaName {}

    /** A row of the table of general figures. */
    record General(String symbol, Unit unit, Phrase meaning, TariffCellAddress cell) implements FormulaName {}

    /** A column of any other table. Where each tariff area has its own, the table is the first of them. */
    record Column(String symbol, Unit unit, Phrase meaning, TariffTable table, TariffColumn column)
            implements FormulaName {}

    record Calendar(String symbol, Unit unit, Phrase meaning, FormulaFunction function) implements FormulaName {}
}
