package pl.tariffworkbench.domain.common;

import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;

/** The typed view of the service rebates, which the storage, transit and distribution tariffs print alike. */
public record ServiceRebateTable(Figures figures) {

    public static final String TABLE = "service-rebates";

    /** The national average monthly wage of the year before, in złoty. */
    public Figure averageWage() {
        return figures.general("average-wage");
    }

    /** A breach earns the wage divided by this. */
    Figure divisor(String breach) {
        return figures.number(TABLE, breach, "divisor").positive();
    }

    /** The clause by which the customer must claim the rebate; empty if it is granted unasked. */
    Optional<String> claimClause(String breach) {
        return figures.flag(TABLE, breach, "claim")
                ? Optional.of(figures.clause(TABLE, breach, "claim"))
                : Optional.empty();
    }
}
