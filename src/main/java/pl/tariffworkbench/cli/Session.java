package pl.tariffworkbench.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.CarriedVersions;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.tariff.TariffStore;
import pl.tariffworkbench.text.Texts;

/** What every command works with. */
final class Session {

    private final Texts texts;
    private final PrintWriter out;
    private final PrintWriter err;
    private final UserFolder folder;
    private @Nullable Calculator calculator;

    Session(Texts texts, PrintWriter out, PrintWriter err, UserFolder folder) {
        this.texts = texts;
        this.out = out;
        this.err = err;
        this.folder = folder;
    }

    Texts texts() {
        return texts;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    UserFolder folder() {
        return folder;
    }

    /** With the versions that a case carries. Where the user's own have changed since, it says so. */
    Calculator calculatorFor(Case document) {
        TariffLibrary library = calculator().library();
        CarriedVersions.warnings(document, library).forEach(this::warn);
        return calculator().withLibrary(CarriedVersions.over(library, document));
    }

    /** With the shipped versions and the user's own. They are read once, so a bad file is reported once. */
    Calculator calculator() {
        if (calculator == null) {
            calculator = new Calculator(AllRules.book(), new TariffStore(folder, this::warn).library());
        }
        return calculator;
    }

    private void warn(Message warning) {
        err.println(texts.of(warning));
    }
}
