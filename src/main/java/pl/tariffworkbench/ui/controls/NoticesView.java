package pl.tariffworkbench.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Readings, assumptions and validity, said calmly. It takes no room while there are none. */
public final class NoticesView extends VBox {

    private final Texts texts;
    private List<Notice> shown = List.of();

    public NoticesView(ViewContext context) {
        this.texts = context.texts();
        getStyleClass().add("notices");
        Nodes.setShown(this, false);
    }

    /** Shows each notice of the items once. */
    public void show(List<Settlement> settlements) {
        List<Notice> notices = settlements.stream()
                .flatMap(settlement -> settlement.outcome().notices().stream())
                .distinct()
                .toList();
        if (!notices.equals(shown)) {
            shown = notices;
            getChildren().setAll(notices.stream().map(this::draw).toList());
            Nodes.setShown(this, !notices.isEmpty());
        }
    }

    private Node draw(Notice notice) {
        TextFlow flow = new TextFlow(
                Nodes.styled(
                        new Text(texts.of(notice.type().label()) + ": "),
                        Styles.TEXT_SMALL,
                        Styles.TEXT_BOLD,
                        "notice-text"),
                Nodes.styled(
                        new Text(texts.cited(notice.message(), notice.clause())), Styles.TEXT_SMALL, "notice-text"));
        flow.setMinHeight(USE_PREF_SIZE);
        return flow;
    }
}
