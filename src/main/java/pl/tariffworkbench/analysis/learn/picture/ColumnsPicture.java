package pl.tariffworkbench.analysis.learn.picture;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.tariff.CellAddress;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Value;

/**
 * Columns side by side.
 *
 * @param staircase whether they are the steps of one stair; those are results, which a presenter may hide
 */
public record ColumnsPicture(Phrase title, List<Column> columns, boolean staircase) implements Picture {
    private static final int SHORT_MONTH = 3;

    /** The remark stands inside the column. */
    public record Column(Phrase label, Rational value, ColourRole tone, Optional<Phrase> remark) {}

    static Optional<ColumnsPicture> ofSupplyLevels(WorkedExample example) {
        if (!example.rule().id().equals("network.supply-levels")
                || !(example.outcome().results().find("hourly").orElse(null) instanceof Value.Sequence levels)) {
            return Optional.empty();
        }
        int count = levels.values().size();
        Map<Integer, Phrase> anchors = Map.of(
                1,
                Message.of("picture.levels.capacity"),
                2,
                Message.of("picture.levels.mean"),
                count,
                Message.of("picture.levels.minimum"));
        List<Column> columns = new ArrayList<>();
        for (Value level : levels.values()) {
            int number = columns.size() + 1;
            columns.add(new Column(
                    Message.of("core.itself", number),
                    Rational.of(((Value.Numeric) level).number()),
                    anchors.containsKey(number) ? ColourRole.SECOND : ColourRole.MAIN,
                    Optional.ofNullable(anchors.get(number))));
        }
        return Optional.of(new ColumnsPicture(Message.of("picture.levels.title"), columns, true));
    }

    /** The year's coefficients, with the months that the item uses picked out. */
    static Optional<ColumnsPicture> ofCoefficients(WorkedExample example) {
        return example.figures().stream()
                .filter(figure -> figure.address().table().endsWith("coefficients"))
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
                    .ifPresent(number -> columns.add(new Column(label, Rational.of(number), tone, Optional.empty())));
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
