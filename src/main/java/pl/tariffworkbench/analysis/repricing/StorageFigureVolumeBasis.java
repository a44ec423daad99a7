package pl.tariffworkbench.analysis.repricing;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Unit;

/** The working volume that a storage figure is stated for in each version: a package's, or the unit of volume. */
public record StorageFigureVolumeBasis(
        TariffCellAddress address,
        @Nullable TariffCell before,
        @Nullable TariffCell after) {

    private static final TariffCellAddress VOLUME_UNIT =
            new TariffCellAddress(Figures.GENERAL, "volume-unit", Figures.VALUE);

    /** Empty for a figure that does not depend on a volume. */
    public static Optional<StorageFigureVolumeBasis> of(
            TariffCellAddress figure, TariffVersion before, TariffVersion after) {
        if (before.family() != Family.STORAGE) {
            return Optional.empty();
        }
        return sizeFor(figure)
                .map(size -> new StorageFigureVolumeBasis(
                        size, before.cell(size).orElse(null), after.cell(size).orElse(null)));
    }

    static TariffCellAddress packageSize(String group) {
        return new TariffCellAddress(StorageTariff.PACKAGES, group, StorageFeeComponent.VOLUME.code());
    }

    private static Optional<TariffCellAddress> sizeFor(TariffCellAddress figure) {
        TariffCellAddress ofPackage = packageSize(figure.row());
        return Optional.ofNullable(
                switch (figure.table()) {
                    case StorageTariff.RATES ->
                        figure.column().equals(StorageFeeComponent.PACKAGES.code()) ? ofPackage : null;
                    case StorageTariff.PACKAGES -> figure.equals(ofPackage) ? null : ofPackage;
                    case StorageTariff.RANGES -> VOLUME_UNIT;
                    case StorageTariff.WITHDRAWAL_TIMES ->
                        figure.column().equals("least-withdrawal") ? VOLUME_UNIT : null;
                    default -> null;
                });
    }

    public BigDecimal sizeBefore() {
        return size(before).orElseThrow();
    }

    public BigDecimal sizeAfter() {
        return size(after).orElseThrow();
    }

    public boolean isOfPackage() {
        return !address.equals(VOLUME_UNIT);
    }

    /** Whether both versions give a volume that can be divided by. */
    public boolean isUsable() {
        return size(before).isPresent() && size(after).isPresent();
    }

    public boolean hasChanged() {
        return isUsable() && sizeBefore().compareTo(sizeAfter()) != 0;
    }

    private static Optional<BigDecimal> size(@Nullable TariffCell cell) {
        return Optional.ofNullable(cell)
                .filter(found -> found.unit() == Unit.MWH)
                .flatMap(TariffCell::number)
                .filter(size -> size.signum() > 0);
    }
}
