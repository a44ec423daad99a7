package pl.tariffworkbench.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.Jobs;

/** Work under way, with its progress and Cancel; otherwise the last thing done. */
final class StatusLine extends HBox {

    StatusLine(Jobs jobs, ViewContext context) {
        getStyleClass().add("status-line");
        Label news = Nodes.withId("status", Nodes.styled(new Label(), Styles.TEXT_SMALL, Styles.TEXT_MUTED));
        context.watch(
                jobs.news(), latest -> news.setText(latest.map(context::text).orElse("")));

        context.watchList(jobs.running(), running -> {
            getChildren().setAll(news, Nodes.spacer());
            running.forEach(job -> getChildren().add(progressOf(job, context)));
        });
    }

    private static Node progressOf(Jobs.Job job, ViewContext context) {
        ProgressBar bar = Nodes.styled(new ProgressBar(), Styles.SMALL);
        bar.progressProperty().bind(job.fraction());
        return Nodes.row(
                Nodes.label(context.text(job.title()), Styles.TEXT_SMALL),
                bar,
                Nodes.button("cancel-job", context.text("shell.cancel"), job::cancel, Styles.SMALL, Styles.FLAT));
    }
}
