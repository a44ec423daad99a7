package pl.tariffworkbench.ui.tariffs;

import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.Screen;
import pl.tariffworkbench.ui.controls.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The library of tariff versions, and their editor. */
public final class TariffsScreen implements Screen {

    private final Workbench workbench;

    public TariffsScreen(Workbench workbench) {
        this.workbench = workbench;
    }

    @Override
    public ScreenId id() {
        return ScreenId.TARIFFS;
    }

    @Override
    public Ikon icon() {
        return Feather.GRID;
    }

    @Override
    public Node createView(ViewContext context) {
        return Nodes.heading(workbench.texts().of(id().label()));
    }
}
