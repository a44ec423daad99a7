package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * Lists notices in two groups, each headed by its count, with those that affect the amount first. It takes no room
 * while there are none.
 */
public final class NoticesView extends VBox {

    private final ViewContext context;
    private final Group affecting = new Group("affecting", "controls.notices.affecting");
    private final Group others = new Group("others", "controls.notices.others");

    public NoticesView(ViewContext context) {
        this.context = context;
        getStyleClass().add("notices");
        getChildren().addAll(affecting, others);
        setShown(this, false);
    }

    public void show(List<Settlement> settlements) {
        show(NoticesByEffect.of(settlements));
    }

    public void show(NoticesByEffect notices) {
        affecting.show(notices.affectingAmount());
        others.show(notices.others());
        setShown(this, notices.count() > 0);
    }

    private final class Group extends VBox {

        private final String headingKey;
        private final Label heading = paragraph("", Styles.TEXT_BOLD, Styles.TEXT_SMALL);
        private final ReusedNodes<Row> rows = new ReusedNodes<>(this, position -> new Row());

        Group(String styleClass, String headingKey) {
            this.headingKey = headingKey;
            getStyleClass().addAll("notice-group", styleClass);
            getChildren().add(heading);
        }

        /** Rows are reused, since a notice may quote a number that is being typed. */
        void show(List<NoticesByEffect.Entry> entries) {
            rows.show(entries, Row::show);
            heading.setText(context.text(headingKey, entries.size()));
            setShown(this, !entries.isEmpty());
        }
    }

    private final class Row extends TextFlow {

        private final Text type = styled(new Text(), Styles.TEXT_SMALL, Styles.TEXT_BOLD, "notice-text");
        private final Text message = styled(new Text(), Styles.TEXT_SMALL, "notice-text");
        private final ClauseLink clause = new ClauseLink(context).reachableByKeyboard();

        Row() {
            getChildren().addAll(type, message, clause);
            setMinHeight(USE_PREF_SIZE);
        }

        void show(NoticesByEffect.Entry entry) {
            Notice notice = entry.notice();
            type.setText(context.text(notice.type().label()) + ": ");
            message.setText(context.text(notice.message()) + " ");
            clause.show(notice.clause(), entry.version());
        }
    }
}
