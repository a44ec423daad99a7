package pl.tariffworkbench.ui.glossary;

import java.util.List;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.ToolWindow;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.Lazy;
import pl.tariffworkbench.ui.screen.MenuCommand;
import pl.tariffworkbench.ui.screen.WorkingSymbolAction;
import pl.tariffworkbench.ui.state.Workbench;

/** The glossary's tool window, with the menu command and the symbol action that open it. */
public final class GlossaryWindow {
    private static final Message TITLE = Message.of("glossary.title");
    private static final int WIDTH = 960;
    private static final int HEIGHT = 540;

    private final ToolWindow window;
    private final Lazy<GlossaryViewModel> model;

    public GlossaryWindow(Workbench workbench, DocumentLinks documents) {
        model = new Lazy<>(() -> new GlossaryViewModel(workbench));
        window = new ToolWindow(workbench, TITLE, WIDTH, HEIGHT, context -> new GlossaryView(model.get(), context))
                .openingIn(documents);
    }

    public List<MenuCommand> commands() {
        return List.of(new MenuCommand(MenuCommand.Place.HELP, TITLE, "Shortcut+G", () -> {
            model.get().forgetSymbol();
            show();
        }));
    }

    /** The look-up action that is shown beside each symbol of a working. */
    public List<WorkingSymbolAction> symbolActions() {
        return List.of(
                new WorkingSymbolAction(Message.of("glossary.lookUp"), Feather.BOOK_OPEN, symbol -> true, symbol -> {
                    model.get().explain(symbol);
                    show();
                }));
    }

    private void show() {
        ((GlossaryView) window.show()).focusSearch();
    }
}
