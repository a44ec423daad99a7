package pl.tariffworkbench.analysis.editing;

import static pl.tariffworkbench.domain.value.Lists.without;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl.tariffworkbench.analysis.checks.TariffChecks;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;

/**
 * After a raise, updates the figures that are derived from the raised ones, so that the checks still pass. For example,
 * an unbundled rate stays twice the flexible one.
 */
final class RelatedFigureUpdater {

    private RelatedFigureUpdater() {}

    /**
     * Sets each derived figure to the value that its source figures now imply. It skips one that disagreed with them
     * before the raise, and one that was raised without them.
     */
    static TariffVersion update(TariffVersion before, TariffVersion raised, List<TariffCellAddress> selected) {
        Set<TariffCellAddress> leftAlone =
                new HashSet<>(TariffChecks.brokenRelations(before).keySet());
        leftAlone.addAll(raisedWithoutSources(before, raised, selected));

        TariffVersion result = raised;
        // One figure may be the source of another, as in the bands of connection fees.
        for (int round = 0; round < TariffTable.MOST_ROWS; round++) {
            Map<TariffCellAddress, BigDecimal> implied = new LinkedHashMap<>(TariffChecks.brokenRelations(result));
            implied.keySet().removeAll(leftAlone);
            if (implied.isEmpty()) {
                break;
            }
            for (Map.Entry<TariffCellAddress, BigDecimal> figure : implied.entrySet()) {
                TariffCell old = result.cell(figure.getKey()).orElseThrow();
                result = result.withCell(figure.getKey(), old.edited(Value.of(figure.getValue())));
            }
        }
        return result;
    }

    /**
     * The selected figures that were raised while their sources were not. A small raise may round away in the sources,
     * so the rest of the selection is doubled to see what depends on it.
     */
    private static Set<TariffCellAddress> raisedWithoutSources(
            TariffVersion before, TariffVersion raised, List<TariffCellAddress> selected) {
        Set<TariffCellAddress> mismatched =
                new HashSet<>(TariffChecks.brokenRelations(raised).keySet());
        mismatched.retainAll(selected);

        TariffVersion doubled = TariffCellEdits.map(
                before,
                without(selected, mismatched::contains),
                cell -> cell.edited(Value.of(cell.number().orElseThrow().multiply(BigDecimal.valueOf(2)))));
        mismatched.removeAll(TariffChecks.brokenRelations(doubled).keySet());
        return mismatched;
    }
}
