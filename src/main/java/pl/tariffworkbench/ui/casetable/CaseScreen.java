package pl.tariffworkbench.ui.casetable;

import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.Workbench;

/** The open case as a table of items, with its totals and the invoice check. */
public final class CaseScreen implements Screen {

    private final Workbench workbench;
    private final Runnable importPortfolio;
    private @Nullable CaseViewModel model;

    public CaseScreen(Workbench workbench, Runnable importPortfolio) {
        this.workbench = workbench;
        this.importPortfolio = importPortfolio;
    }

    @Override
    public Node createView(ViewContext context) {
        if (model == null) {
            model = new CaseViewModel(workbench);
        }
        return new CaseView(model, importPortfolio, context);
    }

    /** Save is left to the case, once an amount that is still being typed is in it. */
    @Override
    public boolean saveOwnWork() {
        if (model != null) {
            model.invoice().grid().commit();
        }
        return false;
    }
}
