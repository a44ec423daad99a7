package pl.tariffworkbench.ui.compare;

import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** Two versions side by side. */
public final class CompareScreen implements Screen {

    private final Workbench workbench;
    private @Nullable CompareViewModel model;

    public CompareScreen(Workbench workbench) {
        this.workbench = workbench;
    }

    @Override
    public ScreenId id() {
        return ScreenId.COMPARE;
    }

    @Override
    public Ikon icon() {
        return Feather.BAR_CHART_2;
    }

    @Override
    public Node createView(ViewContext context) {
        if (model == null) {
            model = new CompareViewModel(workbench);
        }
        return new CompareView(model, context);
    }
}
