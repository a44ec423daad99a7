package pl.tariffworkbench.ui.importing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.series.SeriesColumns;

/** A column of the file as a list offers it. */
record FileColumn(int index, Phrase label) {

    static FileColumn of(HeadedTable table, int index) {
        return new FileColumn(
                index,
                index == SeriesColumns.NONE ? Message.of("series.noColumn") : LocalText.verbatim(table.nameOf(index)));
    }

    static List<FileColumn> all(HeadedTable table) {
        return IntStream.range(0, table.headings().size())
                .mapToObj(index -> of(table, index))
                .toList();
    }

    static List<FileColumn> allOrNone(HeadedTable table) {
        return Stream.concat(Stream.of(of(table, SeriesColumns.NONE)), all(table).stream())
                .toList();
    }
}
