package pl.tariffworkbench.analysis.editing;

import java.util.List;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Unit;

/** Switches a column between volume and energy units. Only the distribution rules support that. */
public final class TariffColumnUnitChanger {

    private static final List<List<Unit>> ALTERNATIVES = List.of(
            List.of(Unit.PLN_PER_M3, Unit.GROSZ_PER_KWH, Unit.PLN_PER_KWH),
            List.of(Unit.PLN_PER_M3_CAPACITY_HOUR, Unit.GROSZ_PER_KWH_CAPACITY_HOUR, Unit.PLN_PER_KWH_CAPACITY_HOUR),
            List.of(Unit.PLN_PER_M3_CAPACITY, Unit.PLN_PER_KWH_CAPACITY),
            List.of(Unit.M3_PER_HOUR, Unit.KWH_PER_HOUR),
            List.of(Unit.M3_PER_YEAR, Unit.KWH_PER_YEAR),
            List.of(Unit.M3, Unit.KWH));

    private TariffColumnUnitChanger() {}

    /** The other units that a column may have. */
    public static List<Unit> alternatives(Family family, TariffColumn column) {
        return ALTERNATIVES.stream()
                .filter(units -> family == Family.DISTRIBUTION && units.contains(column.unit()))
                .flatMap(List::stream)
                .filter(unit -> unit != column.unit())
                .toList();
    }

    /** The old numbers mean nothing in the new unit, so they become unknown until the user enters the new ones. */
    public static TariffVersion change(TariffVersion version, TariffTable table, TariffColumn column, Unit unit) {
        TariffTable changed = table.withColumn(column.id(), old -> old.withUnit(unit));
        return TariffCellEdits.map(
                version.withTable(changed),
                table.addressesIn(column.id()),
                cell -> cell.withUnit(unit).unknown());
    }
}
