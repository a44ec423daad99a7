package pl.tariffworkbench.analysis.learn;

import java.util.List;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A term of the tariffs, or a symbol of their formulas.
 *
 * @param abbreviation may be empty
 * @param definition a text with placeholders for tariff figures
 * @param cells the figures that it explains, each as family/table, perhaps followed by a row or a column
 */
public record GlossaryEntry(
        BilingualText term,
        String abbreviation,
        List<Symbol> symbols,
        BilingualText definition,
        List<Source> sources,
        List<String> cells) {

    /** A symbol with its unit, since the same letters may mean different things. */
    public record Symbol(String letters, Unit unit) {}

    /** A clause of a version. */
    public record Source(TariffVersion version, String clause) {}

    boolean explains(Term.Symbolic term) {
        if (term instanceof Figure figure) {
            TariffCellAddress at = figure.address();
            String family = figure.version().family().code();
            return cells.contains(family + "/" + at.table())
                    || cells.contains(family + "/" + at.table() + "/" + at.row())
                    || cells.contains(family + "/" + at.table() + "/*/" + at.column());
        }
        // Workings number their symbols, and prime those that are not rounded yet.
        return symbols.contains(new Symbol(term.symbol().replaceFirst("[0-9′]+$", ""), term.unit()))
                || symbols.contains(new Symbol(term.symbol(), term.unit()));
    }
}
