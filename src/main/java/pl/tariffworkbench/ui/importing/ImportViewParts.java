package pl.tariffworkbench.ui.importing;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import pl.tariffworkbench.ui.controls.CellFactories;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Makes the nodes that the portfolio and meter import views share. */
final class ImportViewParts {

    private ImportViewParts() {}

    /** The bottom bar: a progress indicator and a status, then Cancel and the actions. */
    static Node footer(
            ObservableValue<Boolean> busy, Node status, Runnable close, ViewContext context, Button... actions) {
        ProgressIndicator working = new ProgressIndicator();
        working.setAccessibleText(context.text("import.status.reading"));
        context.watch(busy, shown -> setShown(working, shown));
        Button cancel = button("import-cancel", context.text("shell.cancel"), close);
        cancel.setCancelButton(true);
        HBox footer = styled(row(working, status, spacer(), cancel), "import-footer");
        footer.getChildren().addAll(actions);
        return footer;
    }

    /** A table of a preview, in which the rows that need attention are tinted. */
    static <R> TableView<R> previewTable(String id, Predicate<R> needsAttention) {
        TableView<R> table = withId(id, styled(new TableView<>(), Styles.DENSE, "import-table"));
        CellFactories.markRows(table, Styles.STATE_WARNING, needsAttention);
        return table;
    }

    static TabPane previewTabs(Tab... pages) {
        TabPane tabs = growing(new TabPane(pages));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        return tabs;
    }

    static Label title(ImportFileAndPreview<?> source) {
        return paragraph(source.name(), Styles.TITLE_4);
    }
}
