package pl.tariffworkbench.io.excel.sheet;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/** Writes one sheet from the top down. */
public final class SheetWriter {

    /** Columns wider than this in all are printed across the page. */
    private static final int WIDEST_PORTRAIT = 126;

    private static final int UNITS_IN_DIGIT = 256;
    private static final double MARGIN_INCHES = 0.55;
    private static final float GAP_POINTS = 12;

    private final WorkbookWriter book;
    private final XSSFSheet sheet;
    private final String name;
    private final List<SheetColumn> columns;
    private @Nullable StreamedRows streamed;
    private int rows;

    /** The header and the last row of the list that has filters. The list runs to the sheet's end unless it is ended. */
    private OptionalInt filterHeader = OptionalInt.empty();

    private OptionalInt filterEnd = OptionalInt.empty();

    SheetWriter(WorkbookWriter book, XSSFSheet sheet, List<SheetColumn> columns) {
        this.book = book;
        this.sheet = sheet;
        this.name = sheet.getSheetName();
        this.columns = List.copyOf(columns);
        for (int column = 0; column < columns.size(); column++) {
            sheet.setColumnWidth(column, columns.get(column).width() * UNITS_IN_DIGIT);
        }
        sheet.setDisplayGridlines(false);
        setUpPrinting();
    }

    public String name() {
        return name;
    }

    /** POI's sheet, for what this class does not do, such as charts and validation. */
    public XSSFSheet sheet() {
        return sheet;
    }

    /** How many rows are written, which is also the index of the next. */
    public int rows() {
        return rows;
    }

    /** The rows from one index down to the last that is written. */
    public SheetRowRange rowsFrom(int first) {
        return new SheetRowRange(name, first, rows - 1);
    }

    public int columnCount() {
        return columns.size();
    }

    public SheetRowWriter row() {
        return row(ExcelStyle.BODY);
    }

    public SheetRowWriter row(ExcelStyle style) {
        return new SheetRowWriter(book, this, rows, nextRow(), style);
    }

    /** A row of one text across all the columns. */
    public void paragraph(String text, ExcelStyle style) {
        row(style).across(columns.size(), text);
    }

    public void paragraphs(List<? extends Phrase> sentences, ExcelStyle style) {
        sentences.forEach(sentence -> paragraph(book.texts().of(sentence), style));
    }

    /** A paragraph in small print. */
    public void note(String text) {
        paragraph(text, ExcelStyle.NOTE);
    }

    /** Names each draft among the versions here, and marks every printed page of the workbook. */
    public void nameDrafts(Collection<TariffVersion> versions) {
        versions.stream()
                .filter(TariffVersion::isDraft)
                .map(TariffVersion::name)
                .distinct()
                .forEach(name -> paragraph(book.texts().get("version.draft.notice", name), ExcelStyle.ALERT));
        book.markIfAnyDraft(versions);
    }

    public void gap() {
        nextRow().height(GAP_POINTS);
    }

    /** A heading, after a gap. */
    public void heading(String text) {
        gap();
        paragraph(text, ExcelStyle.HEADING);
    }

    /** A heading over a paragraph for each sentence; nothing where there are none. */
    public void section(Phrase heading, List<Message> sentences) {
        if (!sentences.isEmpty()) {
            heading(book.texts().of(heading));
            paragraphs(sentences, ExcelStyle.BODY);
        }
    }

    /** The columns' titles, for a table that is only a part of its sheet. */
    public void header() {
        SheetRowWriter row = row(ExcelStyle.HEADER);
        columns.forEach(column -> row.text(column.title()));
    }

    /** A header that heads every printed page. It suits a table under a chart, which freezing would hold on screen too. */
    public void repeatedHeader() {
        header();
        sheet.setRepeatingRows(new CellRangeAddress(rows - 1, rows - 1, -1, -1));
    }

    /** A header that heads every printed page, and stays in view on screen. */
    public void frozenHeader() {
        repeatedHeader();
        sheet.createFreezePane(0, rows);
    }

    /** Gives filters to the rows under a header, down to the sheet's end or to {@link #endFilter}. */
    public void filter(int headerRow) {
        filterHeader = OptionalInt.of(headerRow);
    }

    /** Leave a gap after this, or Excel takes the next rows into the list. */
    public void endFilter() {
        filterEnd = OptionalInt.of(rows - 1);
    }

    void preventSorting() {
        sheet.enableLocking();
        sheet.lockAutoFilter(false);
        sheet.lockFormatColumns(false);
        sheet.lockFormatRows(false);
    }

    void streamFurtherRows() {
        float usualHeight = SheetRowWriter.heightOf(1, ExcelStyle.BODY);
        sheet.setDefaultRowHeightInPoints(usualHeight);
        streamed = new StreamedRows(book.cellTexts(), usualHeight);
    }

    Optional<StreamedRows> streamedRows() {
        return Optional.ofNullable(streamed);
    }

    CellRangeAddress extent() {
        return new CellRangeAddress(0, rows - 1, 0, columns.size() - 1);
    }

    /**
     * Sets the filter's range and the page header, which are known only once the workbook is complete. The mark may be
     * empty.
     */
    void finish(String pageMark) {
        int lastRow = filterEnd.orElse(rows - 1);
        if (filterHeader.isPresent() && lastRow > filterHeader.getAsInt()) {
            sheet.setAutoFilter(new CellRangeAddress(filterHeader.getAsInt(), lastRow, 0, columns.size() - 1));
        }
        if (!pageMark.isEmpty()) {
            sheet.getHeader().setCenter("&9&B&KB42318" + WorkbookTextSanitizer.forFooter(pageMark));
        }
    }

    void close() throws IOException {
        if (streamed != null) {
            streamed.close();
        }
    }

    boolean isRightAligned(int column) {
        return column < columns.size() && columns.get(column).rightAligned();
    }

    int widthOf(int firstColumn, int count) {
        int width = 0;
        for (int column = firstColumn; column < firstColumn + count; column++) {
            width += column < columns.size() ? columns.get(column).width() : sheet.getDefaultColumnWidth();
        }
        return width;
    }

    private SheetRowSink nextRow() {
        if (streamed == null) {
            return new PoiRowSink(sheet.createRow(rows++));
        }
        streamed.startRow(rows++);
        return streamed;
    }

    private void setUpPrinting() {
        PrintSetup setup = sheet.getPrintSetup();
        setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
        setup.setLandscape(widthOf(0, columns.size()) > WIDEST_PORTRAIT);
        setup.setFitWidth((short) 1);
        setup.setFitHeight((short) 0);
        sheet.setFitToPage(true);
        sheet.setHorizontallyCenter(true);
        sheet.setMargin(PageMargin.TOP, MARGIN_INCHES);
        sheet.setMargin(PageMargin.LEFT, MARGIN_INCHES);
        sheet.setMargin(PageMargin.RIGHT, MARGIN_INCHES);

        // &8 sets the size, and the colour after it keeps a title's first digit from being read as part of that size.
        String small = "&8&K59636E";
        sheet.getFooter().setLeft(small + WorkbookTextSanitizer.forFooter(book.title()));
        sheet.getFooter().setRight(small + "&A · " + book.texts().get("excel.page", "&P", "&N"));
    }
}
