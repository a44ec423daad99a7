package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;

/** The case's VAT, and the cell that holds its rate. */
record VatRate(Vat terms, SheetAddress cell) {

    /** The formula for the VAT on a net amount that stands in a cell of the formula's own sheet. */
    String formulaOn(BigDecimal net, SheetAddress netCell) {
        Input amount = new Input("", "", net, Unit.PLN, LocalText.verbatim(""));
        Input rate = new Input("", "", terms.percent(), Unit.PERCENT, LocalText.verbatim(""));
        ExcelNotation notation = new ExcelNotation(
                symbol -> (symbol.equals(rate) ? cell : netCell).seenFrom(netCell.sheet()), new GuardDigits());
        return notation.formula(amount.times(rate.percent()).rounded(Money.PLACES));
    }

    boolean isByLine() {
        return terms.basis() == Vat.Basis.LINE;
    }
}
