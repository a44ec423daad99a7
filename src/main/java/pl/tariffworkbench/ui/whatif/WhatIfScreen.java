package pl.tariffworkbench.ui.whatif;

import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.Screen;
import pl.tariffworkbench.ui.controls.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The what-if calculator. */
public final class WhatIfScreen implements Screen {

    private final Workbench workbench;

    public WhatIfScreen(Workbench workbench, Runnable importSeries) {
        this.workbench = workbench;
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
        return Nodes.heading(workbench.texts().of(id().label()));
    }
}
