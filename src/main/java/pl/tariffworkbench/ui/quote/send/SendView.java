package pl.tariffworkbench.ui.quote.send;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.controls.DayField;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The quote's and the seller's details, beside the first page of the PDF. */
public final class SendView extends HBox {

    private static final int LINES = 3;

    private final SendViewModel model;
    private final ViewContext context;

    public SendView(SendViewModel model, Runnable back, ViewContext context) {
        this.model = model;
        this.context = context;
        setMinSize(0, 0);
        getStylesheets().add(Nodes.stylesheet("send.css"));

        VBox form = Nodes.column(
                Nodes.evenly(quote(), seller(model.seller())),
                lines("send-disclaimer", "send.disclaimer", model.disclaimer(), 2));
        form.getStyleClass().add("form");
        Button save =
                Nodes.button("send-save", context.text("send.save"), Feather.DOWNLOAD, model::save, Styles.ACCENT);
        Label refusals = Nodes.withId(
                "send-refusals", Nodes.paragraph(context.text("send.refusals"), Styles.DANGER, Styles.TEXT_SMALL));
        context.watch(model.hasRefusals(), some -> Nodes.setShown(refusals, some));
        VBox main = Nodes.growing(Nodes.styled(
                Nodes.column(
                        Nodes.heading(context.text("send.heading")),
                        Nodes.scrolling(form),
                        Nodes.row(
                                Nodes.button("send-back", context.text("quote.back"), Feather.ARROW_LEFT, back),
                                Nodes.spacer(),
                                refusals,
                                save)),
                "page"));
        main.setMinSize(0, 0);
        main.setPrefWidth(0);
        getChildren().addAll(main, preview());
        Platform.runLater(() -> {
            // A scroll pane's content joins the scene only once its style is applied.
            applyCss();
            form.lookup("#send-number").requestFocus();
        });
    }

    private Node quote() {
        HBox dates = Nodes.evenly(
                day("send-date", "pdf.date", model.date(), model.date().problem()),
                day("send-valid-until", "pdf.validUntil", model.validUntil(), model.problemWithValidity()));
        dates.setSpacing(Nodes.GAP);
        return Nodes.column(
                line("send-number", "send.number", model.number()),
                dates,
                line("send-customer", "quote.customer", model.customer()),
                lines("send-address", "send.address", model.address(), LINES));
    }

    private Node seller(SellerViewModel seller) {
        Picker<Language> language = Nodes.withId(
                "send-language",
                new Picker<>(offered -> context.text("send.language." + offered.tag()), model.language()::set));
        language.setMaxWidth(Double.MAX_VALUE);
        context.watch(model.language(), chosen -> language.show(List.of(Language.values()), chosen));

        Button choose = Nodes.button("send-logo", context.text("send.logo.choose"), Feather.IMAGE, seller::chooseLogo);
        Button remove = Nodes.iconButton(
                "send-remove-logo", context.text("send.logo.remove"), Feather.TRASH_2, seller::removeLogo);
        context.watch(seller.seller(), now -> Nodes.setShown(remove, now.logo().isPresent()));

        VBox column = Nodes.column(
                new FormField(context.text("send.language"), language),
                new FormField(context.text("send.logo"), choose, Nodes.row(choose, remove)),
                line("send-seller", "send.seller", seller.name()),
                lines("send-seller-details", "send.sellerDetails", seller.details(), LINES)
                        .withHelp(context.text("send.seller.help")));
        column.focusWithinProperty().subscribe((before, focused) -> seller.remember());
        return column;
    }

    private FormField line(String id, String labelKey, StringProperty text) {
        return FormField.text(id, context.text(labelKey), text, context);
    }

    private FormField lines(String id, String labelKey, StringProperty text, int rows) {
        TextArea input = Nodes.withId(id, new TextArea());
        input.setPrefRowCount(rows);
        input.setWrapText(true);
        // A text area would take Tab as a character. With Ctrl, it moves on instead.
        input.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB && !key.isControlDown()) {
                key.consume();
                input.fireEvent(
                        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, key.isShiftDown(), true, false, false));
            }
        });
        context.link(input.textProperty(), text);
        return new FormField(context.text(labelKey), input);
    }

    private FormField day(String id, String labelKey, DayEntry entry, ObservableValue<Optional<Message>> problem) {
        DayField input = Nodes.withId(id, new DayField(context.texts(), entry::type));
        FormField field = new FormField(context.text(labelKey), input);
        context.watch(entry.day(), day -> {
            input.show(day);
            entry.forgetTyping();
        });
        context.watch(problem, found -> field.setProblem(found.map(context::text)));
        return field;
    }

    private Node preview() {
        ImageView page = Nodes.withId("send-preview", new ImageView());
        page.setPreserveRatio(true);
        page.setAccessibleText(context.text("send.preview"));
        context.watch(
                model.preview(),
                drawn -> page.setImage(
                        drawn.map(preview -> new Image(preview.png())).orElse(null)));
        StackPane frame = Nodes.growing(new StackPane(page));
        frame.setAlignment(Pos.TOP_CENTER);
        frame.setMinSize(0, 0);
        frame.setPrefSize(0, 0);
        page.fitWidthProperty().bind(frame.widthProperty());
        page.fitHeightProperty().bind(frame.heightProperty());

        Label caption = Nodes.hint("");
        context.watch(model.previewCaption(), message -> caption.setText(context.text(message)));
        // The page is too small to read, and the total may be on another.
        Label net = Nodes.withId("send-net", Nodes.label("", Styles.TEXT_BOLD));
        context.watch(
                model.preview(),
                drawn -> net.setText(drawn.map(preview -> context.text("send.net", Money.of(preview.net())))
                        .orElse("")));
        return Nodes.styled(new VBox(Nodes.row(caption, Nodes.spacer(), net), frame), "side-panel", "send-preview");
    }
}
