package pl.tariffworkbench.ui.quote.send;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.ui.controls.ActionMenu;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.quote.shared.EntryFields;
import pl.tariffworkbench.ui.quote.shared.PricedOffer;
import pl.tariffworkbench.ui.quote.shared.SellerCautionsView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The offer's details and the ways to send it, beside every page of its PDF. */
public final class SendView extends HBox {
    private static final int FORM_WIDTH = 420;

    private final SendViewModel model;
    private final ViewContext context;

    public SendView(SendViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        setMinSize(0, 0);

        VBox side = Nodes.styled(Nodes.column(Nodes.scrolling(new SendForm(model, context)), actions()), "page");
        Nodes.keepWidth(side, FORM_WIDTH);
        side.setMinHeight(0);
        context.watch(model.busy(), side::setDisable);
        getChildren().addAll(side, preview());
        EntryFields.focusLater(this, "#send-customer");
    }

    private Node actions() {
        Button pdf =
                Nodes.button("send-save", "", Feather.SEND, () -> model.send(SendViewModel.Format.PDF), Styles.ACCENT);
        Button workbook = Nodes.button(
                "send-workbook", context.text("send.workbook"), () -> model.send(SendViewModel.Format.WORKBOOK));
        MenuButton more = ActionMenu.more("send-more", context);
        more.getItems()
                .addAll(
                        ActionMenu.item(context.text("send.copy.pdf"), () -> model.saveCopy(SendViewModel.Format.PDF)),
                        ActionMenu.item(
                                context.text("send.copy.workbook"),
                                () -> model.saveCopy(SendViewModel.Format.WORKBOOK)));
        Label meaning = Nodes.withId("send-meaning", Nodes.hint(""));
        context.watch(model.asItWouldBeSent(), document -> {
            OfferHistory history = document.offer().history();
            pdf.setText(context.text(history.isSent() ? "send.again" : "send.save"));
            meaning.setText(
                    context.text(history.isSent() ? "send.meaning.sent" : "send.meaning.draft", history.revision()));
            Nodes.setShown(more, !history.isSent());
        });
        return new VBox(Nodes.GAP / 2.0, meaning, Nodes.row(pdf, workbook, more));
    }

    private Node preview() {
        PreviewPages pages = Nodes.growing(new PreviewPages(context));
        SellerCautionsView cautions = new SellerCautionsView("send-cautions");
        Label obstacle = Nodes.withId("send-obstacle", Nodes.paragraph(""));
        context.watch(model.preview(), drawn -> {
            pages.show(drawn.map(SendViewModel.Preview::pages).orElse(List.of()));
            cautions.show(drawn.map(SendViewModel.Preview::cautions).orElse(List.of()));
        });
        context.watch(
                model.asItWouldBeSent(),
                document -> Nodes.showText(
                        obstacle,
                        PricedOffer.obstacleIn(document).map(context::text).orElse("")));
        VBox preview = Nodes.growing(Nodes.styled(new VBox(afterExport(), cautions, obstacle, pages), "preview"));
        preview.setMinSize(0, 0);
        preview.setPrefWidth(0);
        return preview;
    }

    private Node afterExport() {
        HBox bar = Nodes.withId(
                "send-done",
                Nodes.row(
                        Nodes.subheading(context.text("send.done")),
                        Nodes.spacer(),
                        Nodes.button(
                                "send-open",
                                context.text("send.open"),
                                Feather.EXTERNAL_LINK,
                                model::openExported,
                                Styles.SMALL),
                        Nodes.button(
                                "send-reveal",
                                context.text("send.reveal"),
                                Feather.FOLDER,
                                model::showExportedInFolder,
                                Styles.SMALL),
                        Nodes.button(
                                "send-summary",
                                context.text("send.summary"),
                                Feather.COPY,
                                model::copySummary,
                                Styles.SMALL)));
        context.watch(model.exported(), file -> Nodes.setShown(bar, file.isPresent()));
        return bar;
    }
}
