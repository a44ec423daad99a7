package pl.tariffworkbench.analysis.compare;

import java.util.List;
import pl.tariffworkbench.domain.tariff.CellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/** One table in two versions, with the rows and columns of both. */
public record TableChange(String id, LocalText title, String clause, List<TariffColumn> columns, List<RowChange> rows) {

    public List<FigureChange> figures() {
        return rows.stream().flatMap(row -> row.figures().stream()).toList();
    }

    public List<RowChange> rows(RowChange.Presence presence) {
        return rows.stream().filter(row -> row.presence() == presence).toList();
    }

    public long count(ChangeKind verdict) {
        return figures().stream().filter(figure -> figure.verdict() == verdict).count();
    }

    public boolean differs() {
        return rows.stream().anyMatch(RowChange::differs);
    }

    /** A figure's row and, where there are several, its column. */
    public Phrase placeOf(FigureChange figure) {
        CellAddress address = figure.address();
        LocalText row = rows.stream()
                .filter(each -> each.id().equals(address.row()))
                .findFirst()
                .orElseThrow()
                .title();
        LocalText column = columns.stream()
                .filter(each -> each.id().equals(address.column()))
                .findFirst()
                .orElseThrow()
                .title();
        return columns.size() == 1 ? row : Message.of("compare.place", row, column);
    }
}
