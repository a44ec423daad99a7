package pl.tariffworkbench.ui.quote.shared;

import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.layout.VBox;

/** A list of warnings for the seller, a line each. It takes no room while it is empty. */
public final class SellerCautionsView extends VBox {

    public SellerCautionsView(String id) {
        setId(id);
        getStyleClass().add("cautions");
        show(List.of());
    }

    public void show(List<String> cautions) {
        getChildren()
                .setAll(cautions.stream()
                        .map(caution -> paragraph(caution, Styles.TEXT_SMALL))
                        .toList());
        setShown(this, !cautions.isEmpty());
    }
}
