package pl.tariffworkbench.io.portfolio;

import org.jspecify.annotations.Nullable;

/**
 * How one of a portfolio's columns is used: read into a field, ignored, or not recognised.
 *
 * @param target the field that it fills; null unless it is read
 * @param meant the field that an unknown heading is a letter or two away from; may be empty
 */
public record PortfolioColumnUse(
        int index, String heading, Status status, @Nullable PortfolioColumnTarget target, String meant) {

    public enum Status {
        READ,
        /** The user chose to ignore it, or it has no values. */
        IGNORED,
        /** Comments or row numbers, which cannot change an amount. */
        REMARKS,
        /** Its heading is not recognised. It might affect an amount, so the user must be told. */
        UNKNOWN
    }
}
