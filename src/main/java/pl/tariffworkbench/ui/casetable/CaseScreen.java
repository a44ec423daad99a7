package pl.tariffworkbench.ui.casetable;

import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.Screen;
import pl.tariffworkbench.ui.controls.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The open case as a table of items. */
public final class CaseScreen implements Screen {

    private final Workbench workbench;

    public CaseScreen(Workbench workbench, Runnable importPortfolio) {
        this.workbench = workbench;
    }

    @Override
    public ScreenId id() {
        return ScreenId.CASE;
    }

    @Override
    public Ikon icon() {
        return Feather.LIST;
    }

    @Override
    public Node createView(ViewContext context) {
        return Nodes.heading(workbench.texts().of(id().label()));
    }
}
