package pl.tariffworkbench.analysis.checks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding.Check;
import pl.tariffworkbench.domain.distribution.BandLimits;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.GroupCriterion;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Finds gaps and overlaps among the bands that qualify a delivery point for a group. Each criterion in turn is split
 * into intervals at the rows' limits. An interval that no row covers is a gap; several rows left after the last
 * criterion overlap.
 */
final class BandCoverageCheck {

    private final VersionUnderCheck checked;
    private final String table;
    private final List<GroupCriterion> criteria;

    /** The sets of rows already checked at each depth. Many intervals leave the same rows. */
    private final Set<Map.Entry<Integer, List<String>>> seen = new HashSet<>();

    /** Gaps are reported only if this is true, since a row with unknown limits may fill them. */
    private boolean allKnown;

    /** The values above one limit and up to the other. A null limit is an open end. */
    private record Interval(
            @Nullable BigDecimal above, @Nullable BigDecimal upTo) {

        boolean holds(Interval part) {
            return (above == null || above.compareTo(part.above == null ? BigDecimal.ZERO : part.above) <= 0)
                    && (upTo == null || (part.upTo != null && upTo.compareTo(part.upTo) >= 0));
        }

        Message describe(Unit unit) {
            return BandLimits.describe(
                    above == null ? null : Quantity.of(above, unit), upTo == null ? null : Quantity.of(upTo, unit));
        }
    }

    BandCoverageCheck(VersionUnderCheck checked, String table, List<GroupCriterion> criteria) {
        this.checked = checked;
        this.table = table;
        this.criteria = criteria;
    }

    /** The context describes the rows in messages, such as their gas. Rows with unknown limits are skipped. */
    void check(List<TariffRow> rows, List<Phrase> context) {
        List<TariffRow> known = rows.stream()
                .filter(row -> criteria.stream()
                        .flatMap(criterion ->
                                Stream.of(criterion.code() + BandLimits.ABOVE, criterion.code() + BandLimits.UP_TO))
                        .flatMap(column -> row.cell(column).stream())
                        .allMatch(cell -> cell.number().isPresent()))
                .toList();
        allKnown = known.size() == rows.size();
        if (!known.isEmpty()) {
            checkCriterion(known, 0, context);
        }
    }

    private void checkCriterion(List<TariffRow> rows, int depth, List<Phrase> context) {
        if (!seen.add(Map.entry(depth, rows.stream().map(TariffRow::id).toList()))) {
            return;
        }
        if (depth == criteria.size()) {
            checkOverlap(rows, context);
            return;
        }
        GroupCriterion criterion = criteria.get(depth);
        List<Interval> intervals = intervals(rows, criterion);
        for (Interval interval : intervals) {
            if (!checked.countInterval()) {
                return;
            }
            List<Phrase> narrower = new ArrayList<>(context);
            if (intervals.size() > 1) {
                narrower.add(Message.of("check.criterion." + criterion.code(), interval.describe(unitOf(criterion))));
            }
            List<TariffRow> holding = rows.stream()
                    .filter(row -> bandOf(row, criterion).holds(interval))
                    .toList();
            if (!holding.isEmpty()) {
                checkCriterion(holding, depth + 1, narrower);
            } else if (allKnown) {
                checked.report(Check.BAND_GAP, limitBeside(interval, rows, criterion), "check.gap", narrower);
            }
        }
    }

    /** Groups with the very same bands may differ in how often the operator or the customer reads the meter. */
    private void checkOverlap(List<TariffRow> rows, List<Phrase> context) {
        Set<List<Optional<BigDecimal>>> readings = new HashSet<>();
        TariffRow first = rows.get(0);
        for (TariffRow row : rows) {
            Optional<GroupCriterion> differing = criteria.stream()
                    .filter(criterion -> !bandOf(row, criterion).equals(bandOf(first, criterion)))
                    .findFirst();
            boolean readingsUnknown =
                    row.cell("readings").filter(cell -> cell.value() == null).isPresent();
            boolean sameReadings = !readingsUnknown
                    && !readings.add(List.of(limit(row, "readings"), limit(row, DistributionTariff.CUSTOMER_READINGS)));
            if (sameReadings || differing.isPresent()) {
                String column = differing.orElse(GroupCriterion.CAPACITY).code() + BandLimits.ABOVE;
                TariffCellAddress limit = new TariffCellAddress(table, row.id(), column);
                checked.report(Check.BAND_OVERLAP, limit, "check.overlap", first.title(), row.title(), context);
                return;
            }
        }
    }

    private static List<Interval> intervals(List<TariffRow> rows, GroupCriterion criterion) {
        Set<BigDecimal> limits = rows.stream()
                .map(row -> bandOf(row, criterion))
                .flatMap(band -> Stream.concat(Stream.ofNullable(band.above()), Stream.ofNullable(band.upTo())))
                .filter(limit -> limit.signum() > 0)
                .collect(Collectors.toCollection(TreeSet::new));
        List<Interval> intervals = new ArrayList<>();
        BigDecimal previous = null;
        for (BigDecimal limit : limits) {
            intervals.add(new Interval(previous, limit));
            previous = limit;
        }
        intervals.add(new Interval(previous, null));
        return intervals;
    }

    /** The lower limit of the row that begins after a gap or, at the top, the upper limit of the last row. */
    private TariffCellAddress limitBeside(Interval gap, List<TariffRow> rows, GroupCriterion criterion) {
        String column = criterion.code() + (gap.upTo() == null ? BandLimits.UP_TO : BandLimits.ABOVE);
        Optional<BigDecimal> edge = Optional.ofNullable(gap.upTo() == null ? gap.above() : gap.upTo());
        TariffRow beside = rows.stream()
                .filter(row -> limit(row, column).equals(edge))
                .findFirst()
                .orElse(rows.get(0));
        return new TariffCellAddress(table, beside.id(), column);
    }

    private Unit unitOf(GroupCriterion criterion) {
        return checked.version()
                .column(table, criterion.code() + BandLimits.UP_TO)
                .map(TariffColumn::unit)
                .orElse(Unit.NONE);
    }

    private static Interval bandOf(TariffRow row, GroupCriterion criterion) {
        return new Interval(
                limit(row, criterion.code() + BandLimits.ABOVE).orElse(null),
                limit(row, criterion.code() + BandLimits.UP_TO).orElse(null));
    }

    /** With no trailing zeros, so that equal limits are equal objects. */
    private static Optional<BigDecimal> limit(TariffRow row, String column) {
        return row.number(column).map(BigDecimal::stripTrailingZeros);
    }
}
