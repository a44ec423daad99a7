package pl.tariffworkbench.io.pdf;

import java.io.IOException;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.analysis.MonthlyCosts;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.io.offer.PaymentSchedule;
import pl.tariffworkbench.io.offer.PricedOfferOptionContents;
import pl.tariffworkbench.io.pdf.PdfTable.Column;
import pl.tariffworkbench.text.Texts;

/** Net amounts by gas month: a column for each option or, where there is one option, for each kind of charge. */
final class PaymentSchedulePdfTable {
    /** More kinds of charge than this do not fit beside one another. */
    private static final int MOST_CHARGES = 4;

    /**
     * A storage year begins and ends in mid-April, so it touches 13 months. A longer schedule has a sum for each year.
     */
    private static final int MONTHS_OF_STORAGE_YEAR = 13;

    private record AmountColumn(String heading, Function<YearMonth, Money> inMonth, Money undated) {}

    private final OfferContents offer;
    private final Texts texts;
    private final List<AmountColumn> columns = new ArrayList<>();

    PaymentSchedulePdfTable(OfferContents offer) {
        this.offer = offer;
        this.texts = offer.texts();

        MonthlyCosts costs = offer.recommended().schedule().costs();
        List<Message> charges = costs.components();
        if (!offer.hasChoice() && charges.size() > 1 && charges.size() <= MOST_CHARGES) {
            for (Message charge : charges) {
                String heading = texts.get("offer.inZloty", charge);
                columns.add(new AmountColumn(heading, month -> costs.amount(charge, month), Money.ZERO));
            }
        }
        for (PricedOfferOptionContents option : offer.options()) {
            PaymentSchedule schedule = option.schedule();
            columns.add(new AmountColumn(offer.scheduleHeading(option), schedule.costs()::total, schedule.undated()));
        }
    }

    void draw(PdfPageWriter pages) throws IOException {
        List<Column> widths = new ArrayList<>(List.of(Column.left(1.2f)));
        widths.addAll(Collections.nCopies(columns.size(), Column.right(1)));
        List<String> headings = new ArrayList<>(List.of(texts.get("offer.column.month")));
        columns.forEach(column -> headings.add(column.heading()));
        PdfTable table = PdfTable.headed(pages, widths, PdfTextStyle.SMALL.row(headings));

        List<YearMonth> months = offer.monthsCharged();
        boolean byYear = months.size() > MONTHS_OF_STORAGE_YEAR;
        for (List<YearMonth> year : Lists.runs(months, (run, next) -> run.get(0).getYear() == next.getYear())) {
            for (YearMonth month : year) {
                // A sum never stands alone at the top of a page.
                int sumsAfter = (byYear && month.getMonth() == Month.DECEMBER ? 1 : 0)
                        + (month.equals(Lists.last(months)) ? 2 : 0);
                table.keepTogether(1 + sumsAfter);
                table.row(cells(texts.dates().month(month), column -> column.inMonth.apply(month), PdfTextStyle.BODY));
            }
            if (byYear) {
                String label =
                        texts.get("offer.yearTotal", String.valueOf(year.get(0).getYear()));
                table.shadedRow(cells(label, column -> Money.sum(year, column.inMonth), PdfTextStyle.BODY));
            }
        }
        if (offer.hasUndatedCharges()) {
            table.row(cells(texts.get("offer.undated"), AmountColumn::undated, PdfTextStyle.BODY));
        }
        Function<AmountColumn, Money> total =
                column -> Money.sum(months, column.inMonth).plus(column.undated);
        table.shadedRow(cells(texts.get("offer.total"), total, PdfTextStyle.STRONG));
    }

    private List<List<StyledText>> cells(String label, Function<AmountColumn, Money> amount, PdfTextStyle style) {
        List<String> cells = new ArrayList<>(List.of(label));
        for (AmountColumn column : columns) {
            Money sum = amount.apply(column);
            cells.add(sum.signum() == 0 ? "–" : texts.numbers().of(sum));
        }
        return style.row(cells);
    }
}
