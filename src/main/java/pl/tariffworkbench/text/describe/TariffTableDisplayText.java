package pl.tariffworkbench.text.describe;

import java.util.List;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.text.Texts;

/** The caption, headings and cells of a tariff table as read-only text. */
public record TariffTableDisplayText(TariffVersion version, TariffTable table, Texts texts) {

    public static List<TariffColumn> columnsOf(TariffTable table) {
        return table.columns().stream()
                .filter(column -> column.type() == TariffColumn.Type.NUMBER)
                .toList();
    }

    public String caption() {
        return version.name() + " · " + texts.cited(table.title(), version.cite(table.clause()));
    }

    public String heading(TariffRow row) {
        return withSymbol(row.title(), row.symbol());
    }

    public String heading(TariffColumn column) {
        return withUnit(withSymbol(column.title(), column.symbol()), column);
    }

    /** The symbol stands for the title where, with the unit, it tells the column from the others. */
    public String shortHeading(TariffColumn column) {
        long alike = table.columns().stream()
                .filter(other -> other.symbol().equals(column.symbol()) && other.unit() == column.unit())
                .count();
        return withUnit(alike == 1 && !column.symbol().isEmpty() ? column.symbol() : texts.of(column.title()), column);
    }

    /** With its unit where that is not the column's. A blank cell is a dash, and an unknown one a question mark. */
    public String cell(TariffRow row, TariffColumn column) {
        return row.cell(column.id())
                .map(cell -> cell.number()
                        .map(number -> cell.unit() == column.unit()
                                ? texts.numbers().of(number)
                                : texts.quantity(Quantity.of(number, cell.unit())))
                        .orElse("?"))
                .orElse("–");
    }

    private String withSymbol(Phrase title, String symbol) {
        return symbol.isEmpty() ? texts.of(title) : texts.of(title) + ", " + symbol;
    }

    private String withUnit(String name, TariffColumn column) {
        String unit = texts.unit(column.unit());
        return unit.isEmpty() || name.equalsIgnoreCase(unit) || name.endsWith(" " + unit) ? name : name + "\n" + unit;
    }
}
