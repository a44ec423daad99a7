package pl.tariffworkbench.ui.quote;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.MenuCommand;
import pl.tariffworkbench.ui.controls.Screen;
import pl.tariffworkbench.ui.controls.ViewContext;
import pl.tariffworkbench.ui.files.CaseFiles;
import pl.tariffworkbench.ui.quote.need.NeedView;
import pl.tariffworkbench.ui.quote.need.NeedViewModel;
import pl.tariffworkbench.ui.quote.send.SendView;
import pl.tariffworkbench.ui.quote.send.SendViewModel;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The wizard's place in the navigation. */
public final class QuoteScreen implements Screen {
    private final Workbench workbench;
    private final QuoteViewModel model;
    private final CaseFiles files;
    private @Nullable NeedViewModel need;
    private @Nullable SendViewModel send;

    public QuoteScreen(Workbench workbench, CaseFiles files) {
        this.workbench = workbench;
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
        StackPane frame = new StackPane();
        frame.setMinSize(0, 0);
        ObjectProperty<ViewContext> ofPage = new SimpleObjectProperty<>(context.child());
        context.watch(model.page(), page -> {
            ofPage.get().end();
            ofPage.set(context.child());
            frame.getChildren().setAll(viewOf(page, ofPage.get()));
        });
        return frame;
    }

    @Override
    public List<MenuCommand> commands() {
        return List.of(new MenuCommand(
                MenuCommand.Place.FILE, Message.of("send.menu"), "Shortcut+P", () -> model.show(QuotePage.PDF)));
    }

    @Override
    public boolean mayClose() {
        if (send != null) {
            send.remember();
        }
        return true;
    }

    private Node viewOf(QuotePage page, ViewContext context) {
        Runnable back = () -> model.show(QuotePage.WIZARD);
        return switch (page) {
            case WIZARD -> new QuoteView(model, files, context);
            case NEED -> new NeedView(need(), back, context);
            case PDF -> new SendView(send(), back, context);
        };
    }

    private NeedViewModel need() {
        if (need == null) {
            need = new NeedViewModel(workbench, model.version(), model.isInView(QuotePage.NEED), model::adopt);
        }
        return need;
    }

    private SendViewModel send() {
        if (send == null) {
            send = new SendViewModel(workbench, model.isInView(QuotePage.PDF));
        }
        return send;
    }
}
