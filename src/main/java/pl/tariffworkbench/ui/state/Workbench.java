package pl.tariffworkbench.ui.state;

import java.time.LocalDate;
import javafx.beans.property.ObjectProperty;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.VersionsEmbeddedInCase;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.services.Jobs;

/**
 * The application's shared state and services, which every view-model is given.
 *
 * @param screen the screen in view; set it to go to another
 */
public record Workbench(
        Desktop desktop,
        LiveSettings preferences,
        BannerWarnings warnings,
        AvailableTariffVersions versions,
        OpenCase openCase,
        ObjectProperty<ScreenId> screen) {

    public Calculator calculator() {
        return versions.calculator().getValue();
    }

    /** For a case other than the open one, which may carry versions of its own. */
    public Calculator calculatorFor(Case document) {
        return calculator().withLibrary(VersionsEmbeddedInCase.over(calculator().library(), document));
    }

    public Texts texts() {
        return preferences.texts().getValue();
    }

    public Jobs jobs() {
        return desktop.jobs();
    }

    public Dialogs dialogs() {
        return desktop.dialogs();
    }

    /** A rule's example for today. */
    public Item exampleOf(Rule rule, String id) {
        return ExampleItems.current(rule, id, calculator(), today());
    }

    public LocalDate today() {
        return LocalDate.now(desktop.clock());
    }
}
