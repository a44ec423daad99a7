package pl.tariffworkbench.domain.tariff;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A version's own clause numbers. Rules and cells cite a clause by the number that it has in the family's shipped
 * tariff. A version that numbers its clauses otherwise has a table with a row for each such number.
 */
public record VersionClauseNumberLookup(TariffVersion version) {

    public static final String TABLE = "clauses";
    public static final String COLUMN = "number";

    private static final String SEPARATOR = ", ";

    /** A citation such as {@code 4.3.3, 4.3.11} in this version's numbers. A blank row drops its clause. */
    public String cite(String citation) {
        if (version.table(TABLE).isEmpty()) {
            return citation;
        }
        return clausesIn(citation)
                .map(this::numberOf)
                .filter(number -> !number.isEmpty())
                .distinct()
                .collect(Collectors.joining(SEPARATOR));
    }

    /** A cell of the table that a citation uses and that is only carried over, if there is one. */
    public Optional<TariffCell> carriedOverIn(String citation) {
        if (version.table(TABLE).isEmpty()) {
            return Optional.empty();
        }
        return clausesIn(citation)
                .flatMap(clause -> version.cell(new TariffCellAddress(TABLE, clause, COLUMN)).stream())
                .filter(cell -> cell.provenance() == FigureProvenance.CARRIED_OVER)
                .findFirst();
    }

    public static Stream<String> clausesIn(String citation) {
        return Arrays.stream(citation.split(SEPARATOR, -1));
    }

    private String numberOf(String clause) {
        return version.row(TABLE, clause).map(row -> row.text(COLUMN)).orElse(clause);
    }
}
