package pl.tariffworkbench.analysis.compare;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.repricing.StorageFigureVolumeBasis;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * One cell of a table in two versions. At least one of them has it.
 *
 * @param name its table, row and column, in words
 * @param basis null unless the figure is stated for a package or for a unit of volume
 */
public record FigureChange(
        TariffCellAddress address,
        Message name,
        @Nullable TariffCell before,
        @Nullable TariffCell after,
        @Nullable StorageFigureVolumeBasis basis) {

    public FigureChangeStatus status() {
        if (before == null || after == null) {
            return before == null ? FigureChangeStatus.ADDED : FigureChangeStatus.REMOVED;
        }
        if (before.value() == null || after.value() == null || lacksBasis()) {
            return FigureChangeStatus.UNKNOWN;
        }
        if (before.unit() != after.unit()) {
            return FigureChangeStatus.OTHER_UNIT;
        }
        boolean same =
                beforeAfter().map(beforeAfter -> beforeAfter.direction() == 0).orElseGet(this::readsTheSame);
        if (!same) {
            return FigureChangeStatus.CHANGED;
        }
        return restsOnAssumption() ? FigureChangeStatus.ASSUMED : FigureChangeStatus.UNCHANGED;
    }

    /** The comparable change: per MWh if the volume that the figure is stated for has changed, otherwise as printed. */
    public Optional<BeforeAfter> beforeAfter() {
        if (lacksBasis()) {
            return Optional.empty();
        }
        if (basis == null || !basis.hasChanged()) {
            return nominal();
        }
        Rational sizeBefore = Rational.of(basis.sizeBefore());
        Rational sizeAfter = Rational.of(basis.sizeAfter());
        return nominal()
                .map(beforeAfter -> new BeforeAfter(
                        beforeAfter.before().dividedBy(sizeBefore),
                        beforeAfter.after().dividedBy(sizeAfter)));
    }

    /** The change as printed; empty unless both are known numbers in one unit. */
    public Optional<BeforeAfter> nominal() {
        if (before == null || after == null || before.unit() != after.unit()) {
            return Optional.empty();
        }
        Optional<BigDecimal> newNumber = after.number();
        return before.number().flatMap(old -> newNumber.map(number -> BeforeAfter.of(old, number)));
    }

    /** The percentage of {@link #beforeAfter}. A temperature has none, since its zero is arbitrary. */
    public Optional<BigDecimal> percent() {
        return unit() == Unit.CELSIUS ? Optional.empty() : beforeAfter().flatMap(BeforeAfter::roundedPercent);
    }

    /** The two volumes, where they differ and the figure is therefore compared per MWh. */
    public Optional<StorageFigureVolumeBasis> restatedFor() {
        return Optional.ofNullable(basis)
                .filter(found -> found.hasChanged() && nominal().isPresent());
    }

    /** Whether the two cells differ, or are equal but stated for different volumes. */
    public boolean differs() {
        return !readsTheSame() || restatedFor().isPresent();
    }

    public boolean restsOnAssumption() {
        return isAssumed(before)
                || isAssumed(after)
                || (basis != null && (isAssumed(basis.before()) || isAssumed(basis.after())));
    }

    /** The unit in the new version, or in the old one if only that has the figure. */
    public Unit unit() {
        return requireNonNull(after == null ? before : after).unit();
    }

    private boolean readsTheSame() {
        return VersionChange.same(Optional.ofNullable(before), Optional.ofNullable(after));
    }

    boolean lacksBasis() {
        return basis != null && !basis.isUsable();
    }

    private static boolean isAssumed(@Nullable TariffCell cell) {
        return cell != null && cell.provenance() == FigureProvenance.ASSUMED;
    }
}
