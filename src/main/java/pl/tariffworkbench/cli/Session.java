package pl.tariffworkbench.cli;

import java.io.PrintWriter;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.tariff.ShippedTariffs;
import pl.tariffworkbench.text.Texts;

/** What every command works with. */
record Session(Texts texts, PrintWriter out, PrintWriter err, UserFolder folder) {

    /** With the versions that a case carries. */
    Calculator calculatorFor(Case document) {
        return calculator();
    }

    /** With the shipped versions and the user's own. */
    Calculator calculator() {
        return new Calculator(AllRules.book(), ShippedTariffs.load());
    }
}
