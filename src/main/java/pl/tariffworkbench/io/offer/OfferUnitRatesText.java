package pl.tariffworkbench.io.offer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;

/** The tariff's rates behind an item's charges, read from their workings: "Packages: 4 300 zł/month × 1.50". */
final class OfferUnitRatesText {
    private OfferUnitRatesText() {}

    /** A line of text for each kind of charge that has a rate. */
    static List<String> of(List<Line> lines, Texts texts) {
        return describe(lines, false, texts);
    }

    /** For a storage booking, in which each figure with no unit multiplies the rate (6.1.1, 6.2.1, 6.3.1). */
    static List<String> withMultipliers(List<Line> lines, Texts texts) {
        return describe(lines, true, texts);
    }

    private static List<String> describe(List<Line> lines, boolean withMultipliers, Texts texts) {
        Map<Message, List<Figure>> byCharge = new LinkedHashMap<>();
        lines.forEach(line -> byCharge.computeIfAbsent(line.component(), charge -> new ArrayList<>())
                .addAll(TermTraversal.find(Figure.class, line.working())));

        List<String> described = new ArrayList<>();
        byCharge.forEach((charge, figures) -> {
            List<String> rates = figures.stream()
                    .filter(figure -> figure.unit().isMoney())
                    .map(figure -> texts.quantity(figure.quantity()))
                    .distinct()
                    .toList();
            if (!rates.isEmpty()) {
                described.add(texts.of(charge) + ": " + String.join("; ", rates)
                        + (withMultipliers ? multipliers(figures, texts) + daysOfMonth(figures, texts) : ""));
            }
        });
        return described;
    }

    /** A week or a day pays its share of a monthly rate (6.2.1, 6.3.1). */
    private static String daysOfMonth(List<Figure> figures, Texts texts) {
        return figures.stream()
                .filter(figure -> figure.address().row().equals(StorageTariff.MONTH_DAYS))
                .findFirst()
                .map(days -> " " + texts.get("offer.rate.perDay", days.number()))
                .orElse("");
    }

    /** One for each table that they come from. Coefficients that differ by month are given as a range. */
    private static String multipliers(List<Figure> figures, Texts texts) {
        Map<String, NavigableSet<BigDecimal>> byTable = new LinkedHashMap<>();
        figures.stream()
                .filter(figure -> figure.unit() == Unit.NONE)
                .forEach(figure -> byTable.computeIfAbsent(figure.address().table(), table -> new TreeSet<>())
                        .add(figure.number()));
        return byTable.values().stream()
                .map(values -> " ×" + NumberFormatter.NO_BREAK_SPACE
                        + texts.numbers().of(values.first())
                        + (values.size() == 1 ? "" : "–" + texts.numbers().of(values.last())))
                .collect(Collectors.joining());
    }
}
