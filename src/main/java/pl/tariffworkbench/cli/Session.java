package pl.tariffworkbench.cli;

import java.io.PrintWriter;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.tariff.ShippedTariffs;
import pl.tariffworkbench.text.Texts;

/** What every command works with. */
record Session(Texts texts, PrintWriter out, PrintWriter err, UserFolder folder) {

    Calculator calculator() {
        return new Calculator(AllRules.book(), ShippedTariffs.load());
    }
}
