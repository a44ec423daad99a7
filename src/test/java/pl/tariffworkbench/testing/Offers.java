package pl.tariffworkbench.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.OfferOptionList;

/** Offers for tests. */
public final class Offers {
    private Offers() {}

    /** Twelve months from May 2018 at 4 300 zł a package and month. A package holds 1 000 MWh. */
    public static Item packages(int count) {
        return Fixtures.item("""
                'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p', 'term': 'long',
                'from': '2018-05-01', 'to': '2019-04-30', 'packages': %d""".formatted(count)).withId("Booking A");
    }

    /** 516 000 zł beside the recommended 1 032 000 zł. The first is open. */
    public static Case twoOptions() {
        List<OfferOption> options = List.of(
                new OfferOption("Small", List.of(packages(10))), new OfferOption("Large", List.of(packages(20))));
        return Case.EMPTY.withCustomer("Huta").withOptions(new OfferOptionList(options, 0, 1));
    }

    /** With plain spaces, and each run of white space as one. */
    public static String textOf(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return Fixtures.plain(new PDFTextStripper().getText(document)).replaceAll("\\s+", " ");
        }
    }
}
