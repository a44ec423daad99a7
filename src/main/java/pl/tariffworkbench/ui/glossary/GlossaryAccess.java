package pl.tariffworkbench.ui.glossary;

import java.util.List;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.Windows;
import pl.tariffworkbench.ui.screen.MenuCommand;
import pl.tariffworkbench.ui.screen.SymbolAction;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.Workbench;

/** The ways into the glossary. They share one window, which stays open beside the work. */
public final class GlossaryAccess {
    private static final int WIDTH = 960;
    private static final int HEIGHT = 540;

    private final Workbench workbench;
    private @Nullable GlossaryViewModel model;
    private @Nullable Stage window;
    private @Nullable ViewContext context;

    public GlossaryAccess(Workbench workbench) {
        this.workbench = workbench;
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

    /** It belongs to the window that asked for it, which may be the presenter's. */
    private void show() {
        List<Window> others = Window.getWindows().stream()
                .filter(open -> open instanceof Stage && !open.equals(window))
                .toList();
        Window owner = others.stream()
                .filter(Window::isFocused)
                .reduce((older, newer) -> newer)
                .orElse(others.get(others.size() - 1));
        if (window != null && !owner.equals(window.getOwner())) {
            window.close();
        }
        if (window == null) {
            window = open(owner);
        }
        window.requestFocus();
        ((GlossaryView) window.getScene().getRoot()).focusSearch();
    }

    private Stage open(Window owner) {
        Scene scene = new Scene(new Region(), WIDTH, HEIGHT);
        Stage stage = Windows.ownedBy(owner, scene);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        Subscription language = workbench.preferences().texts().subscribe(texts -> {
            endContext();
            context = new ViewContext(texts, workbench.desktop(), List.of());
            scene.setRoot(new GlossaryView(model(), context));
            stage.setTitle(texts.get("glossary.title"));
        });
        stage.setOnHidden(event -> {
            language.unsubscribe();
            endContext();
            window = null;
        });
        Windows.showOverOwner(stage);
        return stage;
    }

    private void endContext() {
        if (context != null) {
            context.end();
        }
    }
}
