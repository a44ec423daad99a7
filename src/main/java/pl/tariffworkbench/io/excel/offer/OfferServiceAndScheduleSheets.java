package pl.tariffworkbench.io.excel.offer;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.io.offer.OfferItemRow;
import pl.tariffworkbench.io.offer.PricedOfferOptionContents;
import pl.tariffworkbench.text.Texts;

/** The sheets of each option's services and of the monthly amounts. Both add up the charges. */
record OfferServiceAndScheduleSheets(WorkbookWriter workbook, OfferContents offer, OfferChargesSheet charges) {

    SheetWriter services() {
        Texts texts = offer.texts();
        List<SheetColumn> columns = List.of(
                SheetColumn.text("", 6),
                SheetColumn.text(texts.get("offer.column.service"), 44),
                SheetColumn.text(texts.get("offer.column.period"), 28),
                SheetColumn.text(texts.get("offer.column.quantities"), 34),
                SheetColumn.text(texts.get("offer.column.rates"), 54),
                SheetColumn.figures(texts.get("offer.row.net"), 17));
        SheetWriter sheet = workbook.sheet(texts.get("offer.sheet.services"), columns);
        sheet.paragraph(texts.get("offer.services"), ExcelStyle.TITLE);

        for (PricedOfferOptionContents option : offer.options()) {
            sheet.gap();
            if (offer.hasChoice()) {
                sheet.paragraph(texts.of(option.markedTitle()), ExcelStyle.HEADING);
            }
            sheet.header();
            for (int number = 1; number <= option.services().size(); number++) {
                service(sheet.row(), option, number);
            }
            sheet.row(ExcelStyle.TOTAL)
                    .text("")
                    .across(columns.size() - 2, texts.get("offer.total.net"))
                    .amount(charges.netOf(option), option.price().net());
        }
        return sheet;
    }

    SheetWriter schedule() {
        Texts texts = offer.texts();
        List<SheetColumn> columns = new ArrayList<>(List.of(SheetColumn.text(texts.get("offer.column.month"), 30)));
        offer.options().forEach(option -> columns.add(SheetColumn.figures(offer.scheduleHeading(option), 20)));
        SheetWriter sheet = workbook.sheet(texts.get("offer.sheet.schedule"), columns);
        sheet.paragraph(texts.get("offer.schedule"), ExcelStyle.TITLE);
        sheet.note(texts.get("offer.schedule.note"));
        sheet.frozenHeader();

        for (YearMonth month : offer.monthsCharged()) {
            SheetRowWriter row = sheet.row().text(texts.dates().month(month));
            for (PricedOfferOptionContents option : offer.options()) {
                row.amount(
                        charges.netIn(option, month), option.schedule().costs().total(month));
            }
        }
        if (offer.hasUndatedCharges()) {
            SheetRowWriter row = sheet.row().text(texts.get("offer.undated"));
            for (PricedOfferOptionContents option : offer.options()) {
                row.amount(charges.netUndated(option), option.schedule().undated());
            }
        }
        SheetRowWriter total = sheet.row(ExcelStyle.TOTAL).text(texts.get("offer.total"));
        for (PricedOfferOptionContents option : offer.options()) {
            total.amount(charges.netOf(option), option.price().net());
        }
        return sheet;
    }

    private void service(SheetRowWriter row, PricedOfferOptionContents option, int number) {
        OfferItemRow service = option.services().get(number - 1);
        String description = String.join("\n", service.name(), String.join("\n", service.details()), service.refusal());
        row.number(BigDecimal.valueOf(number), ExcelStyle.QUIET)
                .text(description.strip(), service.net().isPresent() ? ExcelStyle.BODY : ExcelStyle.WARNING)
                .text(String.join("\n", service.period()))
                .text(String.join("\n", service.quantities()))
                .text(String.join("\n", service.rates()));
        service.net().ifPresentOrElse(net -> row.amount(charges.netOf(option, number), net), () -> row.text("–"));
    }
}
