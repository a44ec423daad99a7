package pl.tariffworkbench.io.excel.cases;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;

/** The rates of VAT that a case's lines may have, each in one cell of the inputs. */
final class VatRateSheetCells {

    private final Vat terms;
    private final Map<BigDecimal, SheetRelativeFormula> cells = new TreeMap<>();

    VatRateSheetCells(Case document, FormulaSourceSheets sources, Texts texts) {
        terms = document.vat();
        NavigableSet<BigDecimal> rates = ratesOf(document);
        String key = rates.size() == 1 ? "excel.inputs.vat" : "excel.inputs.vatOneOf";
        for (BigDecimal rate : rates.descendingSet()) {
            cells.put(rate, sources.addVatRate(texts.get(key, terms.basis().label(), rate), rate));
        }
    }

    Vat terms() {
        return terms;
    }

    boolean isByLine() {
        return terms.basis() == Vat.Basis.LINE;
    }

    boolean areSeveral() {
        return cells.size() > 1;
    }

    SheetRelativeFormula cellOf(BigDecimal percent) {
        return requireNonNull(cells.get(percent));
    }

    /** The formula for the VAT on a net amount, given the references to both. */
    static String formula(Money net, String netCell, BigDecimal percent, String percentCell) {
        Input amount = new Input("", "", net.zloty(), Unit.PLN, BilingualText.verbatim(""));
        Input rate = new Input("", "", percent, Unit.PERCENT, BilingualText.verbatim(""));
        ExcelTermWriter writer = new ExcelTermWriter(
                symbol -> symbol.equals(rate) ? percentCell : netCell, new ExcelRoundingGuardDigits());
        return writer.formula(amount.times(rate.percent()).rounded(Money.PLACES));
    }

    private static NavigableSet<BigDecimal> ratesOf(Case document) {
        NavigableSet<BigDecimal> rates = new TreeSet<>();
        rates.add(document.vat().percent());
        document.vat().changes().forEach(change -> rates.add(change.percent()));
        for (Item item : document.items()) {
            if (item.vat() != null && Vat.RATE.problemWith(item.vat()).isEmpty()) {
                rates.add(item.vat());
            }
        }
        return rates;
    }
}
