package pl.tariffworkbench.ui.learn;

import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.Screen;
import pl.tariffworkbench.ui.controls.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** Lessons and exercises. */
public final class LearnScreen implements Screen {

    private final Workbench workbench;

    public LearnScreen(Workbench workbench) {
        this.workbench = workbench;
    }

    @Override
    public ScreenId id() {
        return ScreenId.LEARN;
    }

    @Override
    public Ikon icon() {
        return Feather.BOOK_OPEN;
    }

    @Override
    public Node createView(ViewContext context) {
        return Nodes.heading(workbench.texts().of(id().label()));
    }
}
