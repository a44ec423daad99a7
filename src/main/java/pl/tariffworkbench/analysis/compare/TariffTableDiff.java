package pl.tariffworkbench.analysis.compare;

import java.util.List;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/** One table in two versions, with the rows and columns of both. */
public record TariffTableDiff(
        String id, BilingualText title, String clause, List<TariffColumn> columns, List<TariffRowDiff> rows) {

    public List<FigureChange> figures() {
        return rows.stream().flatMap(row -> row.figures().stream()).toList();
    }

    public List<TariffRowDiff> rows(TariffRowDiff.Presence presence) {
        return rows.stream().filter(row -> row.presence() == presence).toList();
    }

    public long count(FigureChangeStatus status) {
        return Lists.count(figures(), figure -> figure.status() == status);
    }

    public boolean differs() {
        return rows.stream().anyMatch(TariffRowDiff::differs);
    }

    /** A figure's label: its row's title and, if there are several columns, its column's. */
    public Phrase placeOf(FigureChange figure) {
        TariffCellAddress address = figure.address();
        BilingualText row = rows.stream()
                .filter(each -> each.id().equals(address.row()))
                .findFirst()
                .orElseThrow()
                .title();
        BilingualText column = columns.stream()
                .filter(each -> each.id().equals(address.column()))
                .findFirst()
                .orElseThrow()
                .title();
        return columns.size() == 1 ? row : Message.of("compare.place", row, column);
    }
}
