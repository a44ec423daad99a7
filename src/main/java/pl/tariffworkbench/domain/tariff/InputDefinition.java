package pl.tariffworkbench.domain.tariff;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.formula.syntax.ParsedFormula;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * An input of a version's own rule.
 *
 * @param id its name in case files, and in formulas unless it is a number
 * @param symbol what formulas call a number
 * @param table whose rows a {@code ROW} input chooses among; otherwise empty
 * @param defaultValue null where the item must give it
 * @param condition on earlier inputs, under which it is asked for; blank for always
 */
public record InputDefinition(
        String id,
        BilingualText title,
        BilingualText help,
        Type type,
        String symbol,
        Unit unit,
        String table,
        @Nullable Value defaultValue,
        ParsedFormula condition) {

    public enum Type implements CodedEnum {
        /** A number that is the same throughout the period, such as a capacity. */
        NUMBER,
        /** An amount for the whole period, which its months share by days. */
        TOTAL,
        /** An amount for each gas month. */
        MONTHLY,
        ROW,
        FLAG;

        public boolean isNumeric() {
            return this != ROW && this != FLAG;
        }

        public Message label() {
            return Message.of("formula.inputType." + code());
        }
    }

    /** What formulas call it. */
    public String name() {
        return type.isNumeric() ? symbol : id;
    }

    public InputDefinition withTitle(BilingualText newTitle) {
        return new InputDefinition(id, newTitle, help, type, symbol, unit, table, defaultValue, condition);
    }

    public InputDefinition withHelp(BilingualText newHelp) {
        return new InputDefinition(id, title, newHelp, type, symbol, unit, table, defaultValue, condition);
    }

    public InputDefinition withSymbol(String newSymbol) {
        return new InputDefinition(id, title, help, type, newSymbol, unit, table, defaultValue, condition);
    }

    public InputDefinition withUnit(Unit newUnit) {
        return new InputDefinition(id, title, help, type, symbol, newUnit, table, defaultValue, condition);
    }

    public InputDefinition withDefault(@Nullable Value newDefaultValue) {
        return new InputDefinition(id, title, help, type, symbol, unit, table, newDefaultValue, condition);
    }

    public InputDefinition withCondition(String newCondition) {
        return new InputDefinition(
                id, title, help, type, symbol, unit, table, defaultValue, ParsedFormula.of(newCondition));
    }

    /** A copy with another type and table. The old default would not fit them, so it is dropped. */
    public InputDefinition withType(Type newType, String newTable) {
        return new InputDefinition(
                id, title, help, newType, symbol, newType.isNumeric() ? unit : Unit.NONE, newTable, null, condition);
    }

    boolean readsSameAs(InputDefinition other) {
        return id.equals(other.id)
                && type == other.type
                && name().equals(other.name())
                && unit == other.unit
                && table.equals(other.table)
                && Objects.equals(defaultValue, other.defaultValue)
                && condition.meansSameAs(other.condition);
    }
}
