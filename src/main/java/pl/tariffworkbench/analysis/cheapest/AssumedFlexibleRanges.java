package pl.tariffworkbench.analysis.cheapest;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/**
 * The flexible ranges that the search keeps to. Those that a version does not give are taken from its parent or, failing
 * that, from its operator's newest version that has them, in proportion to the unit of volume.
 *
 * @param version the version with those ranges filled in
 * @param sources by group id, the name of the version that its ranges were taken from
 */
public record AssumedFlexibleRanges(TariffVersion version, Map<String, String> sources) {
    private static final List<String> COLUMNS =
            List.of("injection-min", "injection-max", "withdrawal-min", "withdrawal-max");

    static AssumedFlexibleRanges of(TariffVersion version, TariffLibrary library) {
        List<TariffVersion> fallbacks = fallbacks(version, library);
        TariffVersion filled = version;
        Map<String, String> sources = new LinkedHashMap<>();
        for (TariffRow row : version.rows(StorageTariff.RANGES)) {
            for (String column : COLUMNS) {
                TariffCellAddress address = new TariffCellAddress(StorageTariff.RANGES, row.id(), column);
                for (TariffVersion fallback : fallbacks) {
                    Optional<TariffCell> cell = fallback.cell(address)
                            .or(() -> fallback.cell(version.inParent(address)))
                            .filter(found -> found.number().isPresent());
                    if (cell.isPresent()
                            && filled.cell(address).flatMap(TariffCell::number).isEmpty()) {
                        filled = filled.withCell(address, scaled(cell.get(), fallback, version));
                        sources.put(row.id(), fallback.name());
                    }
                }
            }
        }
        return new AssumedFlexibleRanges(filled, sources);
    }

    /** A notice if any of the mix's bookings relies on an assumed range. */
    public Optional<Notice> noticeFor(BookingMix mix) {
        List<String> used = mix.bookings().stream()
                .flatMap(booking ->
                        Stream.ofNullable(sources.get(booking.order().group().id())))
                .distinct()
                .toList();
        return used.isEmpty()
                ? Optional.empty()
                : Optional.of(new Notice(
                        Notice.Type.ASSUMPTION, "3.3", Message.of("cheapest.assumedRanges", version.name(), used)));
    }

    private static List<TariffVersion> fallbacks(TariffVersion version, TariffLibrary library) {
        Stream<TariffVersion> ancestors = Stream.iterate(
                        version,
                        Objects::nonNull,
                        child -> library.parentOf(child).orElse(null))
                .limit(library.versions().size() + 1L)
                .skip(1);
        Stream<TariffVersion> sameOperator = library.operator(version.family(), library.operatorOf(version)).stream()
                .flatMap(operator -> operator.versions().stream())
                .sorted(Comparator.comparing(
                        (TariffVersion other) -> other.validity().from(),
                        Comparator.nullsLast(Comparator.reverseOrder())));
        return Stream.concat(ancestors, sameOperator)
                .filter(fallback -> RefusalException.attempt(
                                () -> StorageTariff.of(fallback).volumeUnit())
                        .isPresent())
                .toList();
    }

    private static TariffCell scaled(TariffCell cell, TariffVersion fallback, TariffVersion version) {
        Rational amount = Rational.of(cell.number().orElseThrow())
                .times(StorageTariff.of(version).volumeUnit().value())
                .dividedBy(StorageTariff.of(fallback).volumeUnit().value());
        return new TariffCell(
                Value.of(amount.approximate()),
                cell.unit(),
                cell.clause(),
                FigureProvenance.ASSUMED,
                BilingualText.verbatim(fallback.name()));
    }
}
