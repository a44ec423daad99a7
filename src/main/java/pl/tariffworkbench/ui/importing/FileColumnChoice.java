package pl.tariffworkbench.ui.importing;

import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;

/** A meter file's column as an entry of a drop-down list. */
record FileColumnChoice(int index, Phrase label) {

    static FileColumnChoice of(SeriesTable table, int index) {
        return new FileColumnChoice(index, table.label(index));
    }

    static List<FileColumnChoice> all(SeriesTable table) {
        return table.columns().stream().map(column -> of(table, column.index())).toList();
    }

    static List<FileColumnChoice> allOrNone(SeriesTable table) {
        return Stream.concat(Stream.of(of(table, SeriesColumns.NONE)), all(table).stream())
                .toList();
    }
}
