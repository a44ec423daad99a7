package pl.tariffworkbench.ui.quote;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.files.CaseFiles;
import pl.tariffworkbench.ui.quote.need.NeedView;
import pl.tariffworkbench.ui.quote.send.SendView;
import pl.tariffworkbench.ui.screen.MenuCommand;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The Quote screen. */
public final class QuoteScreen implements Screen {

    private final QuotePagesViewModel pages;
    private final CaseFiles files;

    public QuoteScreen(Workbench workbench, CaseFiles files) {
        this.pages = new QuotePagesViewModel(workbench);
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
        StackPane frame = new StackPane();
        frame.setMinSize(0, 0);
        frame.getStylesheets().add(Nodes.stylesheet("quote.css"));
        ViewContext ofPage = context.child();
        context.watch(pages.page(), page -> {
            ofPage.end();
            frame.getChildren().setAll(viewOf(page, ofPage));
        });
        return frame;
    }

    @Override
    public List<MenuCommand> commands() {
        return List.of(
                new MenuCommand(MenuCommand.Place.EXPORT, Message.of("send.menu"), "Shortcut+P", pages::showPdf));
    }

    @Override
    public boolean readyCaseForExport() {
        return pages.quoteWhatIsInView();
    }

    @Override
    public boolean mayClose() {
        pages.remember();
        return true;
    }

    private Node viewOf(QuotePage page, ViewContext context) {
        return switch (page) {
            case WIZARD -> new QuoteView(pages, files, context);
            case NEED -> new NeedView(pages.need(), pages::showWizard, context);
            case PDF -> new SendView(pages.send(), pages::showWizard, context);
        };
    }
}
