package pl.tariffworkbench.io.pdf;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import pl.tariffworkbench.io.offer.CitedSources;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.io.offer.PricedOfferOptionContents;
import pl.tariffworkbench.io.pdf.PdfTable.Column;
import pl.tariffworkbench.text.Texts;

/** Lays an offer out on PDF pages, from the letterhead to the list of tariffs used. */
final class OfferPdfSectionsWriter {
    private static final float GAP = 14;
    private static final float SMALL_GAP = 4;
    private static final float LOGO_WIDTH = 170;
    private static final float LOGO_HEIGHT = 52;

    /** The points that must fit under a heading on its page: a table's header and first row, or two lines of text. */
    private static final float KEPT_OF_TABLE = 110;

    private static final float KEPT_OF_TEXT = 26;

    private final PdfPageWriter pages;
    private final Seller seller;
    private final OfferContents offer;
    private final Texts texts;

    OfferPdfSectionsWriter(PdfPageWriter pages, Seller seller, OfferContents offer) {
        this.pages = pages;
        this.seller = seller;
        this.offer = offer;
        this.texts = offer.texts();
    }

    void draw() throws IOException {
        letterhead();
        pages.paragraph(PdfTextStyle.TITLE.of(offer.heading()));
        pages.paragraph(PdfTextStyle.SUBTITLE.of(offer.document().title()));
        pages.down(GAP);
        addressee();
        paragraph(offer.document().quote().note());
        section(texts.get("offer.need"), offer.needInWords().stream().toList());
        section(offer.changesHeading().orElse(""), offer.changes());

        prices();
        if (!offer.monthsCharged().isEmpty()) {
            heading(texts.get("offer.schedule"), KEPT_OF_TABLE);
            pages.paragraph(PdfTextStyle.SMALL.of(texts.get("offer.schedule.note")));
            pages.down(SMALL_GAP);
            new PaymentSchedulePdfTable(offer).draw(pages);
        }
        section(texts.get("offer.notes"), offer.notes());
        sources();
    }

    private void letterhead() throws IOException {
        if (seller.logo().isEmpty() && (seller.name() + seller.details()).isBlank()) {
            return;
        }
        List<StyledText> sellerLines =
                List.of(PdfTextStyle.NAME.of(seller.name()), PdfTextStyle.SMALL.of(seller.details()));
        if (seller.logo().isPresent()) {
            float logoHeight = pages.draw(seller.logo().get(), LOGO_WIDTH, LOGO_HEIGHT);
            PdfTable beside = PdfTable.unpadded(pages, Column.left(2), Column.right(3));
            List<List<StyledText>> cells = List.of(List.of(), sellerLines);
            beside.row(cells);
            pages.down(Math.max(0, logoHeight - beside.heightOf(cells)));
        } else {
            PdfTable.unpadded(pages, Column.left(1)).row(List.of(sellerLines));
        }
        pages.down(GAP / 2);
        pages.horizontalLine(PdfTextStyle.ACCENT);
        pages.down(GAP);
    }

    private void addressee() throws IOException {
        String address = offer.document().quote().address();
        String customer = offer.document().customer();
        List<StyledText> addressee = List.of(
                PdfTextStyle.SMALL.of(texts.get("offer.customer")),
                PdfTextStyle.NAME.of(customer),
                PdfTextStyle.BODY.of(address));
        PdfTable.unpadded(pages, Column.left(3.4f), Column.right(1), Column.right(1))
                .row(List.of(
                        (customer + address).isBlank() ? List.of() : addressee,
                        day("offer.date", offer.date()),
                        day("offer.validUntil", offer.validUntil())));
    }

    private List<StyledText> day(String key, LocalDate day) {
        return List.of(
                PdfTextStyle.SMALL.of(texts.get(key)),
                PdfTextStyle.NAME.of(texts.dates().day(day)));
    }

    private void prices() throws IOException {
        OfferPricePdfTables tables = new OfferPricePdfTables(pages, offer);
        if (!offer.hasChoice()) {
            heading(texts.get("offer.services"), KEPT_OF_TABLE);
            tables.services(offer.recommended());
            pages.down(SMALL_GAP);
            tables.totals();
            paragraph(offer.disclaimer());
            return;
        }
        heading(texts.get("offer.comparison"), KEPT_OF_TABLE);
        tables.comparison();
        paragraph(offer.disclaimer());
        for (PricedOfferOptionContents option : offer.options()) {
            heading(texts.of(option.markedTitle()), KEPT_OF_TABLE);
            tables.services(option);
        }
    }

    private void sources() throws IOException {
        List<CitedSources.Citation> citations = offer.sources().citations(texts);
        if (!citations.isEmpty()) {
            heading(texts.get("offer.sources"), 2 * KEPT_OF_TEXT);
        }
        for (CitedSources.Citation citation : citations) {
            pages.paragraph(PdfTextStyle.BODY.of(citation.title()));
            pages.paragraph(PdfTextStyle.SMALL.ofLines(citation.details()));
            pages.down(SMALL_GAP);
        }
    }

    /** Writes a heading and its paragraphs, or nothing if there are no paragraphs. */
    private void section(String title, List<String> paragraphs) throws IOException {
        if (!paragraphs.isEmpty()) {
            heading(title, KEPT_OF_TEXT);
        }
        for (String paragraph : paragraphs) {
            pages.paragraph(PdfTextStyle.BODY.of(paragraph));
            pages.down(SMALL_GAP / 2);
        }
    }

    private void paragraph(String text) throws IOException {
        if (!text.isBlank()) {
            pages.down(GAP / 2);
            pages.paragraph(PdfTextStyle.BODY.of(text));
        }
    }

    private void heading(String title, float keptWith) throws IOException {
        pages.down(GAP);
        pages.makeRoom(PdfTextStyle.HEADING.lineHeight() + SMALL_GAP + keptWith);
        pages.paragraph(PdfTextStyle.HEADING.of(title));
        pages.down(SMALL_GAP);
    }
}
