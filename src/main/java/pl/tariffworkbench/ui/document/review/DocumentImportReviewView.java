package pl.tariffworkbench.ui.document.review;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.captionFor;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setStyleClass;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.KeyActions;
import pl.tariffworkbench.ui.document.DocumentPane;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The review window's content: the list of printed tables, the selected one's figures, and its page. */
final class DocumentImportReviewView extends VBox {

    static final KeyCombination ACCEPT = KeyCombination.keyCombination("Shortcut+Enter");

    private static final int LIST_WIDTH = 205;
    private static final int BASE_WIDTH = 520;
    private static final double GRID_SHARE = 0.5;

    private final DocumentImportReviewViewModel model;
    private final ViewContext context;
    private final DocumentPane pages;
    private final DocumentTableMatchPane match;
    private final DropDown<TariffVersion> base;

    /** {@code cancel} closes the window if the user agrees, and {@code close} closes it at once. */
    DocumentImportReviewView(
            DocumentImportReviewViewModel model, Runnable cancel, Runnable close, ViewContext context) {
        super(8);
        this.model = model;
        this.context = context;
        setId("review");
        getStyleClass().add("page");
        pages = new DocumentPane(model.pages(), context);
        match = new DocumentTableMatchPane(model, context);
        base = new DropDown<>(model.bases()::labelOf, this::startFrom);
        pages.takeFindKeyOf(this);
        pages.page().whenDoubleClicked(point -> {
            model.figures().pick(point);
            match.requestFocus();
        });
        KeyActions.intercept(this, ACCEPT::match, model::accept);

        SplitPane split = styled(growing(new SplitPane(match, pages)), "review-split");
        split.setDividerPositions(GRID_SHARE);
        HBox body = growing(new HBox(GAP, tables(), split));
        body.setMinHeight(0);
        getChildren().addAll(heading(), about(), body, footer(cancel, close));
    }

    @Override
    public void requestFocus() {
        match.requestFocus();
    }

    private Node heading() {
        base.setId("review-base");
        keepWidth(base, BASE_WIDTH);
        context.watch(model.review(), review -> showBase());
        Label name = styled(new Label(model.pages().document().fileName()), Styles.TITLE_4);
        return row(name, spacer(), captionFor(base, context.text("document.review.base")), base);
    }

    /** Runs later, so that the drop-down closes before the confirmation dialog opens. */
    private void startFrom(TariffVersion parent) {
        Platform.runLater(() -> {
            if (!model.startFrom(parent)) {
                showBase();
            }
        });
    }

    private void showBase() {
        base.show(model.bases().all(), model.review().getValue().base().parent());
    }

    private Node about() {
        Label about = withId("review-about", paragraph("", "document-note"));
        context.watch(model.review(), review -> showText(about, context.textOrEmpty(model.aboutDocument())));
        return about;
    }

    private Node tables() {
        DocumentTablesList list = growing(new DocumentTablesList(model, context));
        keepWidth(list, LIST_WIDTH);

        ToggleButton draw = withId(
                "review-draw", new ToggleButton(context.text("document.review.draw"), new FontIcon(Feather.CROP)));
        draw.setDisable(!model.pages().document().content().hasText());
        draw.setTooltip(new Tooltip(context.text("document.review.draw.hint")));
        Consumer<PageRegion> takeBox = box -> {
            draw.setSelected(false);
            model.addTableIn(box);
        };
        draw.selectedProperty()
                .subscribe(drawing ->
                        pages.page().drawBoxesFor(Optional.of(takeBox).filter(unused -> drawing)));
        Button type = button(
                "review-type",
                context.text("document.review.type"),
                Feather.EDIT_3,
                Focus.returningTo(match, model::addTypedTable));
        Stream.of(draw, type).forEach(button -> {
            keepWidth(button, LIST_WIDTH);
            button.setAlignment(Pos.CENTER_LEFT);
        });
        return new VBox(6, list, draw, type);
    }

    private Node footer(Runnable cancel, Runnable close) {
        Label status = withId("review-status", label(""));
        Button create = button("review-create", context.text("document.review.create"), () -> {
            if (model.create()) {
                close.run();
            }
        });
        context.watch(model.review(), review -> {
            int accepted = review.accepted().size();
            int open = review.toReview().size();
            status.setText(context.text("document.review.progress", accepted, open));
            setStyleClass(create, Styles.ACCENT, open == 0 && accepted > 0);
        });
        return row(
                status,
                hint(context.text("document.review.hint")),
                spacer(),
                button("review-cancel", context.text("shell.cancel"), cancel),
                create);
    }
}
