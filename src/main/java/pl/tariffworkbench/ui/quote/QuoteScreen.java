package pl.tariffworkbench.ui.quote;

import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.controls.Screen;
import pl.tariffworkbench.ui.controls.ViewContext;
import pl.tariffworkbench.ui.files.CaseFiles;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The wizard's place in the navigation. */
public final class QuoteScreen implements Screen {

    private final QuoteViewModel model;
    private final CaseFiles files;

    public QuoteScreen(Workbench workbench, CaseFiles files) {
        this.model = new QuoteViewModel(workbench);
        this.files = files;
    }

    @Override
    public ScreenId id() {
        return ScreenId.QUOTE;
    }

    @Override
    public Ikon icon() {
        return Feather.FILE_TEXT;
    }

    @Override
    public Node createView(ViewContext context) {
        return new QuoteView(model, files, context);
    }
}
