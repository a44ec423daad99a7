package pl.tariffworkbench.ui.glossary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.SideWindow;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.MenuCommand;
import pl.tariffworkbench.ui.screen.SymbolAction;
import pl.tariffworkbench.ui.state.Workbench;

/** The ways into the glossary. They share one window, which stays open beside the work. */
public final class GlossaryAccess {
    private static final int WIDTH = 960;
    private static final int HEIGHT = 540;

    private final Workbench workbench;
    private final SideWindow window;
    private @Nullable GlossaryViewModel model;

    public GlossaryAccess(Workbench workbench, DocumentLinks documents) {
        this.workbench = workbench;
        this.window = new SideWindow(
                        workbench,
                        Message.of("glossary.title"),
                        WIDTH,
                        HEIGHT,
                        context -> new GlossaryView(model(), context))
                .openingIn(documents);
    }

    public List<MenuCommand> commands() {
        return List.of(new MenuCommand(MenuCommand.Place.HELP, Message.of("glossary.title"), "Shortcut+G", () -> {
            model().forgetSymbol();
            show();
        }));
    }

    /** Offered beside the symbols of every explanation. */
    public List<SymbolAction> symbolActions() {
        return List.of(new SymbolAction(Message.of("glossary.lookUp"), Feather.BOOK_OPEN, symbol -> true, symbol -> {
            model().explain(symbol);
            show();
        }));
    }

    private GlossaryViewModel model() {
        if (model == null) {
            model = new GlossaryViewModel(workbench);
        }
        return model;
    }

    private void show() {
        ((GlossaryView) window.show()).focusSearch();
    }
}
