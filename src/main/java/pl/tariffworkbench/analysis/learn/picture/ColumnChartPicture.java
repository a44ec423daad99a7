package pl.tariffworkbench.analysis.learn.picture;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.network.NetworkCode;
import pl.tariffworkbench.domain.network.ShortageSupplyLevelsRule;
import pl.tariffworkbench.domain.network.ShortageSupplyLevelsRule.Level;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;

/**
 * A column chart of supply levels or of seasonal coefficients.
 *
 * @param isSupplyLevels if so, the columns are drawn with no gaps, and a presenter may hide their values
 */
public record ColumnChartPicture(Phrase title, List<Column> columns, boolean isSupplyLevels) implements Picture {
    private static final int SHORT_MONTH = 3;

    /** One column. Its remark is drawn inside it. */
    public record Column(
            Phrase label, Rational value, ColourRole colour, Optional<Phrase> remark, LessonResultKeys keys) {}

    static Optional<ColumnChartPicture> ofSupplyLevels(SettledItemForTeaching example) {
        if (!(example.rule() instanceof ShortageSupplyLevelsRule)) {
            return Optional.empty();
        }
        List<Column> columns = new ArrayList<>();
        for (Level level : ShortageSupplyLevelsRule.levels(example.inputs(), new NetworkCode(example.tariff()))) {
            Optional<Phrase> remark = remarkOn(level);
            columns.add(new Column(
                    Message.of("core.itself", level.number()),
                    level.wholeHourly().value(),
                    remark.isPresent() ? ColourRole.SECOND : ColourRole.MAIN,
                    remark,
                    example.keysOf(ShortageSupplyLevelsRule.HOURLY.element(level.number()))));
        }
        return columns.isEmpty()
                ? Optional.empty()
                : Optional.of(new ColumnChartPicture(Message.of("picture.levels.title"), columns, true));
    }

    private static Optional<Phrase> remarkOn(Level level) {
        return switch (level.basis()) {
            case CAPACITY -> Optional.of(Message.of("picture.levels.capacity"));
            case MEAN -> Optional.of(Message.of("picture.levels.mean"));
            case EQUAL_STEP -> Optional.empty();
            case MINIMUM -> Optional.of(Message.of("picture.levels.minimum"));
        };
    }

    /** The year's coefficients, with the months that the item uses picked out. */
    static Optional<ColumnChartPicture> ofCoefficients(SettledItemForTeaching example) {
        Set<TariffCellAddress> used =
                example.figures().stream().map(Figure::address).collect(Collectors.toSet());
        return example.seasonalCoefficients().stream().findFirst().map(first -> ofColumn(first, used));
    }

    private static ColumnChartPicture ofColumn(Figure first, Set<TariffCellAddress> used) {
        TariffCellAddress at = first.address();
        TariffTable table = first.version().table(at.table()).orElseThrow();
        boolean months = table.rows().size() == Month.values().length;
        List<Column> columns = new ArrayList<>();
        for (TariffRow row : table.rows()) {
            boolean inUse = used.contains(new TariffCellAddress(at.table(), row.id(), at.column()));
            ColourRole colour = inUse ? ColourRole.MAIN : ColourRole.QUIET;
            BilingualText label = months ? shortened(row.title()) : row.title();
            row.number(at.column())
                    .map(number ->
                            new Column(label, Rational.of(number), colour, Optional.empty(), LessonResultKeys.NONE))
                    .ifPresent(columns::add);
        }
        TariffColumn column = table.column(at.column()).orElseThrow();
        return new ColumnChartPicture(Message.of("core.cell.inRow", table.title(), column.title()), columns, false);
    }

    private static BilingualText shortened(BilingualText month) {
        return new BilingualText(shortened(month.english()), shortened(month.polish()));
    }

    private static String shortened(String month) {
        return month.substring(0, Math.min(SHORT_MONTH, month.length()));
    }
}
