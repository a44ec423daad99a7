package pl.tariffworkbench.ui.compare;

import java.util.List;
import javafx.scene.Node;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.ui.repricing.WorkingsComparisonWindow;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.Lazy;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.Workbench;

/** The Compare screen, which shows how tariff versions differ and what that costs customers. */
public final class CompareScreen implements Screen {
    private final Runnable importPortfolio;
    private final Lazy<CompareViewModel> model;

    public CompareScreen(Workbench workbench, DocumentLinks documents, Runnable importPortfolio) {
        this.importPortfolio = importPortfolio;
        model = new Lazy<>(() -> {
            CompareViewModel created = new CompareViewModel(workbench);
            WorkingsComparisonWindow.follow(created.impact().workings(), workbench, documents);
            return created;
        });
    }

    @Override
    public Node createView(ViewContext context) {
        return new CompareView(model.get(), importPortfolio, context);
    }

    @Override
    public List<TariffVersion> versionsInView() {
        return model.get().versions().getValue();
    }

    /** Goes to this screen, with these two versions chosen. */
    public void show(TariffVersion before, TariffVersion after) {
        model.get().show(before, after);
    }
}
