package pl.tariffworkbench.io.memo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFChart;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSimpleField;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.excel.compare.ComparisonChartData;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.FloatingBar;
import pl.tariffworkbench.io.excel.sheet.SheetRowRange;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;

/** Writes a Word document from the top down, with named styles, real lists and tables, and charts that can be edited. */
final class WordWriter {
    // A4 with margins of 2 cm, in twentieths of a point.
    private static final int PAGE_WIDTH = 11_906;
    private static final int PAGE_HEIGHT = 16_838;
    private static final int MARGIN = 1_134;
    private static final int TEXT_WIDTH = PAGE_WIDTH - 2 * MARGIN;

    private static final int CHART_FRAME_POINTS = 64;
    private static final int BAR_POINTS = 20;
    private static final int COLUMN_CHART_POINTS = 220;

    /** A label, and a number for each of the chart's series. */
    record ChartRow(String label, List<BigDecimal> numbers) {}

    private final XWPFDocument document;
    private final Texts texts;
    private int tables;

    private WordWriter(XWPFDocument document, Texts texts) {
        this.document = document;
        this.texts = texts;
    }

    /** Writes the file atomically: whole or not at all. */
    static void write(Path file, String title, Texts texts, Consumer<WordWriter> content) throws FileProblem {
        AtomicFileWriter.write(file, out -> {
            try (XWPFDocument document = new XWPFDocument()) {
                WordStyles.addTo(document, texts.language());
                document.getProperties().getCoreProperties().setCreator("Tariff Workbench");
                document.getProperties().getCoreProperties().setTitle(printable(title));
                WordWriter writer = new WordWriter(document, texts);
                content.accept(writer);
                writer.setUpPages(title);
                document.write(out);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }

    XWPFParagraph paragraph(String style, String text) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.setStyle(style);
        write(paragraph, text);
        return paragraph;
    }

    void paragraph(Phrase text) {
        write(document.createParagraph(), texts.of(text));
    }

    /** A paragraph that stays on one page with what follows it. */
    void introduction(Phrase text) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.getCTP().addNewPPr().addNewKeepNext();
        write(paragraph, texts.of(text));
    }

    /** A paragraph in bold. */
    void boldParagraph(Phrase text) {
        write(document.createParagraph(), texts.of(text)).setBold(true);
    }

    void bullets(List<Message> sentences) {
        sentences.forEach(sentence -> paragraph(WordStyles.BULLET, texts.of(sentence)));
    }

    /** Puts a warning at the top of every page. */
    void pageMark(String text) {
        XWPFParagraph paragraph =
                document.createHeader(HeaderFooterType.DEFAULT).createParagraph();
        paragraph.setStyle(WordStyles.WARNING);
        paragraph.setAlignment(ParagraphAlignment.CENTER);
        write(paragraph, text);
    }

    /** Its number is a field, so that Word renumbers the tables when one is deleted. */
    void table(WordTableWriter table) {
        XWPFParagraph caption = paragraph(WordStyles.CAPTION, texts.get("memo.table") + " ");
        field(caption, "SEQ Table \\* ARABIC", String.valueOf(++tables));
        write(caption, ". " + table.caption());
        table.addTo(document, TEXT_WIDTH);
    }

    /** Writes nothing if there are no bars. */
    void barChart(ComparisonChartData content) {
        List<ChartRow> rows = content.bars().stream()
                .map(bar -> new ChartRow(bar.label(), bar.parts()))
                .toList();
        if (!rows.isEmpty()) {
            int height = CHART_FRAME_POINTS + BAR_POINTS * rows.size();
            chart(content.title(), height, FloatingBar.PART_TITLES, rows).floatingBars(content.numberFormat());
        }
    }

    /** A group of columns for each row, with a column for each series. */
    void columnChart(String title, String unit, List<String> series, List<ChartRow> rows) {
        List<Integer> columns = IntStream.rangeClosed(1, series.size()).boxed().toList();
        chart(title, COLUMN_CHART_POINTS, series, rows)
                .columns(columns, unit)
                .setNumberFormat(ExcelNumberFormats.WHOLE);
    }

    static XWPFRun write(XWPFParagraph paragraph, String text) {
        XWPFRun run = paragraph.createRun();
        run.setText(printable(text));
        return run;
    }

    /** The numbers go into a workbook inside the document, which Word opens for "Edit Data". */
    private ExcelChart chart(String title, int heightInPoints, List<String> series, List<ChartRow> rows) {
        try {
            XWPFParagraph paragraph = document.createParagraph();
            paragraph.setSpacingBefore(MARGIN / 5);
            XWPFRun run = paragraph.createRun();
            XWPFChart chart = document.createChart(run, TEXT_WIDTH * Units.EMU_PER_DXA, Units.toEMU(heightInPoints));
            run.getCTR().getDrawingArray(0).getInlineArray(0).getDocPr().setDescr(printable(title));
            Sheet sheet = chart.getWorkbook().getSheetAt(0);
            fill(sheet, series, rows);
            return new ExcelChart(
                    chart, printable(title), sheet, new SheetRowRange(sheet.getSheetName(), 1, rows.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InvalidFormatException e) {
            throw new IllegalStateException("A chart could not be added", e);
        }
    }

    private static void fill(Sheet sheet, List<String> series, List<ChartRow> rows) {
        Row header = sheet.createRow(0);
        for (int column = 0; column < series.size(); column++) {
            header.createCell(column + 1).setCellValue(series.get(column));
        }
        for (ChartRow values : rows) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            row.createCell(0).setCellValue(printable(values.label()));
            values.numbers()
                    .forEach(number -> row.createCell(row.getLastCellNum()).setCellValue(number.doubleValue()));
        }
    }

    private void setUpPages(String title) {
        XWPFParagraph footer = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        footer.setStyle(WordStyles.NOTE);
        footer.setAlignment(ParagraphAlignment.RIGHT);
        write(footer, title + " · ");
        field(footer, "PAGE", "1");

        CTSectPr section = document.getDocument().getBody().getSectPr();
        CTPageSz size = section.addNewPgSz();
        size.setW(BigInteger.valueOf(PAGE_WIDTH));
        size.setH(BigInteger.valueOf(PAGE_HEIGHT));
        CTPageMar margins = section.addNewPgMar();
        BigInteger margin = BigInteger.valueOf(MARGIN);
        margins.setTop(margin);
        margins.setBottom(margin);
        margins.setLeft(margin);
        margins.setRight(margin);
        margins.setHeader(BigInteger.valueOf(MARGIN / 2));
        margins.setFooter(BigInteger.valueOf(MARGIN / 2));
        margins.setGutter(BigInteger.ZERO);
    }

    private static void field(XWPFParagraph paragraph, String instruction, String shown) {
        CTSimpleField field = paragraph.getCTP().addNewFldSimple();
        field.setInstr(instruction);
        field.addNewR().addNewT().setStringValue(shown);
    }

    /** XML cannot hold control characters or half a surrogate pair. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }
}
