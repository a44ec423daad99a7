package pl.tariffworkbench.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.portfolio.KnownPortfolioHeadings;
import pl.tariffworkbench.io.portfolio.ManualPortfolioColumnMapping;
import pl.tariffworkbench.io.portfolio.Portfolio;
import pl.tariffworkbench.io.portfolio.PortfolioReader;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.io.series.SeriesReadRequest;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.io.table.RawTable;

/** Files for the import tests. */
public final class Tables {

    public static final Path SAMPLES = Path.of("src/test/resources/samples");
    public static final Path BOOKINGS = SAMPLES.resolve("bookings.csv");
    public static final BigDecimal BOOKINGS_NET = new BigDecimal("764754.79");

    private Tables() {}

    public static String bookings() {
        try {
            return Files.readString(BOOKINGS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path write(Path folder, String text) {
        return write(folder, text.getBytes(StandardCharsets.UTF_8));
    }

    public static Path write(Path folder, byte[] bytes) {
        try {
            return Files.write(folder.resolve("table.csv"), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path workbook(Path folder, Consumer<XSSFWorkbook> content) throws IOException {
        Path file = folder.resolve("table.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            content.accept(book);
            book.write(out);
        }
        return file;
    }

    /** A sheet from comma-separated lines, with numbers, dates and formulas typed as a spreadsheet types them. */
    public static Sheet sheet(XSSFWorkbook book, String name, String lines) {
        Sheet sheet = book.createSheet(name);
        CellStyle date = book.createCellStyle();
        date.setDataFormat(book.createDataFormat().getFormat("dd\\.mm\\.yyyy\" r.\""));
        lines.lines().forEach(line -> {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            for (String text : line.split(",", -1)) {
                Cell cell = row.createCell(row.getPhysicalNumberOfCells());
                if (text.matches("\\d{4}-\\d\\d-\\d\\d( .*)?")) {
                    cell.setCellValue(LocalDateTime.parse(
                            (text + " 00:00").substring(0, 16).replace(' ', 'T')));
                    cell.setCellStyle(date);
                } else if (text.matches("\\d+(\\.\\d+)?")) {
                    cell.setCellValue(Double.parseDouble(text));
                } else if (text.startsWith("=")) {
                    cell.setCellFormula(text.substring(1));
                } else if (!text.isEmpty()) {
                    cell.setCellValue(text);
                }
            }
        });
        return sheet;
    }

    public static Portfolio portfolio(Path file) throws FileProblem {
        return portfolio(file, ImportAnswers.NONE);
    }

    public static Portfolio portfolio(Path file, ImportAnswers answers) throws FileProblem {
        KnownPortfolioHeadings vocabulary = new KnownPortfolioHeadings(Fixtures.CALCULATOR.rules());
        RawTable table = CsvOrXlsxTable.read(file, null, vocabulary::suits, Progress.IGNORED)
                .table();
        return new PortfolioReader(Fixtures.CALCULATOR, vocabulary)
                .read(vocabulary.headed(table), ManualPortfolioColumnMapping.NONE, answers, Progress.IGNORED);
    }

    public static BigDecimal net(Portfolio portfolio) {
        return Fixtures.CALCULATOR
                .totals(Case.EMPTY.withItems(portfolio.items()))
                .net()
                .zloty();
    }

    /** Each bad row's message in English, once it has been put into Polish too. */
    public static List<String> problems(Portfolio portfolio) {
        portfolio.notes().forEach(Fixtures.POLISH::of);
        return portfolio.rows().stream()
                .map(row -> portfolio.settle(row, Fixtures.CALCULATOR).outcome())
                .flatMap(outcome -> outcome instanceof Outcome.Refused refused
                        ? Stream.of(refused.refusal().message())
                        : Stream.empty())
                .filter(message -> !Fixtures.POLISH.of(message).isBlank())
                .map(Fixtures::english)
                .toList();
    }

    public static SeriesImportState series(Path file, ImportAnswers answers) throws FileProblem {
        return series(file, answers, ImportAnswers.NONE);
    }

    public static SeriesImportState series(Path file, ImportAnswers answers, ImportAnswers lastTime)
            throws FileProblem {
        SeriesTable table = SeriesTable.of(CsvOrXlsxTable.read(file, null, SeriesTable::suits, Progress.IGNORED)
                .table());
        GasCalendar calendar = Figures.of(Fixtures.version("cmc-2013")).calendar();
        return new SeriesImportState(
                new SeriesReadRequest(table, table.guessColumns(), answers, lastTime, calendar, SeriesUnit.OTHER),
                Progress.IGNORED);
    }
}
