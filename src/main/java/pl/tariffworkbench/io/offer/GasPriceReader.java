package pl.tariffworkbench.io.offer;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.MarketPrices;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.DateCellSplitter;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;
import pl.tariffworkbench.io.table.RawTable;
import pl.tariffworkbench.text.parse.MonthAndDateTimeParser;

/** Reads gas prices from a table with a column of months or days and a column of prices. */
public final class GasPriceReader {
    /** Ten years of daily prices. */
    private static final int MOST_PRICES = 3700;

    private static final Pattern PRICE_HEADING = Pattern.compile("price|cena|ceny|kurs");
    private static final Pattern EURO = Pattern.compile("(?i)€|(?<!\\p{L})euro?(?!\\p{L})");
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "(?iu)/ ?(kwh|gwh|gj|m3|m³|1000|tys|therm|mmbtu)|(?<!\\p{L})(gr|usd|gbp|czk)(?!\\p{L})|[$£%]");

    private final HeadedTable table;
    private final NumberAndDateCellReader cells;
    private final Optional<EuroRate> euro;

    private GasPriceReader(HeadedTable table, Optional<EuroRate> euro) {
        this.table = table;
        this.cells = new NumberAndDateCellReader(table, ImportAnswers.NONE);
        this.euro = euro;
    }

    /**
     * Reads a file's prices in zł/MWh, the earliest first. Prices in euro are converted at the rate, or refused if
     * there is none.
     */
    public static List<MarketPrices.Price> read(Path file, Optional<EuroRate> euro, Progress progress)
            throws FileProblem {
        RawTable table = CsvOrXlsxTable.read(file, null, top -> firstDataRow(top) >= 0, progress)
                .table();
        try {
            return read(table, euro);
        } catch (FileProblem problem) {
            throw problem.in(file);
        }
    }

    /** The same for cells that were pasted. */
    public static List<MarketPrices.Price> read(List<List<String>> pasted, Optional<EuroRate> euro) throws FileProblem {
        List<RawRow> rows = IntStream.range(0, pasted.size())
                .mapToObj(row -> new RawRow(
                        row + 1,
                        pasted.get(row).stream().map(RawCell::ofText).toList(),
                        pasted.get(row).size()))
                .filter(row -> !row.filled().isEmpty())
                .toList();
        return read(new RawTable(rows, "\t", LocalDate.of(1899, 12, 30), 0), euro);
    }

    private static List<MarketPrices.Price> read(RawTable table, Optional<EuroRate> euro) throws FileProblem {
        int first = firstDataRow(table);
        if (first < 0) {
            throw new FileProblem(Message.of("worth.import.noDates"));
        }
        int dates = dateColumn(table.rows().get(first));
        // A row that has a date is a price, even one that cannot be read.
        while (first > 0 && isDate(table.rows().get(first - 1).cell(dates))) {
            first--;
        }
        int header = first > 1 && HeadedTable.isUnits(table.rows().get(first - 1)) ? first - 2 : first - 1;
        // A row above the first date that has a number is a price whose date cannot be read, not a header.
        if (header >= 0
                && table.rows().get(header).filled().stream().anyMatch(NumberAndDateCellReader::looksLikeNumber)) {
            RawRow row = table.rows().get(header);
            throw inRow(row, Message.of("form.typed.notMonth", row.cell(dates).text()));
        }
        return new GasPriceReader(HeadedTable.at(table, header), euro).prices(dates);
    }

    private List<MarketPrices.Price> prices(int dates) throws FileProblem {
        int column = priceColumn(dates);
        NavigableMap<LocalDate, BigDecimal> prices = new TreeMap<>();
        for (int index = 0; index < table.rows().size(); index++) {
            RawRow row = table.rows().get(index);
            if (table.reasonToSkip(index).isPresent()) {
                continue;
            }
            try {
                LocalDate day = dayIn(row.cell(dates), dates);
                if (table.splitNumberIn(row).isPresent()) {
                    throw new UnreadableCellException("worth.import.split");
                }
                if (cells.isBlank(row.cell(column), column)) {
                    throw new UnreadableCellException("worth.import.blank");
                }
                if (prices.put(day, priceIn(row.cell(column), column)) != null) {
                    throw new UnreadableCellException("value.refusal.sameDay", day);
                }
            } catch (UnreadableCellException problem) {
                throw inRow(row, problem.reason());
            }
        }
        if (prices.size() > MOST_PRICES) {
            throw new FileProblem(Message.of("worth.import.tooMany", MOST_PRICES));
        }
        return prices.entrySet().stream()
                .map(price -> new MarketPrices.Price(price.getKey(), price.getValue()))
                .toList();
    }

    /** The only column of numbers or, of several, the only one whose heading says that it is a price. */
    private int priceColumn(int dates) throws FileProblem {
        List<Integer> numeric = Lists.indexes(
                table.headings().size(),
                column -> column != dates && table.filledCells(column).anyMatch(GasPriceReader::isNumber));
        List<Integer> named = numeric.stream().filter(this::isHeadedAsPrice).toList();
        List<Integer> candidates = named.isEmpty() ? numeric : named;
        if (candidates.isEmpty()) {
            throw new FileProblem(Message.of("worth.import.noPrices"));
        }
        if (candidates.size() > 1) {
            throw new FileProblem(Message.of(
                    "worth.import.severalPrices",
                    candidates.stream().map(table::nameOf).toList()));
        }
        return candidates.get(0);
    }

    private boolean isHeadedAsPrice(int column) {
        String heading = HeadingAndUnitNormalizer.fold(table.headings().get(column));
        return PRICE_HEADING.matcher(heading).find();
    }

    private LocalDate dayIn(RawCell cell, int column) throws UnreadableCellException {
        boolean isMonth = MonthAndDateTimeParser.month(cell.text()).found().isPresent()
                || cell.text().matches("\\d{6}");
        return isMonth
                ? cells.month(cell, column).atDay(1)
                : cells.stamp(cell, column).date();
    }

    private BigDecimal priceIn(RawCell cell, int column) throws UnreadableCellException {
        BigDecimal number = cells.number(cell, column);
        String unit = table.headings().get(column) + " " + NumberAndDateCellReader.unitIn(cell);
        if (OTHER_UNIT.matcher(unit).find()) {
            throw new UnreadableCellException("worth.import.unit", unit.strip());
        }
        if (!EURO.matcher(unit).find()) {
            return number;
        }
        EuroRate rate = euro.orElseThrow(() -> new UnreadableCellException("worth.import.euro"));
        return Money.rounded(number.multiply(rate.rate())).zloty();
    }

    private static int firstDataRow(RawTable table) {
        return IntStream.range(0, table.rows().size())
                .filter(index -> dateColumn(table.rows().get(index)) >= 0
                        && table.rows().get(index).filled().stream().anyMatch(GasPriceReader::isNumber))
                .findFirst()
                .orElse(-1);
    }

    private static int dateColumn(RawRow row) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> isDate(row.cell(column)))
                .findFirst()
                .orElse(-1);
    }

    private static boolean isNumber(RawCell cell) {
        return NumberAndDateCellReader.looksLikeNumber(cell) && !isDate(cell);
    }

    private static boolean isDate(RawCell cell) {
        return cell.type() == RawCell.Type.DATE
                || (cell.type() == RawCell.Type.TEXT
                        && (MonthAndDateTimeParser.month(cell.text()).found().isPresent()
                                || DateCellSplitter.looksLikeDate(cell)));
    }

    private static FileProblem inRow(RawRow row, Message reason) {
        return new FileProblem(Message.of("worth.import.row", String.valueOf(row.number()), reason));
    }
}
