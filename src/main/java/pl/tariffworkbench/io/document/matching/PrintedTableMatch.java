package pl.tariffworkbench.io.document.matching;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.editing.EnteredCellValue;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;

/**
 * Which table of a version a printed one fills, and how.
 *
 * @param table its id, which may be that of an area still to be added; empty if none fits
 * @param columns the id of the version's column for each printed column that has one
 * @param guessed the printed columns whose match is uncertain, since their headings did not decide it
 * @param corrections the user's replacements for figures that were read
 */
public record PrintedTableMatch(
        SingleAreaPrintedSubtable part,
        Optional<String> table,
        Map<Integer, String> columns,
        Set<Integer> guessed,
        Map<TariffCellAddress, Correction> corrections) {

    /**
     * A figure that the user has typed, or picked on a page.
     *
     * @param input empty to leave the cell as the version had it
     * @param clause the number of the clause that prints it; may be empty
     */
    public record Correction(Optional<EnteredCellValue> input, PageRegion place, String clause) {}

    public PrintedTableMatch {
        columns = Map.copyOf(columns);
        guessed = Set.copyOf(guessed);
        corrections = Map.copyOf(corrections);
    }

    public static PrintedTableMatch none(SingleAreaPrintedSubtable part) {
        return new PrintedTableMatch(part, Optional.empty(), Map.of(), Set.of(), Map.of());
    }

    /**
     * Assigns a printed column. A version's column takes only one, so any other that was assigned to it is unassigned.
     */
    public PrintedTableMatch withColumn(int printed, Optional<String> column) {
        Map<Integer, String> changed = new HashMap<>(columns);
        changed.remove(printed);
        column.ifPresent(id -> {
            changed.values().remove(id);
            changed.put(printed, id);
        });
        Set<Integer> stillGuessed = new HashSet<>(guessed);
        stillGuessed.remove(printed);
        stillGuessed.retainAll(changed.keySet());
        return new PrintedTableMatch(part, table, changed, stillGuessed, corrections);
    }

    public PrintedTableMatch withCorrections(Map<TariffCellAddress, Correction> more) {
        Map<TariffCellAddress, Correction> all = new HashMap<>(corrections);
        all.putAll(more);
        return new PrintedTableMatch(part, table, columns, guessed, all);
    }
}
