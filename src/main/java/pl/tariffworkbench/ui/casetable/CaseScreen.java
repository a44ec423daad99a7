package pl.tariffworkbench.ui.casetable;

import javafx.scene.Node;
import pl.tariffworkbench.ui.screen.Lazy;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.Workbench;

/** The open case as a table of items, with its totals and the invoice check. */
public final class CaseScreen implements Screen {

    private final Lazy<CaseViewModel> model;
    private final Runnable importPortfolio;

    public CaseScreen(Workbench workbench, Runnable importPortfolio) {
        this.model = new Lazy<>(() -> CaseViewModel.of(workbench));
        this.importPortfolio = importPortfolio;
    }

    @Override
    public Node createView(ViewContext context) {
        return new CaseView(model.get(), importPortfolio, context);
    }

    /** Commits an invoiced amount that is still being typed, and leaves the saving to the case. */
    @Override
    public boolean saveOwnWork() {
        model.ifCreated().ifPresent(parts -> parts.invoice().grid().commit());
        return false;
    }
}
