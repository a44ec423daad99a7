package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.WhatIfVariable.Cells;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** The figures of a version that can be overridden or swept, with their labels. */
public record OverridableFigures(TariffVersion version) {

    /** Every figure, and every column whose figures share a unit. Those that the variants use come first. */
    public List<Cells> all(List<PricedVariant> variants) {
        List<Cells> used = variants.stream()
                .flatMap(priced -> priced.figures().stream())
                .map(figure -> Cells.at(figure.address()))
                .toList();
        Set<Cells> found = new LinkedHashSet<>();
        used.stream().map(Cells::wholeColumn).filter(this::isOffered).forEach(found::add);
        found.addAll(used);
        for (TariffTable table : version.tables()) {
            for (TariffColumn column : table.columns()) {
                Stream<Cells> single = table.addressesIn(column.id()).stream().map(Cells::at);
                Cells whole = new Cells(table.id(), null, column.id());
                Stream.concat(Stream.of(whole), single).filter(this::isOffered).forEach(found::add);
            }
        }
        return List.copyOf(found);
    }

    /** A whole column is offered only if it has several figures, all in one unit, and is not the general table's. */
    public boolean isOffered(Cells cells) {
        List<TariffCell> found = cells.in(version);
        if (!cells.isSeveral()) {
            return !found.isEmpty();
        }
        return !cells.table().equals(Figures.GENERAL)
                && found.size() > 1
                && found.stream().map(TariffCell::unit).distinct().count() == 1;
    }

    public Unit unit(Cells cells) {
        return cells.in(version).stream().map(TariffCell::unit).findFirst().orElse(Unit.NONE);
    }

    /** The figure as the version gives it; for a column, its first. */
    public Optional<BigDecimal> number(Cells cells) {
        return cells.in(version).stream()
                .flatMap(cell -> cell.number().stream())
                .findFirst();
    }

    public Message describe(Cells cells) {
        String row = cells.row();
        if (row != null) {
            return version.describe(new TariffCellAddress(cells.table(), row, cells.column()));
        }
        Optional<TariffTable> table = version.table(cells.table());
        BilingualText title = table.map(TariffTable::title).orElse(BilingualText.verbatim(cells.table()));
        return table.filter(found -> found.columns().size() > 1)
                .flatMap(found -> found.column(cells.column()))
                .map(column -> Message.of("study.cells.column", title, column.title()))
                .orElseGet(() -> Message.of("study.cells.table", title));
    }

    /** Such as "Rates: Withdrawal capacity (all) +8% from 1 Oct 2018". */
    public Message describe(FigureOverride override) {
        Message cells = describe(override.cells());
        Message change = override.mode() == FigureOverride.Mode.SET
                ? Message.of("study.override.set", cells, Quantity.of(override.amount(), unit(override.cells())))
                : Message.of("study.override.percent", cells, ComparisonWording.percent(override.amount()));
        return override.from() == null ? change : Message.of("study.override.from", change, override.from());
    }
}
