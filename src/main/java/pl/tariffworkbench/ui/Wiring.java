package pl.tariffworkbench.ui;

import java.time.LocalDate;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.stage.Stage;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.io.tariff.ShippedTariffs;
import pl.tariffworkbench.ui.controls.Screen;
import pl.tariffworkbench.ui.files.CaseFiles;
import pl.tariffworkbench.ui.quote.NewQuote;
import pl.tariffworkbench.ui.quote.QuoteScreen;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.shell.MainWindow;
import pl.tariffworkbench.ui.shell.ShellViewModel;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Preferences;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Versions;
import pl.tariffworkbench.ui.state.Warnings;
import pl.tariffworkbench.ui.state.Workbench;

/** The one place where the window's parts are put together. */
public final class Wiring {

    private Wiring() {}

    public static Workbench workbench(Desktop desktop, Preferences preferences, Warnings warnings) {
        TariffLibrary library = ShippedTariffs.load();
        OpenCase openCase = new OpenCase(NewQuote.of(library, LocalDate.now(desktop.clock())));
        return new Workbench(
                desktop,
                preferences,
                warnings,
                new Versions(library),
                openCase,
                new SimpleObjectProperty<>(ScreenId.QUOTE));
    }

    public static CaseFiles caseFiles(Workbench workbench) {
        return new CaseFiles(workbench, () -> NewQuote.of(workbench.calculator().library(), workbench.today()));
    }

    public static void show(Stage stage, Workbench workbench) {
        CaseFiles files = caseFiles(workbench);
        List<Screen> screens = List.of(new QuoteScreen(workbench, files));
        new MainWindow(stage, new ShellViewModel(workbench, files, screens, List.of())).show();
    }
}
