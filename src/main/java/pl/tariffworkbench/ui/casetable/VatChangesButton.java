package pl.tariffworkbench.ui.casetable;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.controls.PopOvers;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The button that shows how many changes of the VAT rate the case has, and opens a grid to edit them. */
final class VatChangesButton {

    private static final double WIDTH = 380;
    private static final double GRID_HEIGHT = 200;

    private VatChangesButton() {}

    static Button create(CaseViewModel model, ViewContext context) {
        Button button = iconButton("case-vat-changes", context.text("version.vat.changes"), Feather.CALENDAR, () -> {});
        context.watch(model.details().vat(), vat -> {
            button.setText(
                    vat.changes().isEmpty() ? "" : String.valueOf(vat.changes().size()));
            button.setContentDisplay(ContentDisplay.LEFT);
        });
        button.getStyleClass().remove(Styles.BUTTON_ICON);
        button.setOnAction(event -> open(button, model.vatChanges(), context));
        return button;
    }

    private static void open(Button owner, GridViewModel changes, ViewContext context) {
        ViewContext child = context.child();
        GridView grid = withId("vat-changes", new GridView(context.text("version.vat.changes"), changes, child));
        grid.setPrefHeight(GRID_HEIGHT);

        VBox panel = column(
                subheading(context.text("version.vat.changes")), hint(context.text("version.vat.changes.help")), grid);
        panel.setPadding(new Insets(GAP));
        keepWidth(panel, WIDTH);
        PopOvers.showUnder(owner, panel).setOnHidden(event -> {
            changes.commit();
            changes.cancel();
            child.end();
        });
        grid.requestFocus();
    }
}
