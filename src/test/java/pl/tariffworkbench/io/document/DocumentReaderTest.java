package pl.tariffworkbench.io.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTAbstractNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTLvl;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.document.GasTariff;
import pl.tariffworkbench.testing.document.TestDocument;
import pl.tariffworkbench.testing.document.TestDocument.Format;

class DocumentReaderTest {

    @TempDir
    Path folder;

    @Test
    void readsAScanAsPagesWithNoText() throws IOException {
        ParsedDocument scan = TestDocument.read(TestDocument.scan(folder));

        assertThat(scan.hasText()).isFalse();
        assertThat(scan.pagesWithoutText()).containsExactly(1);
    }

    @Test
    void asksForACopyWithNoPassword() throws IOException {
        assertThat(problemWith(protectedBy("secret"))).contains("protected by a password");
    }

    @Test
    void readsAPdfThatOnlyForbidsEditing() throws IOException {
        assertThat(TestDocument.read(protectedBy("")).tables()).hasSize(6);
    }

    @ParameterizedTest
    @EnumSource(names = {"RULED_PDF", "DOCX", "XLSX"})
    void saysThatAHalfDownloadedFileIsDamaged(Format format) throws IOException {
        Path file = GasTariff.sixAreas().write(folder, "half", format);
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));

        assertThat(problemWith(file)).contains("half.", "damaged or incomplete");
    }

    @Test
    void namesTheLimitOfPages() throws IOException {
        Path file = folder.resolve("long.pdf");
        try (PDDocument document = new PDDocument()) {
            for (int page = 0; page <= DocumentReader.MOST_PAGES; page++) {
                document.addPage(new PDPage());
            }
            document.save(file.toFile());
        }

        assertThat(problemWith(file)).contains("has 501 pages, and the limit is 500");
    }

    @Test
    void namesTheFormatsThatItTakes() throws IOException {
        assertThat(problemWith(Files.writeString(folder.resolve("a.rtf"), "{\\rtf1 Taryfa}")))
                .contains("not a PDF, DOCX, XLSX or text file");
        assertThat(problemWith(Files.write(folder.resolve("a.doc"), new byte[] {-48, -49, 17, -32, 0, 0})))
                .contains("older Word or Excel file");
    }

    @Test
    void stopsWhenCancelled() {
        Path file = GasTariff.sixAreas().write(folder, "tariff", Format.RULED_PDF);
        Progress cancelling = (done, total) -> {
            if (done == 2) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> DocumentReader.read(file, cancelling)).isInstanceOf(CancellationException.class);
    }

    @Test
    void countsTheNumbersThatWordGivesToParagraphs() throws IOException {
        Path file = folder.resolve("numbered.docx");
        try (XWPFDocument document = new XWPFDocument();
                OutputStream out = Files.newOutputStream(file)) {
            CTAbstractNum levels = CTAbstractNum.Factory.newInstance();
            levels.setAbstractNumId(BigInteger.ZERO);
            for (int depth = 0; depth < 2; depth++) {
                CTLvl level = levels.addNewLvl();
                level.setIlvl(BigInteger.valueOf(depth));
                level.addNewLvlText().setVal(depth == 0 ? "%1." : "%1.%2.");
            }
            BigInteger definition = document.createNumbering().addAbstractNum(new XWPFAbstractNum(levels));
            BigInteger list = document.getNumbering().addNum(definition);
            for (int depth : new int[] {0, 1, 1, 0, 1}) {
                XWPFParagraph paragraph = document.createParagraph();
                paragraph.setNumID(list);
                paragraph.setNumILvl(BigInteger.valueOf(depth));
                paragraph.createRun().setText("Tekst");
            }
            document.write(out);
        }

        assertThat(TestDocument.read(file).body())
                .extracting(TextLine::text)
                .containsExactly("1. Tekst", "1.1. Tekst", "1.2. Tekst", "2. Tekst", "2.1. Tekst");
    }

    private Path protectedBy(String password) throws IOException {
        Path file = folder.resolve("protected.pdf");
        try (PDDocument document = Loader.loadPDF(
                GasTariff.sixAreas().write(folder, "open", Format.RULED_PDF).toFile())) {
            document.protect(new StandardProtectionPolicy("owner", password, new AccessPermission(0)));
            document.save(file.toFile());
        }
        return file;
    }

    private static String problemWith(Path file) {
        FileProblem problem =
                catchThrowableOfType(FileProblem.class, () -> DocumentReader.read(file, Progress.IGNORED));
        assertThat(problem).isNotNull();
        return Fixtures.english(problem.reason());
    }
}
