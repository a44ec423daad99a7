package pl.tariffworkbench.ui.quote.shared;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.controls.NodeFactory;

/** What the seller should know, a line each. It takes no room while there is nothing. */
public final class SellerCautionsView extends VBox {

    public SellerCautionsView(String id) {
        setId(id);
        getStyleClass().add("cautions");
        show(List.of());
    }

    public void show(List<String> cautions) {
        getChildren()
                .setAll(cautions.stream()
                        .map(caution -> NodeFactory.paragraph(caution, Styles.TEXT_SMALL))
                        .toList());
        NodeFactory.setShown(this, !cautions.isEmpty());
    }
}
