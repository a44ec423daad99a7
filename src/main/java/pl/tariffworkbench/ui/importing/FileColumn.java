package pl.tariffworkbench.ui.importing;

import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;

/** A column of the file as a list offers it. */
record FileColumn(int index, Phrase label) {

    static FileColumn of(SeriesTable table, int index) {
        return new FileColumn(index, table.label(index));
    }

    static List<FileColumn> all(SeriesTable table) {
        return table.columns().stream().map(column -> of(table, column.index())).toList();
    }

    static List<FileColumn> allOrNone(SeriesTable table) {
        return Stream.concat(Stream.of(of(table, SeriesColumns.NONE)), all(table).stream())
                .toList();
    }
}
