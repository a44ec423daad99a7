package pl.tariffworkbench.ui;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.ui.casetable.CaseScreen;
import pl.tariffworkbench.ui.compare.CompareScreen;
import pl.tariffworkbench.ui.document.DocumentViewer;
import pl.tariffworkbench.ui.files.Autosave;
import pl.tariffworkbench.ui.files.CaseAutosaveAdapter;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.files.FileOpener;
import pl.tariffworkbench.ui.glossary.GlossaryWindow;
import pl.tariffworkbench.ui.importing.ImportExportCommands;
import pl.tariffworkbench.ui.learn.LearnScreen;
import pl.tariffworkbench.ui.quote.QuoteScreen;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.MenuCommand;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.shell.MainWindow;
import pl.tariffworkbench.ui.shell.ShellCommandsViewModel;
import pl.tariffworkbench.ui.start.StartScreen;
import pl.tariffworkbench.ui.state.AvailableTariffVersions;
import pl.tariffworkbench.ui.state.BannerWarnings;
import pl.tariffworkbench.ui.state.LiveSettings;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Recoverable;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;
import pl.tariffworkbench.ui.tariffs.TariffsScreen;
import pl.tariffworkbench.ui.whatif.WhatIfScreen;

/** Constructs the window's screens and shared state, and connects them. */
public final class Wiring {

    private Wiring() {}

    public static Workbench workbench(Desktop desktop, LiveSettings preferences, BannerWarnings warnings) {
        OpenCase openCase = new OpenCase(Case.EMPTY);
        return new Workbench(
                desktop,
                preferences,
                warnings,
                new AvailableTariffVersions(desktop, warnings, openCase),
                openCase,
                new SimpleObjectProperty<>(ScreenId.QUOTE));
    }

    /** Builds the screens, shows the window and starts the autosave. Returns the window's file opener. */
    public static FileOpener show(MainWindow window, Workbench workbench) {
        CaseFileCommands files = new CaseFileCommands(workbench);
        ImportExportCommands imports = new ImportExportCommands(workbench, files);
        DocumentLinks documents = new DocumentViewer(workbench).links();
        GlossaryWindow glossary = new GlossaryWindow(workbench, documents);

        TariffsScreen tariffs = new TariffsScreen(workbench);
        LearnScreen learn = new LearnScreen(workbench);
        CompareScreen compare = new CompareScreen(workbench, documents, imports::importPortfolio);
        Map<ScreenId, Screen> screens = new EnumMap<>(ScreenId.class);
        screens.put(ScreenId.QUOTE, new QuoteScreen(workbench, files));
        screens.put(
                ScreenId.WHAT_IF,
                new WhatIfScreen(workbench, documents, imports::importSeries, imports::importPortfolio, compare::show));
        screens.put(ScreenId.CASE, new CaseScreen(workbench, imports::importPortfolio));
        screens.put(ScreenId.TARIFFS, tariffs);
        screens.put(ScreenId.COMPARE, compare);
        screens.put(ScreenId.LEARN, learn);
        screens.put(ScreenId.START, new StartScreen(workbench, files));

        List<MenuCommand> commands = new ArrayList<>();
        screens.values().forEach(screen -> commands.addAll(screen.commands()));
        commands.addAll(imports.commands());
        commands.addAll(glossary.commands());
        FileOpener opener = new FileOpener(workbench, files::open, tariffs::open, learn::open, imports::open);
        window.show(new ShellCommandsViewModel(
                workbench, files, opener, screens, commands, glossary.symbolActions(), documents));

        List<Recoverable<?>> work = Stream.concat(
                        Stream.of(new CaseAutosaveAdapter(workbench, files).recoverable()),
                        screens.values().stream().flatMap(screen -> screen.recoverable().stream()))
                .toList();
        Autosave autosave = new Autosave(workbench, work, Platform::runLater);
        window.whenClosed(autosave::finish);
        Platform.runLater(autosave::offerBack);
        return opener;
    }
}
