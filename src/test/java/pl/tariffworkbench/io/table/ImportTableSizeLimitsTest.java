package pl.tariffworkbench.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Tables;

class ImportTableSizeLimitsTest {

    @TempDir
    Path folder;

    @Test
    void refusesTooManyRowsColumnsCellsAndLetters() {
        assertThat(refusal(Tables.write(folder, "a;b\n".repeat(ImportTableSizeLimits.ROWS + 100))))
                .contains("more than 150 000 rows");
        assertThat(refusal(Tables.write(folder, "a;".repeat(ImportTableSizeLimits.COLUMNS + 1))))
                .contains("Row 1 has more than 256 columns");
        assertThat(refusal(Tables.write(folder, ("a;".repeat(200) + "\n").repeat(10_001))))
                .contains("more than 2 000 000 cells");
        assertThat(refusal(Tables.write(folder, "a;" + "b".repeat(40_000)))).contains("more than 32 767 characters");
        assertThat(refusal(Tables.write(folder, "a;b\n" + ";".repeat(2_000_000))))
                .contains("Row 2 is far too long");
    }

    @Test
    void refusesAFileThatIsTooLarge() throws IOException {
        Path file = folder.resolve("large.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(65 * ImportTableSizeLimits.MEGABYTE);
        }

        assertThat(refusal(file)).contains("larger than 64 MB");
    }

    @Test
    void refusesAWorkbookThatUnpacksTooLarge() throws IOException {
        Path file = folder.resolve("large.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            byte[] megabyte = new byte[(int) ImportTableSizeLimits.MEGABYTE];
            for (int i = 0; i <= ImportTableSizeLimits.UNPACKED_MEGABYTES; i++) {
                zip.write(megabyte);
            }
        }

        assertThat(refusal(file)).contains("unpacks to more than 200 MB");
    }

    @Test
    void saysWhatToDoWithFilesOfOtherKinds() throws IOException {
        byte[] workbook =
                Files.readAllBytes(Tables.workbook(folder, book -> Tables.sheet(book, "Dane", Tables.bookings())));

        assertThat(refusal(Tables.write(folder, Arrays.copyOf(workbook, workbook.length / 2))))
                .contains("damaged or cut short");
        assertThat(refusal(Tables.write(folder, HexFormat.of().parseHex("d0cf11e0a1b11ae1"))))
                .contains("Save it as XLSX or CSV");
        assertThat(refusal(Tables.write(folder, "<html><table>"))).contains("neither CSV text nor an XLSX workbook");
        assertThat(refusal(Tables.write(folder, " ;;\n\n"))).contains("The file is empty");
    }

    private static String refusal(Path file) {
        FileProblem problem = catchThrowableOfType(
                FileProblem.class, () -> CsvOrXlsxTable.read(file, null, top -> true, Progress.IGNORED));
        assertThat(Fixtures.POLISH.of(problem.reason())).startsWith(file.toString());
        return Fixtures.english(problem.reason());
    }
}
