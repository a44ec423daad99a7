package pl.tariffworkbench.io.excel.tariff;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.editing.EnteredCellValue;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.TextFile;
import pl.tariffworkbench.io.tariff.TariffCellTextFormat;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.Parsed;

/** Applies an edited workbook from {@link TariffWorkbookWriter} to a version. One bad cell refuses the whole file. */
public final class TariffWorkbookEditsImporter {

    /** The limit on the unzipped size, which is far more than a tariff needs. */
    private static final int MOST_MEGABYTES = 8;

    private static final int PROBLEMS_SHOWN = 8;

    private final TariffCellEdits edits;
    private final TariffCellTextFormat cellFormat;
    private final List<Message> problems = new ArrayList<>();
    private TariffVersion version;

    private TariffWorkbookEditsImporter(TariffVersion version, TariffCellEdits edits, Texts texts) {
        this.version = version;
        this.edits = edits;
        this.cellFormat = new TariffCellTextFormat(texts);
    }

    /** The version with the workbook's figures and rows. A table with no sheet stays as it is. */
    public static TariffVersion read(Path file, TariffVersion version, TariffCellEdits edits, Texts texts)
            throws FileProblem {
        try (Workbook workbook = open(file)) {
            return new TariffWorkbookEditsImporter(version, edits, texts).read(workbook);
        } catch (IOException e) {
            throw new FileProblem(Message.of("file.unreadable"), e).in(file);
        } catch (FileProblem e) {
            throw e.in(file);
        }
    }

    private static Workbook open(Path file) throws FileProblem {
        TextFile.checkSize(file);
        if (!Files.isReadable(file)) {
            throw new FileProblem(Message.of("file.unreadable"));
        }
        try (ZipFile zip = new ZipFile(file.toFile());
                InputStream in = Files.newInputStream(file)) {
            if (zip.stream().mapToLong(ZipEntry::getSize).sum() > MOST_MEGABYTES * 1024L * 1024L) {
                throw new FileProblem(Message.of("editor.excel.tooLarge", MOST_MEGABYTES));
            }
            return new XSSFWorkbook(in);
        } catch (IOException | RuntimeException e) {
            // POI reports most kinds of damage with unchecked exceptions.
            throw new FileProblem(Message.of("editor.excel.notOurs"), e);
        }
    }

    private TariffVersion read(Workbook workbook) throws FileProblem {
        Set<String> tablesRead = new HashSet<>();
        for (Sheet sheet : workbook) {
            List<String> mark =
                    parts(sheet.getRow(0) == null ? null : sheet.getRow(0).getCell(0));
            if (mark.size() != 3 || !mark.get(0).equals(TariffWorkbookWriter.MARK)) {
                if (version.tables().stream().anyMatch(table -> isNamedAfter(sheet, table))) {
                    problems.add(Message.of("editor.excel.noMark", sheet.getSheetName()));
                }
                continue;
            }
            Optional<TariffTable> table = version.table(mark.get(2));
            if (!mark.get(1).equals(version.family().code()) || table.isEmpty()) {
                throw new FileProblem(
                        Message.of("editor.excel.otherFamily", version.family().label()));
            }
            if (!tablesRead.add(table.get().id())) {
                throw new FileProblem(
                        Message.of("editor.excel.twice", table.get().title()));
            }
            read(sheet, table.get());
        }
        if (tablesRead.isEmpty()) {
            throw new FileProblem(Message.of("editor.excel.notOurs"));
        }
        if (!problems.isEmpty()) {
            String lines = cellFormat
                    .texts()
                    .join("\n", problems.stream().limit(PROBLEMS_SHOWN).toList());
            throw new FileProblem(Message.of("editor.excel.problems", problems.size(), lines));
        }
        return version;
    }

    private static boolean isNamedAfter(Sheet sheet, TariffTable table) {
        return List.of(table.title().english(), table.title().polish()).contains(sheet.getSheetName());
    }

    private void read(Sheet sheet, TariffTable table) {
        Optional<Row> header = headerOf(sheet);
        if (header.isEmpty()) {
            problems.add(Message.of("editor.excel.noMark", sheet.getSheetName()));
            return;
        }
        Map<Integer, TariffColumn> columns = columns(sheet, table);
        checkNoColumnIsAdded(sheet, header.get(), columns.keySet());
        Map<String, Row> rows = rows(sheet, header.get().getRowNum(), table, columns.keySet());
        if (rows.size() > TariffTable.MOST_ROWS) {
            addProblem(sheet.getRow(0), 0, Message.of("library.tooMany", TariffTable.MOST_ROWS));
            return;
        }
        if (table.openRows()) {
            version = version.withTable(table.withRows(rows.entrySet().stream()
                    .map(entry -> table.row(entry.getKey()).orElseGet(() -> newRow(entry.getKey(), entry.getValue())))
                    .toList()));
        }
        rows.forEach((id, row) -> columns.forEach((index, column) -> {
            TariffCellAddress address = new TariffCellAddress(table.id(), id, column.id());
            Parsed<EnteredCellValue> entry = entry(row.getCell(index), column, version.cell(address));
            entry.problem().ifPresent(problem -> addProblem(row, index, problem));
            entry.found().ifPresent(found -> version = edits.put(version, address, found));
        }));
    }

    /** Finds the header row by its first cell, since rows above it may have been added or deleted. */
    private static Optional<Row> headerOf(Sheet sheet) {
        Set<String> words = inEveryLanguage("editor.excel.row");
        return StreamSupport.stream(sheet.spliterator(), false)
                .filter(row -> words.contains(text(row.getCell(0))))
                .findFirst();
    }

    private static Set<String> inEveryLanguage(String... keys) {
        return Texts.EVERY_LANGUAGE.stream()
                .flatMap(texts -> Stream.of(keys).map(texts::get))
                .collect(Collectors.toSet());
    }

    private Map<Integer, TariffColumn> columns(Sheet sheet, TariffTable table) {
        Map<Integer, TariffColumn> columns = new TreeMap<>();
        for (Cell key : sheet.getRow(0)) {
            List<String> parts = parts(key);
            if (parts.size() == 2) {
                Optional<TariffColumn> column = table.column(parts.get(0))
                        .filter(found -> found.unit().code().equals(parts.get(1)));
                if (column.isPresent() && !columns.containsValue(column.get())) {
                    columns.put(key.getColumnIndex(), column.get());
                } else {
                    addProblem(key.getRow(), key.getColumnIndex(), Message.of("editor.excel.otherColumn"));
                }
            }
        }
        return columns;
    }

    /**
     * Reports each column that the user added. The table has no such column, so its figures would be lost unnoticed.
     */
    private void checkNoColumnIsAdded(Sheet sheet, Row header, Set<Integer> figureColumns) {
        Set<String> ownHeadings = inEveryLanguage("editor.excel.row", "editor.excel.title", "editor.excel.source");
        Set<Integer> reported = new HashSet<>(figureColumns);
        for (Row row : sheet) {
            for (Cell cell : row) {
                int column = cell.getColumnIndex();
                boolean exported = ownHeadings.contains(text(header.getCell(column)))
                        || parts(sheet.getRow(0).getCell(column)).size() == 2;
                if (row.getRowNum() > header.getRowNum()
                        && !exported
                        && !text(cell).isEmpty()
                        && reported.add(column)) {
                    addProblem(header, column, Message.of("editor.excel.addedColumn"));
                }
            }
        }
    }

    /** The sheet's data rows, by the id that each has or will have in the table. */
    private Map<String, Row> rows(Sheet sheet, int header, TariffTable table, Set<Integer> columns) {
        Map<String, String> ids = new HashMap<>();
        table.rows().forEach(row -> ids.put(LenientNameMatcher.fold(row.id()), row.id()));
        Map<String, Row> rows = new LinkedHashMap<>();
        for (Row row : sheet) {
            String name = text(row.getCell(0));
            boolean empty = name.isEmpty()
                    && columns.stream()
                            .allMatch(column -> text(row.getCell(column)).isEmpty());
            if (row.getRowNum() <= header || empty) {
                continue;
            }
            if (name.isEmpty()) {
                addProblem(row, 0, Message.of("editor.excel.noName"));
            } else if (!table.openRows() && !ids.containsKey(LenientNameMatcher.fold(name))) {
                addProblem(row, 0, Message.of("editor.excel.closed", name));
            } else if (rows.put(ids.computeIfAbsent(LenientNameMatcher.fold(name), folded -> name), row) != null) {
                addProblem(row, 0, Message.of("editor.row.taken", name));
            }
        }
        return rows;
    }

    private static TariffRow newRow(String id, Row row) {
        String title = text(row.getCell(1));
        return new TariffRow(id, BilingualText.verbatim(title.isEmpty() ? id : title), "", Map.of());
    }

    private Parsed<EnteredCellValue> entry(@Nullable Cell cell, TariffColumn column, Optional<TariffCell> old) {
        if (cell != null && cell.getCellType() == CellType.FORMULA && !hasResult(cell)) {
            return Parsed.failure(Message.of("editor.excel.notCalculated"));
        }
        if (cell == null || typeOf(cell) != CellType.NUMERIC || column.type() != TariffColumn.Type.NUMBER) {
            return cellFormat.read(text(cell), TariffCellTextFormat.inUnitOf(old, column));
        }
        // Polish Excel turns 1.5 into the first of May.
        if (DateUtil.isCellDateFormatted(cell)) {
            return Parsed.failure(Message.of("editor.excel.date"));
        }
        double stored = cell.getNumericCellValue();
        if (!Double.isFinite(stored)) {
            return Parsed.failure(InputSanityLimits.tooManyDigits());
        }
        boolean inPercent = old.map(TariffCell::unit).orElse(column.unit()) == Unit.PERCENT
                && String.valueOf(cell.getCellStyle().getDataFormatString()).contains("%");
        BigDecimal shown = new BigDecimal(text(cell)).scaleByPowerOfTen(inPercent ? 2 : 0);
        // A figure with more digits than Excel keeps comes back as it was, unless it was changed.
        BigDecimal number = old.flatMap(TariffCell::number)
                .filter(exact -> !inPercent && Double.compare(exact.doubleValue(), stored) == 0)
                .orElse(shown);
        return InputSanityLimits.allow(number)
                ? Parsed.of(new EnteredCellValue.Given(Value.of(number.setScale(Math.max(0, number.scale())))))
                : Parsed.failure(InputSanityLimits.tooManyDigits());
    }

    private static boolean hasResult(Cell formula) {
        String result = ((XSSFCell) formula).getRawValue();
        return result != null && !(result.isEmpty() && typeOf(formula) == CellType.NUMERIC);
    }

    /** The cell as text. A number has the 15 digits that Excel shows, and a formula gives its cached result. */
    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        return switch (typeOf(cell)) {
            case NUMERIC -> NumberToTextConverter.toText(cell.getNumericCellValue());
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case STRING -> cell.getStringCellValue().strip();
            case ERROR -> "#N/A";
            default -> "";
        };
    }

    private static CellType typeOf(Cell cell) {
        return cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
    }

    private static List<String> parts(@Nullable Cell key) {
        return List.of(text(key).split(Pattern.quote(TariffWorkbookWriter.SEPARATOR), -1));
    }

    private void addProblem(Row row, int column, Message problem) {
        String place =
                row.getSheet().getSheetName() + "!" + new CellReference(row.getRowNum(), column).formatAsString();
        problems.add(Message.of("core.place.problem", place, problem));
    }
}
