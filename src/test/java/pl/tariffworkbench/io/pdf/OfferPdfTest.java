package pl.tariffworkbench.io.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.OfferOptionList;
import pl.tariffworkbench.domain.cases.VersionsEmbeddedInCase;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Offers;
import pl.tariffworkbench.text.Texts;

class OfferPdfTest {
    private static final LocalDate TODAY = LocalDate.of(2018, 3, 20);
    private static final float TOP_OF_FOOTER = 790;
    private static final Path FORMATS = Path.of("src/test/resources/formats");
    private static final Item FOUR_YEARS = Fixtures.item("""
            'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'MZW1p', 'term': 'long',
            'from': '2018-04-15', 'to': '2022-04-14', 'packages': 10""");

    @TempDir
    Path folder;

    @Test
    void saysAllThatAQuoteMust() throws Exception {
        Case document = CaseFile.read(FORMATS.resolve("case-1-quote.json"));

        String text = print(
                document, new Seller("Źródło Sp. z o.o.", "ul. Łąkowa 1\nGdańsk", Optional.empty()), Fixtures.POLISH);

        assertThat(text)
                .contains("Źródło Sp. z o.o.", "ul. Łąkowa 1", "Oferta nr 12/2018", "Ciepłownia Północ", "ul. Długa 5")
                .contains("01.03.2018", "31.03.2018", "Tylko do wglądu.")
                .contains(
                        "Grupa MZW1p",
                        "2 pakiety",
                        "Odbiór 0,368 MWh/h",
                        "październik 2018",
                        "401 654,59 zł",
                        "494 035,15 zł")
                .contains("Biuletyn URE 23/2018", "5.1.3, 5.1.4, 5.1.5", "Za niepełny miesiąc płacą Państwo")
                .contains("Pojemność 2 000 MWh", "3 053 zł/miesiąc", "Pakiety, zł", "Długoterminowa")
                .doesNotContain("Kodeksu", "Nasza");
        assertThat(CaseFile.fromJson(CaseFile.toJson(document))).isEqualTo(document);
    }

    @Test
    void optionsStandSideBySideWithWhatTheCustomerNeedsAndNothingInternal() throws Exception {
        Case offer = Offers.twoOptions();
        Case document = offer.withQuote(offer.quote()
                .withNote("As agreed on the phone.")
                .withInternalNote("Could go lower")
                .withEuro(new EuroRate(new BigDecimal("4.30"), TODAY)));

        String text = print(document, Seller.NONE, Fixtures.ENGLISH);

        assertThat(text)
                .contains(
                        "Net, zł 516 000.00 1 032 000.00",
                        "Net, EUR 120 000.00 240 000.00",
                        "May 2018 43 000.00 86 000.00")
                .contains(
                        "Option B: Large (recommended)",
                        "4 300 zł/month",
                        "Volume 20 000 MWh",
                        "As agreed on the phone.")
                .doesNotContain("1 548 000.00", "Could go lower", "Our reading", "Booking A");
    }

    @Test
    void packagesShowTheirVolumeWhereOnlyThatIsKnown() throws Exception {
        Case document = Case.EMPTY.withItems(List.of(FOUR_YEARS.withTariff("gsp-2023")));

        assertThat(print(document, Seller.NONE, Fixtures.ENGLISH))
                .contains("Volume 2 000 MWh", "Net per MWh of volume", "Net per MWh and year")
                .doesNotContain("MWh/h", "injection capacity offered");
    }

    @Test
    void aWeeksPriceFollowsFromItsPrintedRate() throws Exception {
        Item week = Fixtures.item("""
                'rule': 'storage.booking', 'tariff': 'gsp-2023', 'group': 'GIM Kawerna 1r', 'term': 'weekly',
                'from': '2023-12-04', 'to': '2023-12-10', 'volume': 2000""");

        String text = print(Case.EMPTY.withItems(List.of(week)), Seller.NONE, Fixtures.ENGLISH);

        // 2 000 MWh × 2.92 × 1.20 × 2 ÷ 30 × 7 days
        assertThat(text.replaceAll("\\s+", " "))
                .contains("2.92 zł/MWh/month × 1.20 × 2.0 ÷ 30 for each day", "3 270.40", "No injection is offered");
    }

    @Test
    void itemsAreToldApartByTheirNamesAndQuantities() throws Exception {
        String point = """
                'rule': 'distribution.supply', 'tariff': 'wsg-2013', 'group': 'W-5', 'capacity': 50,
                'from': '2013-03-01', 'to': '2013-03-31', 'quantities': {'2013-03': %d}""";
        Case document = Case.EMPTY.withItems(List.of(
                Fixtures.item(point.formatted(12_000)).withId("Piekarnia"),
                Fixtures.item(point.formatted(3000)).withId("Pralnia")));

        assertThat(print(document, Seller.NONE, Fixtures.ENGLISH))
                .containsSubsequence("Piekarnia", "12 000 m³", "Pralnia", "3 000 m³");
    }

    @Test
    void boldIsAFaceOfItsOwnAndNoPageIsHalfEmpty() throws Exception {
        for (Case document : List.of(Offers.twoOptions(), Case.EMPTY.withItems(List.of(FOUR_YEARS)))) {
            print(document, Seller.NONE, Fixtures.POLISH);
            Set<String> faces = new HashSet<>();
            Map<Integer, Float> lowestByPage = new HashMap<>();
            PDFTextStripper reader = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    faces.add(letter.getFont().getName().replaceFirst(".*\\+", ""));
                    if (letter.getY() < TOP_OF_FOOTER) {
                        lowestByPage.merge(getCurrentPageNo(), letter.getY(), Math::max);
                    }
                }
            };
            try (PDDocument pdf = Loader.loadPDF(folder.resolve("quote.pdf").toFile())) {
                reader.getText(pdf);
            }

            assertThat(faces).containsExactlyInAnyOrder("LiberationSans", "LiberationSans-Bold");
            assertThat(lowestByPage.values())
                    .hasSizeGreaterThan(1)
                    .allMatch(lowest -> lowest > PDRectangle.A4.getHeight() / 2);
        }
    }

    @Test
    void anOptionsSumNeverBeginsAPage() throws Exception {
        OfferOption three = new OfferOption("", Collections.nCopies(3, Offers.packages(1)));
        Case offer = Case.EMPTY.withOptions(new OfferOptionList(Collections.nCopies(4, three), 0, 0));

        for (int lines = 0; lines < 6; lines++) {
            Case document = offer.withQuote(offer.quote().withNote("A line\n".repeat(lines)));
            print(document, Seller.NONE, Fixtures.ENGLISH);
            try (PDDocument pdf = Loader.loadPDF(folder.resolve("quote.pdf").toFile())) {
                PDFTextStripper reader = new PDFTextStripper();
                reader.setPageStart("PAGE ");
                assertThat(reader.getText(pdf)).contains("Total, net").doesNotContain("PAGE Total, net");
            }
        }
    }

    @Test
    void fourYearsFlowOverPagesUnderARepeatedHeader() throws Exception {
        String text = print(Case.EMPTY.withItems(List.of(FOUR_YEARS)), Seller.NONE, Fixtures.ENGLISH);

        assertThat(text)
                .contains("20 Mar 2018", "3 Apr 2018", "not a binding offer", "Total for 2019 366 360.00", "Page 2 of");
        assertThat(text.lines().filter(line -> line.startsWith("Gas month"))).hasSizeGreaterThan(1);
        assertThat(text.lines().filter(line -> line.matches("[A-Z][a-z]+ 20\\d\\d [\\d .]+")))
                .hasSize(49);
    }

    @Test
    void anyTextStaysOnThePage() throws Exception {
        String awkward =
                "漢 😀 \u0000\t(Tj) \\ {0} ǆ " + "W".repeat(300) + " word".repeat(900) + "\nline".repeat(120) + " END";
        Case document = Case.EMPTY
                .withTitle(awkward)
                .withCustomer(awkward)
                .withItems(List.of(FOUR_YEARS))
                .withQuote(OfferLetterDetails.NONE
                        .withNumber(awkward)
                        .withAddress(awkward)
                        .withDisclaimer(awkward));

        String text = print(document, new Seller(awkward, awkward, Optional.empty()), Fixtures.ENGLISH);

        assertThat(text).contains("? ?", "(Tj) \\ {0}");
        assertThat(text.split("END", -1)).hasSize(8);
    }

    @Test
    void everyWorkedCaseAndAnEmptyOneCanBePrinted() throws Exception {
        for (Case document : Fixtures.workedCases()) {
            assertThat(print(document, Seller.NONE, Fixtures.ENGLISH))
                    .contains(Fixtures.plain(Fixtures.ENGLISH.money(
                            Fixtures.CALCULATOR.totals(document).gross())));
        }
        assertThat(print(Case.EMPTY, Seller.NONE, Fixtures.POLISH)).contains("Razem brutto 0,00 zł");
    }

    @Test
    void aDraftIsMarkedOnEveryPageAndAPublishedVersionOnNone() throws Exception {
        TariffVersion draft = Fixtures.version("gsp-2018").copy("own", "Own 2026");
        TariffVersion published =
                draft.withPublication(draft.publication().withStatus(VersionOperatorAndStatus.Status.PUBLISHED));
        Case document = Case.EMPTY.withItems(List.of(FOUR_YEARS.withTariff("own")));

        String marked = print(document.withTariffs(List.of(draft)), Seller.NONE, Fixtures.ENGLISH);
        String plain = print(document.withTariffs(List.of(published)), Seller.NONE, Fixtures.ENGLISH);

        assertThat(marked.split("DRAFT", -1)).hasSizeGreaterThan(2).hasSameSizeAs(marked.split("Page \\d of", -1));
        assertThat(plain).contains("Own 2026").doesNotContain("DRAFT", "published");
    }

    @Test
    void aRefusedItemIsShownAndLeftOutOfTheTotals() throws Exception {
        Case document = Case.EMPTY.withItems(List.of(FOUR_YEARS, Fixtures.item("'rule': 'no-such-rule'")));

        assertThat(print(document, Seller.NONE, Fixtures.ENGLISH))
                .contains("Not priced.", "The totals leave out 1 item");
    }

    @Test
    void aQuoteThatExpiresBeforeItsDateIsNotWritten() {
        Case document = Case.EMPTY.withQuote(OfferLetterDetails.NONE.withValidUntil(TODAY.minusDays(1)));

        assertThatThrownBy(() -> print(document, Seller.NONE, Fixtures.ENGLISH))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining("pdf.expired");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theSellerAndASmallCopyOfTheLogoAreRemembered() throws Exception {
        Path picture = folder.resolve("logo.jpg");
        ImageIO.write(new BufferedImage(3000, 1500, BufferedImage.TYPE_INT_RGB), "jpg", picture.toFile());
        new SellerFile(new UserFolder(folder))
                .save(new Seller("Źródło", "a\nb", Optional.of(SellerLogo.read(picture))));
        Files.delete(picture);

        Seller seller = remembered();

        assertThat(seller.details()).isEqualTo("a\nb");
        assertThat(seller.logo().orElseThrow().picture().getWidth()).isEqualTo(800);
        print(Case.EMPTY, seller, Fixtures.ENGLISH);
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("quote.pdf").toFile())) {
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).hasSize(1);
        }
    }

    @Test
    void opensTheFirstFormatOfTheSellersFile() throws Exception {
        Files.copy(FORMATS.resolve("seller-1.json"), folder.resolve("seller.json"));

        assertThat(remembered().name()).isEqualTo("Example Storage");
        assertThat(remembered().logo()).isPresent();
    }

    @Test
    void aFileThatIsNoPictureIsRefused() throws Exception {
        Path text = Files.writeString(folder.resolve("logo.png"), "not a picture");

        assertThatThrownBy(() -> SellerLogo.read(text))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining("pdf.logo.unreadable");
    }

    private Seller remembered() {
        return new SellerFile(new UserFolder(folder)).load(problem -> {
            throw new AssertionError(problem);
        });
    }

    /** The text of the PDF, each letter of which must lie within the margins. */
    private String print(Case document, Seller seller, Texts texts) throws Exception {
        Path file = folder.resolve("quote.pdf");
        new OfferPdf(
                        document,
                        seller,
                        TODAY,
                        Fixtures.CALCULATOR.withLibrary(
                                VersionsEmbeddedInCase.over(Fixtures.CALCULATOR.library(), document)),
                        texts)
                .write(file, Progress.IGNORED);
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                assertThat(letter.getX()).isBetween(49f, 547 - letter.getWidth());
                assertThat(letter.getY()).isBetween(30f, 812f);
                super.processTextPosition(letter);
            }
        };
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return Fixtures.plain(reader.getText(pdf));
        }
    }
}
