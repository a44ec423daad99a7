package pl.tariffworkbench.io.excel.sheet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Saves a workbook that POI holds, with the streamed rows put into their sheets. */
final class StreamedWorkbookSaver {

    private static final String END_OF_ROWS = "</sheetData>";
    private static final Pattern DIMENSION = Pattern.compile("<dimension ref=\"[^\"]*\"/>");

    private StreamedWorkbookSaver() {}

    static void write(XSSFWorkbook workbook, List<SheetWriter> sheets, OutputStream out) throws IOException {
        Map<String, SheetWriter> streamedByPart = sheets.stream()
                .filter(sheet -> sheet.streamedRows().isPresent())
                .collect(Collectors.toMap(StreamedWorkbookSaver::partOf, sheet -> sheet));
        if (streamedByPart.isEmpty()) {
            workbook.write(out);
            return;
        }

        ByteArrayOutputStream withoutRows = new ByteArrayOutputStream();
        workbook.write(withoutRows);
        try (ZipInputStream parts = new ZipInputStream(new ByteArrayInputStream(withoutRows.toByteArray()));
                ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry part = parts.getNextEntry(); part != null; part = parts.getNextEntry()) {
                zip.putNextEntry(new ZipEntry(part.getName()));
                SheetWriter streamed = streamedByPart.get(part.getName());
                if (streamed == null) {
                    parts.transferTo(zip);
                } else {
                    writeWithRows(new String(parts.readAllBytes(), StandardCharsets.UTF_8), streamed, zip);
                }
            }
        }
    }

    /** A streamed sheet always has rows of POI's own above the streamed ones: its header at least. */
    private static void writeWithRows(String xml, SheetWriter sheet, OutputStream out) throws IOException {
        int end = xml.indexOf(END_OF_ROWS);
        String dimension = "<dimension ref=\"" + sheet.extent().formatAsString() + "\"/>";
        out.write(
                DIMENSION.matcher(xml.substring(0, end)).replaceFirst(dimension).getBytes(StandardCharsets.UTF_8));
        sheet.streamedRows().orElseThrow().copyTo(out);
        out.write(xml.substring(end).getBytes(StandardCharsets.UTF_8));
    }

    private static String partOf(SheetWriter sheet) {
        return sheet.sheet().getPackagePart().getPartName().getName().substring(1);
    }
}
