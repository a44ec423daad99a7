package pl.tariffworkbench.analysis.learn.picture;

import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.learn.ResultSources;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.network.SupplyLevelsRule;
import pl.tariffworkbench.domain.tariff.CellAddress;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;

/**
 * Columns side by side.
 *
 * @param staircase whether they are supply levels, which are drawn with no gaps and which a presenter may hide
 */
public record ColumnsPicture(Phrase title, List<Column> columns, boolean staircase) implements Picture {
    private static final int SHORT_MONTH = 3;

    /** The remark stands inside the column. */
    public record Column(
            Phrase label, Rational value, ColourRole tone, Optional<Phrase> remark, ResultSources sources) {}

    static Optional<ColumnsPicture> ofSupplyLevels(WorkedExample example) {
        if (!(example.rule() instanceof SupplyLevelsRule)) {
            return Optional.empty();
        }
        return SupplyLevelsRule.HOURLY
                .in(example.outcome())
                .map(levels -> ofLevels(levels, example.sourcesOf(SupplyLevelsRule.HOURLY)));
    }

    private static ColumnsPicture ofLevels(List<BigDecimal> levels, List<ResultSources> sources) {
        int count = levels.size();
        Map<Integer, Phrase> anchors = Map.of(
                1,
                Message.of("picture.levels.capacity"),
                2,
                Message.of("picture.levels.mean"),
                count,
                Message.of("picture.levels.minimum"));
        List<Column> columns = new ArrayList<>();
        for (BigDecimal level : levels) {
            int number = columns.size() + 1;
            columns.add(new Column(
                    Message.of("core.itself", number),
                    Rational.of(level),
                    anchors.containsKey(number) ? ColourRole.SECOND : ColourRole.MAIN,
                    Optional.ofNullable(anchors.get(number)),
                    sources.get(number - 1)));
        }
        return new ColumnsPicture(Message.of("picture.levels.title"), columns, true);
    }

    /** The year's coefficients, with the months that the item uses picked out. */
    static Optional<ColumnsPicture> ofCoefficients(WorkedExample example) {
        return example.seasonalCoefficients().stream()
                .findFirst()
                .map(first -> ofColumn(
                        first, example.figures().stream().map(Figure::address).collect(Collectors.toSet())));
    }

    private static ColumnsPicture ofColumn(Figure first, Set<CellAddress> used) {
        CellAddress at = first.address();
        TariffTable table = first.version().table(at.table()).orElseThrow();
        boolean months = table.rows().size() == Month.values().length;
        List<Column> columns = new ArrayList<>();
        for (TariffRow row : table.rows()) {
            ColourRole tone = used.contains(new CellAddress(at.table(), row.id(), at.column()))
                    ? ColourRole.MAIN
                    : ColourRole.QUIET;
            LocalText label = months
                    ? new LocalText(
                            shortened(row.title().english()),
                            shortened(row.title().polish()))
                    : row.title();
            row.cell(at.column())
                    .flatMap(TariffCell::number)
                    .ifPresent(number -> columns.add(
                            new Column(label, Rational.of(number), tone, Optional.empty(), ResultSources.NONE)));
        }
        Message title = Message.of(
                "core.cell.inRow",
                table.title(),
                table.column(at.column()).orElseThrow().title());
        return new ColumnsPicture(title, columns, false);
    }

    private static String shortened(String month) {
        return month.substring(0, Math.min(SHORT_MONTH, month.length()));
    }
}
