package pl.tariffworkbench.domain.formula;

import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.formula.syntax.FormulaFunction;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.tariff.Formula;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;

/** Something that a formula can name. */
public sealed interface FormulaName {

    /** As it is typed. */
    String spelling();

    Phrase meaning();

    Unit unit();

    /** A named step, which another formula of the rule defines. */
    record Defined(Formula formula) implements FormulaName {
        @Override
        public String spelling() {
            return formula.symbol();
        }

        @Override
        public Phrase meaning() {
            return formula.title();
        }

        @Override
        public Unit unit() {
            return formula.unit();
        }
    }

    record Exposed(QuantityForFormulas quantity) implements FormulaName {
        @Override
        public String spelling() {
            return quantity.symbol();
        }

        @Override
        public Phrase meaning() {
            return quantity.meaning();
        }

        @Override
        public Unit unit() {
            return quantity.unit();
        }
    }

    /** A number, a flag or a choice of the item. */
    record OfInput(String spelling, Field<?> field, Unit unit) implements FormulaName {
        @Override
        public Phrase meaning() {
            return field.label();
        }
    }

    /** A row of the table of general figures. */
    record General(String spelling, TariffRow row) implements FormulaName {
        @Override
        public Phrase meaning() {
            return row.title();
        }

        @Override
        public Unit unit() {
            return row.cell(Figures.VALUE).map(TariffCell::unit).orElse(Unit.NONE);
        }
    }

    /** A column of any other table. Where each tariff area has its own, the table is the first of them. */
    record Column(String spelling, TariffTable table, TariffColumn column) implements FormulaName {
        @Override
        public Phrase meaning() {
            return Message.of("core.place.within", table.title(), column.title());
        }

        @Override
        public Unit unit() {
            return column.unit();
        }
    }

    record Calendar(String spelling, FormulaFunction function) implements FormulaName {
        @Override
        public Phrase meaning() {
            return Message.of("formula.symbol." + function.code());
        }

        @Override
        public Unit unit() {
            return Unit.NONE;
        }
    }
}
