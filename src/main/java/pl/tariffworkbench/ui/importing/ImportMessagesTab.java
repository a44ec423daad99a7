package pl.tariffworkbench.ui.importing;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.Tab;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.CellFactories;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A tab that lists an import's problems or notes, counts them in its title, and copies them. */
final class ImportMessagesTab extends Tab {

    private final String titleKey;
    private final ViewContext context;
    private final ListView<Message> list;
    private final Button copy;

    ImportMessagesTab(String id, String titleKey, ViewContext context) {
        this.titleKey = titleKey;
        this.context = context;
        list = withId(id, styled(growing(new ListView<>()), "findings"));
        list.setPlaceholder(label(context.text("import.nothingToReport"), Styles.TEXT_MUTED));
        CellFactories.draw(list, (cell, message) -> {
            cell.setWrapText(true);
            cell.setText(context.text(message));
        });
        copy = button(id + "-copy", context.text("import.copyList"), Feather.COPY, this::copyAll, Styles.SMALL);
        setContent(styled(column(list, copy), "tab-page"));
        show(List.of());
    }

    void show(List<Message> messages) {
        list.getItems().setAll(messages);
        copy.setDisable(messages.isEmpty());
        setText(context.text(titleKey, messages.size()));
        list.setAccessibleText(getText());
    }

    private void copyAll() {
        context.desktop().clipboard().copy(context.texts().join("\n", list.getItems()));
    }
}
