package pl.tariffworkbench.io.portfolio;

import org.jspecify.annotations.Nullable;

/**
 * What becomes of a column that holds something.
 *
 * @param target where it goes; null unless it is read
 * @param meant the field that an unknown heading is a letter or two away from; may be empty
 */
public record PortfolioColumnUse(
        int index, String heading, Status status, @Nullable PortfolioColumnTarget target, String meant) {

    public enum Status {
        READ,
        /** By the user's choice. */
        IGNORED,
        /** Comments or row numbers, which cannot change an amount. */
        REMARKS,
        /** It might have changed an amount, so the user must be told. */
        UNKNOWN
    }
}
