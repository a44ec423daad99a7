package pl.tariffworkbench.ui.start;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.evenly;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.makePressable;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;

/** The Start screen's cards: one for each main task, and under them one for each sample case. */
final class StartView extends VBox {

    StartView(StartViewModel model, ViewContext context) {
        getStyleClass().addAll("page", "form", "start");
        getStylesheets().add(stylesheet("start.css"));

        HBox tasks = evenly(
                GAP,
                taskCard(ScreenId.TARIFFS, Feather.GRID, model, context),
                taskCard(ScreenId.QUOTE, Feather.FILE_TEXT, model, context),
                taskCard(ScreenId.COMPARE, Feather.BAR_CHART_2, model, context),
                taskCard(ScreenId.LEARN, Feather.BOOK_OPEN, model, context));
        Node[] samples = Stream.of(ShippedSampleCase.values())
                .map(sample -> sampleCard(sample, model, context))
                .toArray(Node[]::new);
        Node lead = column(
                label(context.text("start.heading"), Styles.TITLE_2),
                paragraph(context.text("start.lead"), Styles.TEXT_MUTED));

        getChildren().addAll(lead, tasks, column(subheading(context.text("start.samples")), evenly(GAP, samples)));
        // On the first start the focus would otherwise lie unseen on a language button.
        Platform.runLater(tasks.lookup(".journey")::requestFocus);
    }

    private static Node taskCard(ScreenId screen, Ikon icon, StartViewModel model, ViewContext context) {
        VBox card = card(
                "journey-" + screen.code(),
                context.text("start.journey." + screen.code()),
                context.text("start.journey.about." + screen.code()),
                () -> model.go(screen));
        card.getChildren().add(0, new FontIcon(icon));
        return styled(card, "journey");
    }

    private static Node sampleCard(ShippedSampleCase sample, StartViewModel model, ViewContext context) {
        return card(
                "sample-" + sample.code(),
                context.text(sample.title()),
                context.text(sample.description()),
                () -> model.open(sample));
    }

    private static VBox card(String id, String title, String description, Runnable action) {
        VBox card =
                new VBox(paragraph(title, Styles.TEXT_BOLD, "card-title"), paragraph(description, Styles.TEXT_MUTED));
        makePressable(card, action);
        card.setAccessibleRole(AccessibleRole.BUTTON);
        card.setAccessibleText(title + ". " + description);
        return withId(id, styled(card, "offer"));
    }
}
