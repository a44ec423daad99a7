package pl.tariffworkbench.io.excel.offer;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.io.excel.cases.FormulaSourceSheets;
import pl.tariffworkbench.io.excel.cases.ItemExcelFormulaBuilder;
import pl.tariffworkbench.io.excel.cases.SheetRelativeFormula;
import pl.tariffworkbench.io.excel.sheet.CommonExcelFormulas;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.io.offer.PricedOfferOptionContents;
import pl.tariffworkbench.text.Texts;

/**
 * Writes the sheet with every charge as a formula, and builds the formulas that sum one option's charges. Options are
 * never added together.
 */
final class OfferChargesSheet {
    private static final int OPTION = 0;
    private static final int SERVICE = 1;
    private static final int FIRST_DAY = 3;
    private static final int NET = 6;
    private static final int VAT_RATE = 7;
    private static final int LINE_VAT = 8;

    private final Texts texts;
    private final Vat vat;
    private final SheetWriter sheet;

    /** The cell of the rate of VAT, if the whole offer has one. Several rates stand as numbers beside their charges. */
    private final Optional<SheetRelativeFormula> onlyRate;

    /** The settlements are by the position of their option. */
    OfferChargesSheet(
            WorkbookWriter workbook,
            FormulaSourceSheets sources,
            OfferContents offer,
            Map<Integer, List<Settlement>> priced) {
        texts = offer.texts();
        vat = offer.document().vat();
        List<BigDecimal> rates = offer.options().stream()
                .flatMap(option -> option.price().totals().byRate().stream())
                .map(Totals.AtRate::percent)
                .distinct()
                .toList();
        onlyRate = rates.size() == 1
                ? Optional.of(sources.addVatRate(texts.get("offer.column.vatRate"), rates.get(0)))
                : Optional.empty();

        sheet = workbook.titledSheet(texts.get("offer.sheet.charges"), columns());
        sheet.frozenHeader();
        priced.forEach((option, settlements) -> {
            for (int service = 1; service <= settlements.size(); service++) {
                Settlement settlement = settlements.get(service - 1);
                String id = (offer.hasChoice() ? OfferOption.letter(option) : "") + service;
                ItemExcelFormulaBuilder formulas = sources.add(
                        new Settlement(settlement.item().withId(id), settlement.outcome()), offer.calculator());
                for (Line line : settlement.outcome().lines()) {
                    add(option, service, line, formulas, vat.percentFor(settlement.item(), line));
                }
            }
        });
    }

    SheetWriter sheet() {
        return sheet;
    }

    String netOf(PricedOfferOptionContents option) {
        return sum(NET, option, "");
    }

    /** The formula for the net amount of one service, numbered from 1. */
    String netOf(PricedOfferOptionContents option, int service) {
        return sum(NET, option, where(SERVICE, String.valueOf(service)));
    }

    String netIn(PricedOfferOptionContents option, YearMonth month) {
        String from = where(FIRST_DAY, "\">=\"&" + CommonExcelFormulas.firstDayOf(month));
        String before = where(FIRST_DAY, "\"<\"&" + CommonExcelFormulas.firstDayOf(month.plusMonths(1)));
        return sum(NET, option, from + before);
    }

    String netUndated(PricedOfferOptionContents option) {
        return sum(NET, option, where(FIRST_DAY, '"' + texts.get("offer.undated") + '"'));
    }

    /** As on an invoice, each rate's VAT is rounded apart. */
    String vatOf(PricedOfferOptionContents option, String onSheet) {
        if (vat.basis() == Vat.Basis.LINE) {
            return sum(LINE_VAT, option, "");
        }
        if (onlyRate.isPresent()) {
            return percentOf(netOf(option), onlyRate.get().on(onSheet));
        }
        return option.price().totals().byRate().stream()
                .map(rate -> rate.percent().toPlainString())
                .map(percent -> percentOf(sum(NET, option, where(VAT_RATE, percent)), percent))
                .collect(Collectors.joining("+"));
    }

    /** The inner rounding removes binary noise, which would otherwise decide a half-grosz tie. */
    static String toGrosz(String formula) {
        return "ROUND(ROUND(" + formula + ",6),2)";
    }

    private void add(int option, int service, Line line, ItemExcelFormulaBuilder formulas, BigDecimal percent) {
        SheetRelativeFormula amount = formulas.amountOf(line);
        SheetRowWriter row = sheet.row()
                .quietText(OfferOption.letter(option))
                .number(BigDecimal.valueOf(service), ExcelStyle.QUIET)
                .text(line.component())
                .period(line.period(), "offer.undated")
                .quietText(texts.clause(line.clause()));
        String net = row.amount(amount.on(sheet.name()), line.amount()).last().relative();

        if (onlyRate.isPresent()) {
            row.formula(onlyRate.get().on(sheet.name()), percent, ExcelNumberFormats.GENERAL, ExcelStyle.QUIET);
        } else {
            row.number(percent, ExcelStyle.QUIET);
        }
        if (vat.basis() == Vat.Basis.LINE) {
            row.amount(percentOf(net, row.last().relative()), line.amount().percent(percent));
        }
    }

    private List<SheetColumn> columns() {
        List<SheetColumn> columns = new ArrayList<>(List.of(
                SheetColumn.text(texts.get("offer.column.option"), 11),
                SheetColumn.figures(texts.get("offer.column.service"), 11),
                SheetColumn.text(texts.get("offer.column.charge"), 32),
                SheetColumn.text(texts.of(ServicePeriodFields.FROM.label()), 15),
                SheetColumn.text(texts.of(ServicePeriodFields.TO.label()), 15),
                SheetColumn.text(texts.get("excel.column.clause"), 14),
                SheetColumn.figures(texts.get("offer.row.net"), 17),
                SheetColumn.figures(texts.get("offer.column.vatRate"), 11)));
        if (vat.basis() == Vat.Basis.LINE) {
            columns.add(SheetColumn.figures(texts.get("offer.column.vat"), 15));
        }
        return columns;
    }

    private String sum(int amounts, PricedOfferOptionContents option, String conditions) {
        return "ROUND(SUMIFS(" + column(amounts) + where(OPTION, '"' + OfferOption.letter(option.position()) + '"')
                + conditions + "),2)";
    }

    private String where(int column, String condition) {
        return "," + column(column) + "," + condition;
    }

    private String column(int column) {
        return sheet.rowsFrom(0).range(column);
    }

    private static String percentOf(String amount, String percent) {
        return toGrosz(amount + "*" + percent + "/100");
    }
}
