package pl.tariffworkbench.ui.quote;

import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.shrinkable;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.quote.archive.OfferArchiveView;
import pl.tariffworkbench.ui.quote.earnings.StorageEarningsView;
import pl.tariffworkbench.ui.quote.need.NeedSearchView;
import pl.tariffworkbench.ui.quote.options.OfferOptionsView;
import pl.tariffworkbench.ui.quote.send.SendOfferView;
import pl.tariffworkbench.ui.screen.MenuCommand;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.Workbench;

/** The Quote screen: the booking wizard and the pages of an offer, as tabs. */
public final class QuoteScreen implements Screen {

    private final QuoteScreenViewModel pages;
    private final CaseFileCommands files;

    public QuoteScreen(Workbench workbench, CaseFileCommands files) {
        this.pages = new QuoteScreenViewModel(workbench, files);
        this.files = files;
    }

    @Override
    public Node createView(ViewContext context) {
        PageTabs<QuoteTab> tabs = new PageTabs<>(List.of(QuoteTab.values()), QuoteTab::label, pages.page(), context);
        tabs.getStyleClass().addAll(Styles.DENSE, "quote-pages");
        // A page joins the scene only once the tabs have their style, and must be there before it takes the focus.
        Platform.runLater(tabs::applyCss);
        tabs.buildAfresh(this::viewOf);

        Label offerStatus = withId("quote-standing", label("", Styles.TEXT_MUTED));
        offerStatus.setMouseTransparent(true);
        context.watch(
                pages.offerStatus(),
                found -> offerStatus.setText(found.map(context::text).orElse("")));

        StackPane frame = shrinkable(new StackPane(tabs, offerStatus));
        frame.setAlignment(Pos.TOP_RIGHT);

        frame.getStylesheets().add(stylesheet("quote.css"));
        return frame;
    }

    @Override
    public List<MenuCommand> commands() {
        return List.of(
                new MenuCommand(MenuCommand.Place.EXPORT, Message.of("send.menu"), "Shortcut+P", pages::showSending));
    }

    @Override
    public boolean readyCaseForExport() {
        return pages.addTickedMixesToOffer();
    }

    /** Commits a cell that is still being edited, and leaves the saving to the case. */
    @Override
    public boolean saveOwnWork() {
        pages.finishTyping();
        return false;
    }

    @Override
    public boolean mayClose() {
        pages.finishTyping();
        return true;
    }

    private Node viewOf(QuoteTab page, ViewContext context) {
        return switch (page) {
            case NEED -> new NeedSearchView(pages.need(), context);
            case BOOKINGS -> new QuoteWizardView(pages, files, context);
            case OPTIONS ->
                new OfferOptionsView(
                        pages.options(),
                        pages.pricer(),
                        pages.wizard().customerPage().indexation(),
                        new OfferOptionsView.Links(() -> pages.page().set(QuoteTab.BOOKINGS), pages::showSending),
                        context);
            case WORTH -> new StorageEarningsView(pages.earnings(), context);
            case SEND -> new SendOfferView(pages.send(), context);
            case ARCHIVE -> new OfferArchiveView(pages.archive(), context);
        };
    }
}
