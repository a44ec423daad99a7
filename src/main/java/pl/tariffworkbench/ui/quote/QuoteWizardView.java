package pl.tariffworkbench.ui.quote;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.heading;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.shrinkable;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The wizard's frame: the steps above, the page, Back and Next below, and the running price beside. */
final class QuoteWizardView extends BorderPane {

    private final QuoteScreenViewModel pages;
    private final QuoteWizardViewModel model;
    private final CaseFileCommands files;
    private final ViewContext context;
    private final VBox page = growing(column());

    QuoteWizardView(QuoteScreenViewModel pages, CaseFileCommands files, ViewContext context) {
        this.pages = pages;
        this.model = pages.wizard();
        this.files = files;
        this.context = context;

        page.setMinHeight(0);
        setCenter(styled(shrinkable(column(stepper(), page, footer())), "page", "wizard"));
        setRight(new QuotePricePanel(model, pages.options(), context));

        ObservableValue<Boolean> editable = model.answers().booking().map(Optional::isPresent);
        context.rebuildOn(
                model.step().flatMap(step -> editable.map(canEdit -> Map.entry(step, canEdit))),
                (shown, pageContext) -> showPage(shown.getKey(), shown.getValue(), pageContext));
    }

    /** Only the page in view exists, so a keystroke updates nothing hidden. */
    private void showPage(QuoteWizardStep step, boolean editable, ViewContext pageContext) {
        Node content = switch (step) {
            case CUSTOMER -> scrolling(new QuoteCustomerPage(model, pageContext));
            case FACILITY -> editable ? scrolling(new QuoteFacilityPage(model.answers(), pageContext)) : noBooking();
            case TERM -> editable ? scrolling(new QuoteContractPeriodPage(model.answers(), pageContext)) : noBooking();
            case QUANTITIES ->
                editable ? scrolling(new QuoteQuantitiesPage(model.answers(), pageContext)) : noBooking();
            case REVIEW -> growing(new QuotePriceReviewPage(model, pageContext));
        };
        page.getChildren().setAll(content);
        if (step != QuoteWizardStep.REVIEW) {
            page.getChildren().add(0, heading(context.text(step.heading())));
        }
        Platform.runLater(() -> focusFirstQuestion(content));
    }

    /**
     * Focuses the page's first control, so that a quote can be typed straight through, with Enter between the steps.
     */
    private static void focusFirstQuestion(Node content) {
        // A scroll pane's content joins the scene only once its style is applied.
        content.applyCss();
        Stream.of("#customer", ".offer", "#lines")
                .flatMap(selector -> content.lookupAll(selector).stream())
                .filter(node -> !node.getStyleClass().contains("offer")
                        || node.getPseudoClassStates().contains(NodeFactory.SELECTED))
                .findFirst()
                .ifPresent(Node::requestFocus);
    }

    private Node noBooking() {
        return paragraph(context.text("quote.noBooking"), Styles.TEXT_MUTED);
    }

    private Node stepper() {
        HBox steps = styled(new HBox(), "stepper");
        for (QuoteWizardStep step : QuoteWizardStep.values()) {
            Runnable open = () -> model.step().set(step);
            Button button = button("step-" + step.code(), context.text(step.label()), open, Styles.FLAT);
            button.setGraphic(styled(new Label(String.valueOf(step.number())), "step-number"));
            context.watch(
                    model.step(), current -> button.pseudoClassStateChanged(NodeFactory.SELECTED, current == step));
            steps.getChildren().add(button);
        }
        return steps;
    }

    private Node footer() {
        Button back = button("back", context.text("quote.back"), Feather.ARROW_LEFT, () -> model.move(-1));
        Button next =
                button("next", context.text("quote.next"), Feather.ARROW_RIGHT, () -> model.move(1), Styles.ACCENT);
        next.setContentDisplay(ContentDisplay.RIGHT);
        HBox finish = row(
                button("save", context.text("shell.menu.save"), Feather.SAVE, files::save),
                button("export", context.text("shell.menu.exportExcel"), Feather.DOWNLOAD, files::exportWorkbook),
                button("pdf", context.text("options.send"), Feather.SEND, pages::showSending, Styles.ACCENT));
        Runnable openNeed = () -> pages.page().set(QuoteTab.NEED);
        Button fromNeed = button("from-need", context.text("need.start"), Feather.TARGET, openNeed);
        fromNeed.setTooltip(new Tooltip(context.text("need.start.help")));

        context.watch(model.step(), step -> {
            back.setDisable(step == QuoteWizardStep.CUSTOMER);
            next.setDefaultButton(step != QuoteWizardStep.REVIEW);
            setShown(fromNeed, step != QuoteWizardStep.REVIEW);
            setShown(next, step != QuoteWizardStep.REVIEW);
            setShown(finish, step == QuoteWizardStep.REVIEW);
        });
        return row(back, spacer(), fromNeed, next, finish);
    }
}
