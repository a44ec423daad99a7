package pl.tariffworkbench.io.excel.offer;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.pdf.Seller;
import pl.tariffworkbench.io.pdf.SellerLogo;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Offers;
import pl.tariffworkbench.testing.OfficeSchemas;
import pl.tariffworkbench.testing.Workbooks;

class OfferWorkbookTest {
    private static final LocalDate TODAY = LocalDate.of(2018, 3, 20);

    @TempDir
    Path folder;

    @Test
    void isTheSameOfferAsThePdfWithLiveAmounts() throws Exception {
        Path picture = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(300, 100, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
        Seller seller = new Seller("=Źródło", "Gdańsk", Optional.of(SellerLogo.read(picture)));
        OfferLetterDetails quote = OfferLetterDetails.NONE
                .withNumber("7/18")
                .withInternalNote("Could go lower")
                .withEuro(new EuroRate(new BigDecimal("4.3"), TODAY));
        Path file = write(Offers.twoOptions().withQuote(quote), seller);

        OfficeSchemas.assertValid(file);
        try (XSSFWorkbook book = open(file)) {
            Workbooks.assertFormulasGiveStoredNumbers(book, 50);
            assertThat(book.getAllPictures()).hasSize(1);
            assertThat(Workbooks.named(book, "Total_net").getNumericCellValue()).isEqualTo(1_032_000);
            List<Cell> cells = Workbooks.cells(book);
            assertThat(Fixtures.plain(cells.stream()
                            .filter(cell -> cell.getCellType() == CellType.STRING)
                            .map(Cell::getStringCellValue)
                            .collect(Collectors.joining("\n"))))
                    .contains(
                            "=Źródło",
                            "Quote no. 7/18",
                            "Huta",
                            "Option B: Large (recommended)",
                            "4 300 zł/month",
                            "Volume 20 000 MWh")
                    .doesNotContain("Could go lower", "Our reading", Fixtures.ENGLISH.get("excel.column.provenance"));
            assertThat(cells)
                    .filteredOn(cell -> cell.getCellType() == CellType.FORMULA)
                    .extracting(Cell::getNumericCellValue)
                    .contains(516_000.0, 240_000.0)
                    .doesNotContain(1_548_000.0);
        }
    }

    @ParameterizedTest
    @EnumSource(Vat.Basis.class)
    void severalRatesOfVatAndARefusedItemAddUpAsInTheEngine(Vat.Basis basis) throws Exception {
        Item reduced = Fixtures.item("""
                'rule': 'distribution.supply', 'tariff': 'wsg-2013', 'group': 'W-5', 'capacity': 51, 'vat': 8,
                'from': '2013-03-01', 'to': '2013-03-31', 'quantities': {'2013-03': 12345}""");
        Case document = Case.EMPTY
                .withVat(Vat.STANDARD.withBasis(basis))
                .withItems(List.of(Offers.packages(3), reduced, Offers.packages(0)));

        try (XSSFWorkbook book = open(write(document, Seller.NONE))) {
            Workbooks.assertFormulasGiveStoredNumbers(book, 20);
            assertThat(Workbooks.named(book, "Total_gross").getNumericCellValue())
                    .isEqualTo(
                            Fixtures.CALCULATOR.totals(document).gross().zloty().doubleValue());
        }
    }

    @Test
    void anEmptyCaseMakesAValidWorkbook() throws Exception {
        OfficeSchemas.assertValid(write(Case.EMPTY, Seller.NONE));
    }

    private Path write(Case document, Seller seller) throws FileProblem {
        Path file = folder.resolve("offer.xlsx");
        new OfferWorkbook(document, seller, TODAY, Fixtures.CALCULATOR, Fixtures.ENGLISH).write(file, Progress.IGNORED);
        return file;
    }

    private static XSSFWorkbook open(Path file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }
}
