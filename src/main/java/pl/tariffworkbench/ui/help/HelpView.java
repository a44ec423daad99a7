package pl.tariffworkbench.ui.help;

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
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The list of topics beside the chosen topic's page. */
final class HelpView extends BorderPane {

    private static final double LIST_WIDTH = 210;

    private final VBox page = NodeFactory.withId("help-page", NodeFactory.styled(new VBox(), "help-page"));
    private final ScrollPane scroller = NodeFactory.scrolling(page);

    HelpView(Property<HelpTopic> topic, ViewContext context) {
        ListView<HelpTopic> topics = NodeFactory.withId(
                "help-topics", new ListView<>(FXCollections.observableArrayList(HelpTopic.values())));
        topics.setAccessibleText(context.text("help.topics"));
        topics.setCellFactory(
                TextFieldListCell.forListView(NodeFactory.displaying(each -> context.text(each.label()))));
        topics.getSelectionModel()
                .selectedItemProperty()
                .subscribe(chosen -> Optional.ofNullable(chosen).ifPresent(topic::setValue));
        NodeFactory.keepWidth(topics, LIST_WIDTH);
        scroller.setFocusTraversable(true);

        getStylesheets().add(NodeFactory.stylesheet("help.css"));
        setLeft(topics);
        setCenter(scroller);
        context.watch(topic, shown -> {
            topics.getSelectionModel().select(shown);
            show(shown, context);
        });
    }

    /** So that the arrows and Page Down scroll the page. */
    @Override
    public void requestFocus() {
        scroller.requestFocus();
    }

    private void show(HelpTopic topic, ViewContext context) {
        page.getChildren().setAll(NodeFactory.withId("help-title", NodeFactory.heading(context.text(topic.label()))));
        HelpPage.read(topic, context.texts())
                .blocks()
                .forEach(block -> page.getChildren().add(draw(block)));
        scroller.setVvalue(0);
    }

    private static Node draw(HelpPage.Block block) {
        TextFlow flow = new TextFlow();
        for (HelpPage.Run run : block.runs()) {
            flow.getChildren()
                    .add(NodeFactory.styled(new Text(run.text()), run.key().isPresent() ? "quoted" : "plain"));
        }
        flow.setMinHeight(USE_PREF_SIZE);

        return switch (block.style()) {
            case HEADING -> NodeFactory.styled(flow, "help-heading");
            case LIST_ITEM ->
                NodeFactory.styled(new HBox(NodeFactory.label("•"), NodeFactory.growing(flow)), "help-item");
            case PARAGRAPH -> flow;
        };
    }
}
