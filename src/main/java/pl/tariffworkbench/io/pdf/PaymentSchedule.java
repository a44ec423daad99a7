package pl.tariffworkbench.io.pdf;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.MonthlyCosts;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.text.Texts;

/** The quote's net amounts by gas month, with a sum for each year where it runs for more than one. */
final class PaymentSchedule {
    /** More kinds of charge than this do not fit beside one another. */
    private static final int MOST_COMPONENTS = 4;

    /** It begins and ends in mid-April. */
    private static final int MONTHS_OF_STORAGE_YEAR = 13;

    private static final int ROWS_BESIDES_MONTHS = 4;

    private final MonthlyCosts costs = new MonthlyCosts();
    private final Set<YearMonth> charged = new TreeSet<>();
    private Optional<BigDecimal> undated = Optional.empty();

    void add(Line line) {
        costs.add(line);
        line.month().ifPresent(charged::add);
        if (line.period() == null) {
            undated = Optional.of(undated.orElse(Money.ZERO).add(line.amount()));
        }
    }

    boolean isEmpty() {
        return charged.isEmpty();
    }

    /** How many rows should stay with the heading: all of a storage year, but only the start of anything longer. */
    int rowsKeptTogether() {
        return (isShort() ? charged.size() : 1) + ROWS_BESIDES_MONTHS;
    }

    private boolean isShort() {
        return charged.size() <= MONTHS_OF_STORAGE_YEAR;
    }

    void draw(PdfPages pages, Texts texts) throws IOException {
        List<Message> components = costs.components().size() <= MOST_COMPONENTS
                        && costs.components().size() > 1
                ? costs.components()
                : List.of();
        List<PdfTable.Column> columns = new ArrayList<>(List.of(PdfTable.Column.left(1.1f)));
        columns.addAll(Collections.nCopies(components.size() + 1, PdfTable.Column.right(1)));
        List<String> headings = new ArrayList<>(List.of(texts.get("pdf.column.month")));
        components.forEach(component -> headings.add(texts.of(component)));
        headings.add(texts.get("pdf.column.net"));
        PdfTable table = PdfTable.table(pages, columns, headings);

        List<YearMonth> months = List.copyOf(charged);
        boolean byYear = !isShort();
        Map<Integer, List<YearMonth>> years =
                months.stream().collect(Collectors.groupingBy(YearMonth::getYear, TreeMap::new, Collectors.toList()));
        for (Map.Entry<Integer, List<YearMonth>> year : years.entrySet()) {
            for (YearMonth month : year.getValue()) {
                // A sum never stands alone at the top of a page.
                int sumsAfter = (byYear && month.getMonth() == Month.DECEMBER ? 1 : 0)
                        + (month.equals(months.get(months.size() - 1)) ? 2 : 0);
                table.keepTogether(1 + sumsAfter);
                table.row(cells(
                        texts.dates().month(month),
                        amounts(List.of(month), components, Money.ZERO),
                        TextStyle.BODY,
                        texts));
            }
            if (byYear) {
                table.shadedRow(cells(
                        texts.get("pdf.yearTotal", String.valueOf(year.getKey())),
                        amounts(year.getValue(), components, Money.ZERO),
                        TextStyle.BODY,
                        texts));
            }
        }
        if (undated.isPresent()) {
            table.row(cells(
                    texts.get("pdf.undated"), amounts(List.of(), components, undated.get()), TextStyle.BODY, texts));
        }
        table.shadedRow(cells(
                texts.get("pdf.total"),
                amounts(months, components, undated.orElse(Money.ZERO)),
                TextStyle.STRONG,
                texts));
    }

    /** Each component over the months, and then all of them with any further amount. */
    private List<BigDecimal> amounts(List<YearMonth> months, List<Message> components, BigDecimal further) {
        return Stream.concat(
                        components.stream()
                                .map(component -> months.stream()
                                        .map(month -> costs.amount(component, month))
                                        .reduce(Money.ZERO, BigDecimal::add)),
                        Stream.of(months.stream().map(costs::total).reduce(further, BigDecimal::add)))
                .toList();
    }

    private static List<List<StyledText>> cells(String label, List<BigDecimal> amounts, TextStyle style, Texts texts) {
        return Stream.concat(
                        Stream.of(label),
                        amounts.stream()
                                .map(amount -> amount.signum() == 0
                                        ? "–"
                                        : texts.numbers().of(amount)))
                .map(text -> List.of(style.of(text)))
                .toList();
    }
}
