package pl.tariffworkbench.ui.whatif;

import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The What-if screen. */
public final class WhatIfScreen implements Screen {
    private final Workbench workbench;
    private final Runnable importSeries;
    private @Nullable WhatIfViewModel model;

    public WhatIfScreen(Workbench workbench, Runnable importSeries) {
        this.workbench = workbench;
        this.importSeries = importSeries;
    }

    @Override
    public ScreenId id() {
        return ScreenId.WHAT_IF;
    }

    @Override
    public Ikon icon() {
        return Feather.SLIDERS;
    }

    @Override
    public Node createView(ViewContext context) {
        if (model == null) {
            model = new WhatIfViewModel(workbench, importSeries);
        }
        return new WhatIfView(model, context);
    }
}
