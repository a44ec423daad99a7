package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.series.layout.MeterColumnKeyword;
import pl.tariffworkbench.io.series.layout.MeterFileColumnClues;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;

/**
 * The factor by which the differences of a meter's index give the gas taken, from a column or from the title.
 *
 * @param column {@link SeriesColumns#NONE} if the multiplier is in the title
 * @param common the multiplier of rows whose own cell is empty; empty if the column has several values
 */
record MeterMultiplier(int column, RawCell common) {

    private static final Pattern ONE = Pattern.compile("1([.,]0+)?");
    private static final Pattern AFTER_LABEL = Pattern.compile("(?<=[\\p{L}:=] ?[x×]? ?)\\d+([.,]\\d+)?");

    /** Empty if the file has none, or it is 1 in all the series' rows. */
    static Optional<MeterMultiplier> in(SeriesTable table, SeriesColumns columns) {
        return table.columns().stream()
                .filter(column -> column.says(MeterColumnKeyword.MULTIPLIER)
                        && column.writtenUnit().isEmpty())
                .flatMap(column -> inColumn(column, columns).stream())
                .findFirst()
                .or(() -> inTitle(table));
    }

    /** A row whose multiplier cannot be read is left out. */
    List<TimedMeterAmount> applyTo(
            List<TimedMeterAmount> amounts, NumberAndDateCellReader cells, MeterColumnProblemCollector problems) {
        List<TimedMeterAmount> multiplied = new ArrayList<>();
        for (TimedMeterAmount amount : amounts) {
            Optional<BigDecimal> factor = factorOf(amount.row(), cells).filter(number -> number.signum() > 0);
            if (factor.isPresent()) {
                multiplied.add(amount.withValue(amount.value().multiply(factor.get())));
            } else {
                problems.reject(amount.row(), Message.of("series.value.noMultiplier"));
            }
        }
        return multiplied;
    }

    private Optional<BigDecimal> factorOf(RawRow row, NumberAndDateCellReader cells) {
        return column == SeriesColumns.NONE
                ? Optional.of(new BigDecimal(common.text().replace(',', '.')))
                : cells.findNumber(row.cell(column).isEmpty() ? common : row.cell(column), column);
    }

    private static Optional<MeterMultiplier> inColumn(MeterFileColumnClues column, SeriesColumns columns) {
        List<RawCell> written = column.table().rows().stream()
                .filter(columns::admits)
                .map(column::cellIn)
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
        RawCell common = Lists.only(written).orElse(RawCell.EMPTY);
        boolean allOne =
                written.stream().allMatch(cell -> ONE.matcher(cell.text()).matches());
        return allOne ? Optional.empty() : Optional.of(new MeterMultiplier(column.index(), common));
    }

    /** Finds a multiplier above the header, such as "Mnożna: 10" in one cell or two. */
    private static Optional<MeterMultiplier> inTitle(SeriesTable table) {
        return table.table().title().stream()
                .flatMap(MeterMultiplier::numbersAfterLabel)
                .findFirst()
                .filter(number -> !ONE.matcher(number).matches())
                .map(number -> new MeterMultiplier(SeriesColumns.NONE, RawCell.ofText(number)));
    }

    private static Stream<String> numbersAfterLabel(RawRow row) {
        String rest = row.texts().stream()
                .flatMap(text -> Stream.of(text.split(" ")))
                .dropWhile(word -> !MeterColumnKeyword.MULTIPLIER.isIn(word))
                .collect(Collectors.joining(" "));
        return AFTER_LABEL.matcher(rest).results().limit(1).map(number -> number.group());
    }
}
