package pl.tariffworkbench.io.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.io.offer.OfferItemRow;
import pl.tariffworkbench.io.offer.OptionComparisonRow;
import pl.tariffworkbench.io.offer.OptionContents;
import pl.tariffworkbench.text.NumberText;
import pl.tariffworkbench.text.Texts;

/** The tables of an offer's prices: the options side by side, an option's services, and a single option's totals. */
record OfferPricePdfTables(PdfPageWriter pages, OfferContents offer) {
    private static final float DIGIT_WIDTH = 5.5f;

    void comparison() throws IOException {
        Texts texts = offer.texts();
        List<PdfTable.Column> columns = new ArrayList<>(List.of(PdfTable.Column.left(1.5f)));
        List<List<StyledText>> headings = new ArrayList<>(List.of(List.of()));
        for (OptionContents option : offer.options()) {
            columns.add(PdfTable.Column.right(1));
            headings.add(List.of(
                    TextStyle.STRONG.of(texts.of(option.shortTitle())),
                    TextStyle.SMALL.of(option.name()),
                    TextStyle.MARK.of(option.recommended() ? texts.get("offer.recommended") : "")));
        }

        PdfTable table = PdfTable.headed(pages, columns, headings);
        for (OptionComparisonRow row : offer.comparison()) {
            TextStyle style = row.subject().isTotal() ? TextStyle.STRONG : TextStyle.BODY;
            List<List<StyledText>> cells = new ArrayList<>(List.of(List.of(style.of(row.label()))));
            row.cells()
                    .forEach(cell -> cells.add(List.of(style.of(
                            row.subject() == OptionComparisonRow.Subject.PERIOD
                                    ? breakingAtDash(cell.text())
                                    : cell.text()))));
            if (row.subject().isTotal()) {
                table.shadedRow(cells);
            } else {
                table.row(cells);
            }
        }
        warnOfRefusals();
    }

    void services(OptionContents option) throws IOException {
        Texts texts = offer.texts();
        PdfTable table = PdfTable.table(
                pages,
                List.of(
                        PdfTable.Column.left(3
                                + DIGIT_WIDTH
                                        * String.valueOf(option.services().size())
                                                .length()),
                        PdfTable.Column.left(146),
                        PdfTable.Column.left(100),
                        PdfTable.Column.left(160),
                        PdfTable.Column.right(58)),
                List.of(
                        "",
                        texts.get("offer.column.serviceAndPeriod"),
                        texts.get("offer.column.quantities"),
                        texts.get("offer.column.rates"),
                        texts.get("offer.row.net")));
        boolean withSum = offer.hasChoice() && option.services().size() > 1;
        int number = 0;
        for (OfferItemRow service : option.services()) {
            List<List<StyledText>> cells = List.of(
                    List.of(TextStyle.BODY.of(String.valueOf(++number))),
                    List.of(
                            TextStyle.STRONG.of(service.name()),
                            TextStyle.DETAIL.of(service.period().stream()
                                    .map(OfferPricePdfTables::breakingAtDash)
                                    .collect(Collectors.joining(", "))),
                            lines(TextStyle.SMALL, service.details()),
                            TextStyle.WARNING.of(service.refusal())),
                    List.of(lines(TextStyle.DETAIL, service.quantities())),
                    List.of(lines(TextStyle.DETAIL, service.rates())),
                    List.of(TextStyle.BODY.of(
                            service.net().map(texts.numbers()::of).orElse("–"))));
            if (withSum && number == option.services().size()) {
                table.keepWithNextRow(cells);
            }
            table.row(cells);
        }
        if (withSum) {
            PdfTable.band(pages, PdfTable.Column.right(4), PdfTable.Column.right(1))
                    .shadedRow(sum(
                            texts.get("offer.total.net"),
                            texts.money(option.price().net()),
                            TextStyle.STRONG));
        }
    }

    /** For an offer with one option. */
    void totals() throws IOException {
        Texts texts = offer.texts();
        Totals totals = offer.recommended().price().totals();
        PdfTable sums = PdfTable.band(pages, PdfTable.Column.right(3), PdfTable.Column.right(1));
        sums.keepTogether(3 + totals.byRate().size());
        sums.row(sum(texts.get("offer.total.net"), texts.money(totals.net()), TextStyle.STRONG));
        for (Totals.AtRate rate : totals.byRate()) {
            sums.row(sum(texts.of(totals.labelOf(rate)), texts.money(rate.vat()), TextStyle.BODY));
        }
        sums.shadedRow(sum(texts.get("offer.total.gross"), texts.money(totals.gross()), TextStyle.HEADING));

        for (OptionComparisonRow row : offer.comparison()) {
            if (addsToTotals(row.subject())) {
                sums.row(sum(row.label(), row.cells().get(0).text(), TextStyle.SMALL));
            }
        }
        warnOfRefusals();
    }

    private static boolean addsToTotals(OptionComparisonRow.Subject subject) {
        return switch (subject) {
            case FILL_BY, NET_EURO, PER_YEAR, PER_MWH, PER_MWH_YEAR, PER_MWH_EURO -> true;
            default -> false;
        };
    }

    private void warnOfRefusals() throws IOException {
        if (offer.refused() > 0) {
            pages.paragraph(TextStyle.WARNING.of(offer.texts().get("offer.incomplete", offer.refused())));
        }
    }

    /** Two dates may part only after their dash. A month may part from its year. */
    private static String breakingAtDash(String period) {
        return period.contains("–")
                ? period.replace(' ', NumberText.NO_BREAK_SPACE).replace("–" + NumberText.NO_BREAK_SPACE, "– ")
                : period;
    }

    private static StyledText lines(TextStyle style, List<String> lines) {
        return style.of(String.join("\n", lines));
    }

    private static List<List<StyledText>> sum(String label, String amount, TextStyle style) {
        return List.of(List.of(style.of(label)), List.of(style.of(amount)));
    }
}
