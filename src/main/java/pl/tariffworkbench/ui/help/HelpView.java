package pl.tariffworkbench.ui.help;

import static pl.tariffworkbench.ui.controls.NodeFactory.displaying;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.heading;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.Optional;
import javafx.beans.property.Property;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The list of topics beside the chosen topic's page. */
final class HelpView extends BorderPane {

    private static final double LIST_WIDTH = 210;

    private final VBox page = withId("help-page", styled(new VBox(), "help-page"));
    private final ScrollPane scroller = scrolling(page);

    HelpView(Property<HelpTopic> topic, ViewContext context) {
        ListView<HelpTopic> topics =
                withId("help-topics", new ListView<>(FXCollections.observableArrayList(HelpTopic.values())));
        topics.setAccessibleText(context.text("help.topics"));
        topics.setCellFactory(TextFieldListCell.forListView(displaying(each -> context.text(each.label()))));
        topics.getSelectionModel()
                .selectedItemProperty()
                .subscribe(chosen -> Optional.ofNullable(chosen).ifPresent(topic::setValue));
        keepWidth(topics, LIST_WIDTH);
        scroller.setFocusTraversable(true);

        getStylesheets().add(stylesheet("help.css"));
        setLeft(topics);
        setCenter(scroller);
        context.watch(topic, shown -> {
            topics.getSelectionModel().select(shown);
            show(shown, context);
        });
    }

    /** Focuses the page, so that the arrow keys and Page Down scroll it. */
    @Override
    public void requestFocus() {
        scroller.requestFocus();
    }

    private void show(HelpTopic topic, ViewContext context) {
        page.getChildren().setAll(withId("help-title", heading(context.text(topic.label()))));
        HelpTopicText.read(topic, context.texts())
                .blocks()
                .forEach(block -> page.getChildren().add(draw(block)));
        scroller.setVvalue(0);
    }

    private static Node draw(HelpTopicText.Block block) {
        TextFlow flow = new TextFlow();
        for (HelpTopicText.Run run : block.runs()) {
            flow.getChildren().add(styled(new Text(run.text()), run.key().isPresent() ? "quoted" : "plain"));
        }
        flow.setMinHeight(USE_PREF_SIZE);

        return switch (block.style()) {
            case HEADING -> styled(flow, "help-heading");
            case LIST_ITEM -> styled(new HBox(label("•"), growing(flow)), "help-item");
            case PARAGRAPH -> flow;
        };
    }
}
