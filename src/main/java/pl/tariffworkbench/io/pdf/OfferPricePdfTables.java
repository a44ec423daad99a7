package pl.tariffworkbench.io.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.io.offer.OfferItemRow;
import pl.tariffworkbench.io.offer.OptionComparisonRow;
import pl.tariffworkbench.io.offer.OptionComparisonRow.Subject;
import pl.tariffworkbench.io.offer.PricedOfferOptionContents;
import pl.tariffworkbench.io.pdf.PdfTable.Column;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;

/** The tables of an offer's prices: the options side by side, an option's services, and a single option's totals. */
record OfferPricePdfTables(PdfPageWriter pages, OfferContents offer) {
    private static final float DIGIT_WIDTH = 5.5f;

    /** The rows of the comparison that an offer with one option shows in small print. */
    private static final Set<Subject> UNDER_TOTALS = EnumSet.of(
            Subject.FILL_BY,
            Subject.NET_EURO,
            Subject.PER_YEAR,
            Subject.PER_MWH,
            Subject.PER_MWH_YEAR,
            Subject.PER_MWH_EURO);

    void comparison() throws IOException {
        Texts texts = offer.texts();
        List<Column> columns = new ArrayList<>(List.of(Column.left(1.5f)));
        List<List<StyledText>> headings = new ArrayList<>(List.of(List.of()));
        for (PricedOfferOptionContents option : offer.options()) {
            columns.add(Column.right(1));
            headings.add(List.of(
                    PdfTextStyle.STRONG.of(texts.of(option.shortTitle())),
                    PdfTextStyle.SMALL.of(option.name()),
                    PdfTextStyle.MARK.of(option.recommended() ? texts.get("offer.recommended") : "")));
        }

        PdfTable table = PdfTable.headed(pages, columns, headings);
        for (OptionComparisonRow row : offer.comparison()) {
            List<String> cells = new ArrayList<>(List.of(row.label()));
            for (OptionComparisonRow.Cell cell : row.cells()) {
                cells.add(row.subject() == Subject.PERIOD ? breakingAtDash(cell.text()) : cell.text());
            }
            if (row.subject().isTotal()) {
                table.shadedRow(PdfTextStyle.STRONG.row(cells));
            } else {
                table.row(PdfTextStyle.BODY.row(cells));
            }
        }
        warnOfRefusals();
    }

    void services(PricedOfferOptionContents option) throws IOException {
        Texts texts = offer.texts();
        int count = option.services().size();
        Column numbers = Column.left(3 + DIGIT_WIDTH * String.valueOf(count).length());
        List<Column> columns = List.of(numbers, Column.left(146), Column.left(100), Column.left(160), Column.right(58));
        List<String> headings = List.of(
                "",
                texts.get("offer.column.serviceAndPeriod"),
                texts.get("offer.column.quantities"),
                texts.get("offer.column.rates"),
                texts.get("offer.row.net"));
        PdfTable table = PdfTable.headed(pages, columns, PdfTextStyle.SMALL.row(headings));

        boolean withSum = offer.hasChoice() && count > 1;
        for (int number = 1; number <= count; number++) {
            List<List<StyledText>> cells = cellsOf(option.services().get(number - 1), number);
            if (withSum && number == count) {
                table.keepWithNextRow(cells);
            }
            table.row(cells);
        }
        if (withSum) {
            PdfTable.padded(pages, Column.right(4), Column.right(1))
                    .shadedRow(sum(Message.of("offer.total.net"), option.price().net(), PdfTextStyle.STRONG));
        }
    }

    private List<List<StyledText>> cellsOf(OfferItemRow service, int number) {
        String period = service.period().stream()
                .map(OfferPricePdfTables::breakingAtDash)
                .collect(Collectors.joining(", "));
        String net = service.net().map(offer.texts().numbers()::of).orElse("–");
        return List.of(
                List.of(PdfTextStyle.BODY.of(String.valueOf(number))),
                List.of(
                        PdfTextStyle.STRONG.of(service.name()),
                        PdfTextStyle.DETAIL.of(period),
                        PdfTextStyle.SMALL.ofLines(service.details()),
                        PdfTextStyle.WARNING.of(service.refusal())),
                List.of(PdfTextStyle.DETAIL.ofLines(service.quantities())),
                List.of(PdfTextStyle.DETAIL.ofLines(service.rates())),
                List.of(PdfTextStyle.BODY.of(net)));
    }

    /** For an offer with one option. */
    void totals() throws IOException {
        Totals totals = offer.recommended().price().totals();
        PdfTable sums = PdfTable.padded(pages, Column.right(3), Column.right(1));
        sums.keepTogether(3 + totals.byRate().size());
        sums.row(sum(Message.of("offer.total.net"), totals.net(), PdfTextStyle.STRONG));
        for (Totals.AtRate rate : totals.byRate()) {
            sums.row(sum(totals.labelOf(rate), rate.vat(), PdfTextStyle.BODY));
        }
        sums.shadedRow(sum(Message.of("offer.total.gross"), totals.gross(), PdfTextStyle.HEADING));

        for (OptionComparisonRow row : offer.comparison()) {
            if (UNDER_TOTALS.contains(row.subject())) {
                sums.row(PdfTextStyle.SMALL.row(
                        List.of(row.label(), row.cells().get(0).text())));
            }
        }
        warnOfRefusals();
    }

    private void warnOfRefusals() throws IOException {
        if (offer.refused() > 0) {
            pages.paragraph(PdfTextStyle.WARNING.of(offer.texts().get("offer.incomplete", offer.refused())));
        }
    }

    /** Lets a range of dates wrap only after its dash. Any other period, such as a month and its year, wraps freely. */
    private static String breakingAtDash(String period) {
        return period.contains("–")
                ? period.replace(' ', NumberFormatter.NO_BREAK_SPACE)
                        .replace("–" + NumberFormatter.NO_BREAK_SPACE, "– ")
                : period;
    }

    private List<List<StyledText>> sum(Phrase label, Money amount, PdfTextStyle style) {
        return style.row(List.of(offer.texts().of(label), offer.texts().money(amount)));
    }
}
