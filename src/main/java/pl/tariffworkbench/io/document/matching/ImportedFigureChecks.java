package pl.tariffworkbench.io.document.matching;

import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.UnitParser;

/**
 * Checks a figure that was read from a document, and returns a doubt if its unit or its change is suspicious.
 *
 * @param parent the version that the new one starts from
 */
record ImportedFigureChecks(TariffVersion parent, Texts texts) {

    /**
     * The ratio to the old figure above which one is flagged. Real yearly changes seldom reach it, and misreadings
     * mostly do.
     */
    private static final BigDecimal FAR_RATIO = new BigDecimal("1.5");

    /** A new area's rates are compared with the parent's, if it had the same rates everywhere. */
    private Optional<TariffCell> parentCell(TariffCellAddress address) {
        boolean isNewArea = TariffAreas.holdsRates(address.table())
                && parent.table(address.table()).isEmpty();
        String table = isNewArea ? DistributionTariff.RATES : address.table();
        return parent.cell(new TariffCellAddress(table, address.row(), address.column()))
                .filter(cell -> cell.value() != null);
    }

    Optional<Message> ofUnit(Optional<Unit> printed, Unit wanted) {
        if (printed.isEmpty()) {
            return wanted == Unit.NONE
                    ? Optional.empty()
                    : Optional.of(Message.of("document.doubt.noUnit", texts.unit(wanted)));
        }
        boolean agrees =
                printed.get() == wanted || (printed.get() == Unit.PLN && UnitParser.canStandFor(Unit.PLN, wanted));
        String wantedName = wanted == Unit.NONE ? "–" : texts.unit(wanted);
        return agrees
                ? Optional.empty()
                : Optional.of(Message.of("document.doubt.otherUnit", texts.unit(printed.get()), wantedName));
    }

    /** Compares the cell after the figure is filled in with the cell before. Either may be blank. */
    Optional<Message> ofChange(TariffCellAddress address, Optional<TariffCell> was, Optional<TariffCell> cell) {
        if (VersionChange.same(was, cell)) {
            return Optional.empty();
        }
        if (was.isEmpty() || cell.isEmpty()) {
            return Optional.of(Message.of(was.isEmpty() ? "document.doubt.wasBlank" : "document.doubt.nowBlank"));
        }
        if (was.get().page() > 0) {
            return Optional.of(
                    Message.of("document.doubt.takenBefore", was.get().page(), VersionChange.figure(was)));
        }
        return parentCell(address)
                .filter(old -> isFar(old, cell.get()))
                .map(old -> Message.of("document.doubt.far", VersionChange.figure(Optional.of(old)), parent.name()));
    }

    private static boolean isFar(TariffCell old, TariffCell cell) {
        if (old.number().isEmpty() || cell.number().isEmpty()) {
            return false;
        }
        BigDecimal before = old.number().get().abs();
        BigDecimal after = cell.number().get().abs();
        return before.max(after).compareTo(before.min(after).multiply(FAR_RATIO)) > 0;
    }
}
