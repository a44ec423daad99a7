package pl.tariffworkbench.io.pdf;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.cases.QuoteDetails;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.text.Texts;

/** Sets a quote on its pages, from the letterhead to the notices. */
final class QuoteLayout {
    private static final float GAP = 16;
    private static final float SMALL_GAP = 4;
    private static final float LOGO_WIDTH = 170;
    private static final float LOGO_HEIGHT = 52;

    /** A heading stays with this much of what follows it. */
    private static final float UNDER_HEADING = 110;

    private final PdfPages pages;
    private final Texts texts;
    private final QuotePdf quote;
    private final QuoteContents contents;

    QuoteLayout(PdfPages pages, QuotePdf quote, QuoteContents contents) {
        this.pages = pages;
        this.texts = quote.texts();
        this.quote = quote;
        this.contents = contents;
    }

    void draw() throws IOException {
        letterhead(quote.seller());
        pages.paragraph(TextStyle.TITLE.of(quote.heading()));
        pages.paragraph(TextStyle.SUBTITLE.of(quote.document().title()));
        pages.down(GAP);
        addressee();
        bookings();
        disclaimer();
        schedule(contents.schedule());
        section("pdf.sources", contents.sources().describe(texts));
        section(
                "pdf.notices",
                contents.notices().stream()
                        .map(notice -> List.of(
                                TextStyle.SMALL.of(texts.of(notice.type().label()) + ": "
                                        + texts.cited(notice.message(), notice.clause()))))
                        .toList());
        List<String> drafts = contents.sources().drafts();
        pages.finish(
                drafts.isEmpty() ? "" : texts.get("pdf.draft", drafts),
                Stream.of(quote.heading(), quote.document().customer())
                        .filter(part -> !part.isBlank())
                        .collect(Collectors.joining(" · ")),
                texts);
    }

    private void letterhead(Seller seller) throws IOException {
        if (seller.logo().isEmpty() && (seller.name() + seller.details()).isBlank()) {
            return;
        }
        List<StyledText> words = List.of(TextStyle.NAME.of(seller.name()), TextStyle.SMALL.of(seller.details()));
        if (seller.logo().isPresent()) {
            float logoHeight = pages.draw(seller.logo().get(), LOGO_WIDTH, LOGO_HEIGHT);
            PdfTable beside = PdfTable.layout(pages, PdfTable.Column.left(2), PdfTable.Column.right(3));
            List<List<StyledText>> cells = List.of(List.of(), words);
            beside.row(cells);
            pages.down(Math.max(0, logoHeight - beside.heightOf(cells)));
        } else {
            PdfTable.layout(pages, PdfTable.Column.left(1)).row(List.of(words));
        }
        pages.down(GAP / 2);
        pages.rule(TextStyle.ACCENT);
        pages.down(GAP);
    }

    private void addressee() throws IOException {
        QuoteDetails details = quote.document().quote();
        String customer = quote.document().customer();
        PdfTable.layout(pages, PdfTable.Column.left(3.4f), PdfTable.Column.right(1), PdfTable.Column.right(1))
                .row(List.of(
                        (customer + details.address()).isBlank()
                                ? List.of()
                                : List.of(
                                        TextStyle.SMALL.of(texts.get("pdf.customer")),
                                        TextStyle.NAME.of(customer),
                                        TextStyle.BODY.of(details.address())),
                        day("pdf.date", details.dateOr(quote.today())),
                        day("pdf.validUntil", details.lastValidDay(quote.today()))));
    }

    private List<StyledText> day(String key, LocalDate day) {
        return List.of(
                TextStyle.SMALL.of(texts.get(key)),
                TextStyle.NAME.of(texts.dates().day(day)));
    }

    private void bookings() throws IOException {
        heading("pdf.bookings", UNDER_HEADING);
        float numberWidth = 3
                + 5.5f
                        * texts.numbers()
                                .of(BigDecimal.valueOf(contents.entries().size()))
                                .length();
        PdfTable table = PdfTable.table(
                pages,
                List.of(
                        PdfTable.Column.left(numberWidth),
                        PdfTable.Column.left(176),
                        PdfTable.Column.left(78),
                        PdfTable.Column.left(134),
                        PdfTable.Column.right(67)),
                List.of(
                        "",
                        texts.get("pdf.column.service"),
                        texts.get("pdf.column.period"),
                        texts.get("pdf.column.quantities"),
                        texts.get("pdf.column.net")));
        int number = 0;
        for (BookingRow entry : contents.entries()) {
            table.row(List.of(
                    List.of(TextStyle.BODY.of(String.valueOf(++number))),
                    entry.service(),
                    entry.period(),
                    entry.quantities(),
                    List.of(TextStyle.BODY.of(
                            entry.net().map(texts.numbers()::of).orElse("–")))));
        }
        totals(contents.totals());
    }

    private void totals(Totals totals) throws IOException {
        PdfTable sums = PdfTable.band(pages, PdfTable.Column.right(3), PdfTable.Column.right(1));
        pages.down(SMALL_GAP);
        sums.keepTogether(4);
        sums.row(sum(texts.get("pdf.total.net"), totals.net(), TextStyle.STRONG));
        for (Totals.AtRate rate : totals.byRate()) {
            sums.row(sum(texts.of(totals.labelOf(rate)), rate.vat(), TextStyle.BODY));
        }
        sums.shadedRow(sum(texts.get("pdf.total.gross"), totals.gross(), TextStyle.HEADING));
        if (contents.refused() > 0) {
            pages.down(SMALL_GAP);
            pages.paragraph(TextStyle.WARNING.of(texts.get("pdf.incomplete", contents.refused())));
        }
    }

    private List<List<StyledText>> sum(String label, BigDecimal amount, TextStyle style) {
        return List.of(List.of(style.of(label)), List.of(style.of(texts.money(amount))));
    }

    private void disclaimer() throws IOException {
        pages.down(GAP / 2);
        pages.paragraph(TextStyle.BODY.of(
                Objects.requireNonNullElse(quote.document().quote().disclaimer(), texts.get("pdf.disclaimer"))));
    }

    /** The note comes first, since a column headed "Working volume" would otherwise be read as MWh. */
    private void schedule(PaymentSchedule schedule) throws IOException {
        if (!schedule.isEmpty()) {
            heading(
                    "pdf.schedule",
                    TextStyle.SMALL.lineHeight() + SMALL_GAP + PdfTable.heightOfRows(schedule.rowsKeptTogether()));
            pages.paragraph(TextStyle.SMALL.of(texts.get("pdf.schedule.note")));
            pages.down(SMALL_GAP);
            schedule.draw(pages, texts);
        }
    }

    /** Nothing, not even the heading, if there are no blocks. */
    private void section(String key, List<List<StyledText>> blocks) throws IOException {
        PdfTable column = PdfTable.layout(pages, PdfTable.Column.left(1));
        if (!blocks.isEmpty()) {
            heading(key, column.heightOf(List.of(blocks.get(0))));
        }
        for (List<StyledText> block : blocks) {
            column.row(List.of(block));
            pages.down(SMALL_GAP);
        }
    }

    private void heading(String key, float keptWith) throws IOException {
        pages.down(GAP);
        pages.makeRoom(TextStyle.HEADING.lineHeight() + SMALL_GAP + keptWith);
        pages.paragraph(TextStyle.HEADING.of(texts.get(key)));
        pages.down(SMALL_GAP);
    }
}
