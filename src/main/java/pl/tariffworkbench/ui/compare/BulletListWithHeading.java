package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A heading over a list of sentences. It takes no room while there are none. */
final class BulletListWithHeading extends VBox {

    private final ViewContext context;
    private final Label heading;

    BulletListWithHeading(String id, String headingKey, ViewContext context) {
        this.context = context;
        this.heading = label(context.text(headingKey), Styles.TITLE_4);
        setId(id);
        getStyleClass().add("sentences");
    }

    void show(List<Message> sentences) {
        getChildren().setAll(heading);
        for (Message sentence : sentences) {
            getChildren().add(new HBox(label("•", "bullet"), paragraph(context.text(sentence))));
        }
        setShown(this, !sentences.isEmpty());
    }
}
