package pl.tariffworkbench.ui.quote.earnings;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.MarketPrices;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.offer.GasPriceReader;
import pl.tariffworkbench.text.DateFormatter;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.grid.GridCell;
import pl.tariffworkbench.ui.grid.GridCellEdit;
import pl.tariffworkbench.ui.grid.GridColumn;
import pl.tariffworkbench.ui.grid.GridModel;

/** Gas prices by month, as a grid: a row for each month of the offer, and for each other day that has a price. */
final class GasPriceGridModel implements GridModel {
    /** The prices, the days that the offer covers, and the euro rate for pasted prices. */
    record Shown(MarketPrices market, Optional<DayRange> days, Optional<EuroRate> euro) {}

    private final ObservableValue<Texts> texts;
    private final ObservableValue<Shown> shown;
    private final Consumer<List<MarketPrices.Price>> whenTyped;
    private final NavigableMap<LocalDate, BigDecimal> given = new TreeMap<>();
    private NavigableMap<LocalDate, BigDecimal> applying = new TreeMap<>();
    private List<LocalDate> rows = List.of();

    GasPriceGridModel(
            ObservableValue<Texts> texts, ObservableValue<Shown> shown, Consumer<List<MarketPrices.Price>> whenTyped) {
        this.texts = texts;
        this.shown = shown;
        this.whenTyped = whenTyped;
        shown.subscribe(this::show);
    }

    private void show(Shown now) {
        given.clear();
        now.market.prices().forEach(price -> given.put(price.from(), price.price()));
        applying = now.days.map(now.market::byDayOver).orElse(given);
        Stream<LocalDate> months = now.days.stream()
                .flatMap(days -> days.byMonth().stream())
                .map(month -> month.from().withDayOfMonth(1));
        rows = Stream.concat(months, given.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public List<GridColumn> columns() {
        return List.of(GridColumn.number(
                texts.getValue().get("worth.price"), texts.getValue().unit(Unit.PLN_PER_MWH)));
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public String rowHeader(int row) {
        LocalDate day = rows.get(row);
        DateFormatter dates = texts.getValue().dates();
        return day.getDayOfMonth() == 1 ? dates.month(YearMonth.from(day)) : dates.day(day);
    }

    /** A blank cell shows, in grey, the price that applies to it. */
    @Override
    public GridCell cell(int row, int column) {
        NumberFormatter numbers = texts.getValue().numbers();
        BigDecimal own = given.get(rows.get(row));
        Map.Entry<LocalDate, BigDecimal> applied = applying.floorEntry(rows.get(row));
        return own != null
                ? GridCell.of(numbers.of(own))
                : GridCell.of("").withAside(applied == null ? "" : numbers.of(applied.getValue()));
    }

    /** One column is pasted as prices from the selected row down. Months with prices replace all the prices. */
    @Override
    public PasteResult paste(List<List<String>> pasted, int currentRow) {
        if (pasted.stream().allMatch(row -> row.size() == 1)) {
            return new PasteResult.Block(pasted);
        }
        try {
            whenTyped.accept(GasPriceReader.read(pasted, shown.getValue().euro));
            return new PasteResult.Handled(Optional.empty());
        } catch (FileProblem problem) {
            return new PasteResult.Handled(Optional.of(problem.reason()));
        }
    }

    @Override
    public Optional<Message> setTexts(List<GridCellEdit> edits) {
        NavigableMap<LocalDate, BigDecimal> changed = new TreeMap<>(given);
        for (GridCellEdit edit : edits) {
            LocalDate day = rows.get(edit.row());
            Parsed<BigDecimal> price = EntryFormat.NUMBER.parse(edit.text(), texts.getValue());
            if (edit.text().isBlank()) {
                changed.remove(day);
            } else if (price.found().isPresent()) {
                changed.put(day, price.found().get());
            } else {
                return price.problem();
            }
        }
        whenTyped.accept(changed.entrySet().stream()
                .map(price -> new MarketPrices.Price(price.getKey(), price.getValue()))
                .toList());
        return Optional.empty();
    }

    @Override
    public ObservableValue<?> changes() {
        return shown;
    }
}
