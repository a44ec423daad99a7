package pl.tariffworkbench.ui.compare;

import java.util.List;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.ui.repricing.WorkingsComparisonWindow;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.Workbench;

/** Versions side by side. */
public final class CompareScreen implements Screen {
    private final Workbench workbench;
    private final DocumentLinks documents;
    private final Runnable importPortfolio;
    private @Nullable CompareViewModel model;

    public CompareScreen(Workbench workbench, DocumentLinks documents, Runnable importPortfolio) {
        this.workbench = workbench;
        this.documents = documents;
        this.importPortfolio = importPortfolio;
    }

    @Override
    public Node createView(ViewContext context) {
        return new CompareView(model(), importPortfolio, context);
    }

    @Override
    public List<TariffVersion> versionsInView() {
        return model().versions().getValue();
    }

    /** Goes to this screen, with these two versions chosen. */
    public void show(TariffVersion before, TariffVersion after) {
        model().show(before, after);
    }

    private CompareViewModel model() {
        if (model == null) {
            model = new CompareViewModel(workbench);
            WorkingsComparisonWindow.follow(model.impact().workings(), workbench, documents);
        }
        return model;
    }
}
