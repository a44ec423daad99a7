package pl.tariffworkbench.ui.shell;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.StatusBar;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.Jobs;

/** The status bar: the newest running job, with its progress and Cancel, or else the last announcement. */
final class StatusLine extends StackPane {

    StatusLine(ViewContext context) {
        Jobs jobs = context.desktop().jobs();
        getStyleClass().add("status-line");
        // The bar is made when there is first something to say, so that ControlsFX does not load at start-up.
        Runnable showWhenNeeded = () -> {
            if (getChildren().isEmpty()
                    && (jobs.announcement().getValue().isPresent()
                            || !jobs.running().isEmpty())) {
                Bar.addTo(this, jobs, context);
            }
        };
        context.watch(jobs.announcement(), announcement -> showWhenNeeded.run());
        context.watchList(jobs.running(), running -> showWhenNeeded.run());
    }

    private static final class Bar extends StatusBar {

        private static final double LEAST_PROGRESS = 0.04;

        static void addTo(StackPane line, Jobs jobs, ViewContext context) {
            Bar bar = withId("status", new Bar());
            bar.setFocusTraversable(false);
            line.getChildren().add(bar);
            context.watch(jobs.announcement(), announcement -> bar.show(jobs, context));
            context.watchList(jobs.running(), running -> bar.show(jobs, context));
        }

        private void show(Jobs jobs, ViewContext context) {
            List<Jobs.Job> running = jobs.running();
            if (running.isEmpty()) {
                setText(context.textOrEmpty(jobs.announcement().getValue()));
                progressProperty().unbind();
                setProgress(0);
                getRightItems().clear();
            } else {
                Jobs.Job job = Lists.last(running);
                setText(context.text(job.title()));
                // An indeterminate bar would be painted at every pulse, and take a core from the job.
                progressProperty().bind(Bindings.max(job.fraction(), LEAST_PROGRESS));
                String cancel = context.text("shell.cancel");
                getRightItems().setAll(button("cancel-job", cancel, job::cancel, Styles.SMALL, Styles.FLAT));
            }
        }
    }
}
