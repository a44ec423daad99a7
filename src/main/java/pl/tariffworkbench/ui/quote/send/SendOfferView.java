package pl.tariffworkbench.ui.quote.send;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.shrinkable;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.MenuButtonFactory;
import pl.tariffworkbench.ui.quote.send.SendOfferViewModel.Format;
import pl.tariffworkbench.ui.quote.send.SendOfferViewModel.Preview;
import pl.tariffworkbench.ui.quote.shared.BackgroundOfferPricer;
import pl.tariffworkbench.ui.quote.shared.SellerCautionsView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The offer's details and the ways to send it, beside every page of its PDF. */
public final class SendOfferView extends HBox {
    private static final int FORM_WIDTH = 420;

    private final SendOfferViewModel model;
    private final ViewContext context;

    public SendOfferView(SendOfferViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        setMinSize(0, 0);

        VBox side = styled(column(scrolling(new OfferLetterDetailsForm(model, context)), actions()), "page");
        keepWidth(side, FORM_WIDTH);
        side.setMinHeight(0);
        context.watch(model.busy(), side::setDisable);
        getChildren().addAll(side, preview());
        Focus.requestLater(this, "#send-customer");
    }

    private Node actions() {
        Button pdf = button("send-save", "", Feather.SEND, () -> model.send(Format.PDF), Styles.ACCENT);
        Button workbook = button("send-workbook", context.text("send.workbook"), () -> model.send(Format.WORKBOOK));
        MenuButton more = MenuButtonFactory.more("send-more", context);
        more.getItems().add(MenuButtonFactory.item(context.text("send.copy.pdf"), () -> model.saveCopy(Format.PDF)));
        more.getItems()
                .add(MenuButtonFactory.item(context.text("send.copy.workbook"), () -> model.saveCopy(Format.WORKBOOK)));
        Label meaning = withId("send-meaning", hint(""));
        context.watch(model.asItWouldBeSent(), document -> {
            OfferHistory history = document.offer().history();
            pdf.setText(context.text(history.isSent() ? "send.again" : "send.save"));
            meaning.setText(
                    context.text(history.isSent() ? "send.meaning.sent" : "send.meaning.draft", history.revision()));
            setShown(more, !history.isSent());
        });
        return new VBox(GAP / 2.0, meaning, row(pdf, workbook, more));
    }

    private Node preview() {
        OfferPdfPreviewPane pages = growing(new OfferPdfPreviewPane(context));
        SellerCautionsView cautions = new SellerCautionsView("send-cautions");
        Label obstacle = withId("send-obstacle", paragraph(""));
        context.watch(model.preview(), drawn -> {
            pages.show(drawn.map(Preview::pages).orElse(List.of()));
            cautions.show(drawn.map(Preview::cautions).orElse(List.of()));
        });
        context.watch(
                model.asItWouldBeSent().map(BackgroundOfferPricer::obstacleIn),
                found -> showText(obstacle, context.textOrEmpty(found)));
        VBox preview = growing(styled(shrinkable(new VBox(afterExport(), cautions, obstacle, pages)), "preview"));
        preview.setPrefWidth(0);
        return preview;
    }

    private Node afterExport() {
        HBox bar = row(
                subheading(context.text("send.done")),
                spacer(),
                smallButton("send-open", "send.open", Feather.EXTERNAL_LINK, model::openExported),
                smallButton("send-reveal", "send.reveal", Feather.FOLDER, model::showExportedInFolder),
                smallButton("send-summary", "send.summary", Feather.COPY, model::copySummary));
        context.watch(model.exported(), file -> setShown(bar, file.isPresent()));
        return withId("send-done", bar);
    }

    private Button smallButton(String id, String key, Ikon icon, Runnable action) {
        return button(id, context.text(key), icon, action, Styles.SMALL);
    }
}
