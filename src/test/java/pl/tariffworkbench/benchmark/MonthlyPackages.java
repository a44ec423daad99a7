package pl.tariffworkbench.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.testing.Fixtures;

/** Seeded monthly package bookings under GSP 1/2018, as a CSV file and as the sheet that a competent user would build. */
final class MonthlyPackages {
    private static final StorageTariff TARIFF = StorageTariff.of(Fixtures.version("gsp-2018"));

    /** The whole months in which that tariff is in force. */
    private static final YearMonth FIRST_MONTH = YearMonth.of(2018, 5);

    private static final int MONTHS = 11;

    private static final int FIRST_MONTH_COLUMN = 6;

    private record Booking(String id, StorageGroup group, DayRange days, int packages) {}

    private final List<StorageGroup> groups = TARIFF.groups().stream()
            .filter(group ->
                    group.form() == CapacityBundling.PACKAGE && TARIFF.longest(group, BookingPeriodUnit.MONTHS) > 0)
            .toList();
    private final List<Booking> bookings = new ArrayList<>();

    MonthlyPackages(int count) {
        Random random = new Random(1);
        for (int number = 1; number <= count; number++) {
            StorageGroup group = groups.get(random.nextInt(groups.size()));
            int first = random.nextInt(MONTHS);
            int length = 1 + random.nextInt(Math.min(MONTHS - first, TARIFF.longest(group, BookingPeriodUnit.MONTHS)));
            DayRange days = DayRange.ofMonths(FIRST_MONTH.plusMonths(first).atDay(1), length);
            bookings.add(new Booking("b" + number, group, days, 1 + random.nextInt(200)));
        }
    }

    void writeCsv(Path file) throws IOException {
        List<String> lines = new ArrayList<>(List.of("id,rule,tariff,group,term,from,to,packages"));
        for (Booking booking : bookings) {
            lines.add("%s,storage.booking,gsp-2018,%s,monthly,%s,%s,%d"
                    .formatted(
                            booking.id(),
                            booking.group().id(),
                            booking.days().from(),
                            booking.days().to(),
                            booking.packages()));
        }
        Files.write(file, lines);
    }

    /** A row a booking and a formula a month, with no checks and no explanations. The first sheet holds only the net. */
    void writeLeanSheet(Path file) throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            Sheet total = workbook.createSheet("Total");
            writeRates(workbook.createSheet("Rates"));
            writeBookings(workbook.createSheet("Bookings"));
            total.createRow(0)
                    .createCell(0)
                    .setCellFormula("ROUND(SUM(Bookings!G3:Q%d),2)".formatted(bookings.size() + 2));
            workbook.write(out);
        }
    }

    private void writeRates(Sheet sheet) {
        for (StorageGroup group : groups) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            row.createCell(0).setCellValue(group.id());
            row.createCell(1)
                    .setCellValue(TARIFF.rate(group, StorageFeeComponent.PACKAGES)
                            .number()
                            .doubleValue());
        }
    }

    private void writeBookings(Sheet sheet) {
        Row months = sheet.createRow(0);
        Row coefficients = sheet.createRow(1);
        for (int index = 0; index < MONTHS; index++) {
            YearMonth month = FIRST_MONTH.plusMonths(index);
            months.createCell(FIRST_MONTH_COLUMN + index).setCellValue(month.atDay(1));
            coefficients
                    .createCell(FIRST_MONTH_COLUMN + index)
                    .setCellValue(TARIFF.coefficient(month.getMonth(), StorageFeeComponent.PACKAGES)
                            .number()
                            .doubleValue());
        }
        bookings.forEach(booking -> writeBooking(booking, sheet.createRow(sheet.getLastRowNum() + 1)));
    }

    private void writeBooking(Booking booking, Row row) {
        int number = row.getRowNum() + 1;
        row.createCell(0).setCellValue(booking.id());
        row.createCell(1).setCellValue(booking.group().id());
        row.createCell(2).setCellValue(booking.days().from());
        row.createCell(3).setCellValue(booking.days().to());
        row.createCell(4).setCellValue(booking.packages());
        row.createCell(5).setCellFormula("VLOOKUP(B%d,Rates!$A$1:$B$%d,2,FALSE)".formatted(number, groups.size()));
        for (int column = FIRST_MONTH_COLUMN; column < FIRST_MONTH_COLUMN + MONTHS; column++) {
            row.createCell(column)
                    .setCellFormula("IF(AND(%1$s$1>=$C%2$d,%1$s$1<=$D%2$d),ROUND($F%2$d*$E%2$d*%1$s$2,2),0)"
                            .formatted(CellReference.convertNumToColString(column), number));
        }
    }
}
