package pl.tariffworkbench.domain.rule;

import org.jspecify.annotations.Nullable;

/**
 * An item's choice of version or operator. With neither, the versions in force apply, provided that only one operator
 * has any on its days.
 *
 * @param tariff the id of a version, which then prices all the item's days
 * @param operator the id of an operator, whose published versions apply by date
 */
public record VersionRequest(
        @Nullable String tariff, @Nullable String operator) {

    public static final String OPERATOR_FIELD = "operator";

    public static final VersionRequest IN_FORCE = new VersionRequest(null, null);

    public static VersionRequest named(@Nullable String tariff) {
        return new VersionRequest(tariff, null);
    }

    public static VersionRequest ofOperator(String operator) {
        return new VersionRequest(null, operator);
    }
}
