package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.analysis.learn.exercise.Exercise;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.ui.controls.CellFactories;
import pl.tariffworkbench.ui.controls.KeyActions;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Lists the exercises of a set, each marked as right, wrong or not tried, with the score below. */
final class ExerciseAttemptList extends VBox {

    private static final double WIDTH = 280;

    private final ExercisesViewModel model;
    private final ViewContext context;
    private final ListView<ExerciseAttempt> list = withId("exercise-list", styled(new ListView<>(), Styles.DENSE));
    private final Label score = withId("score", label("", Styles.TEXT_MUTED));
    private boolean refreshing;

    /**
     * A click or Enter runs {@code toAnswer}, which focuses the answer field. The arrow keys only change the selection.
     */
    ExerciseAttemptList(ExercisesViewModel model, Runnable toAnswer, ViewContext context) {
        super(6);
        this.model = model;
        this.context = context;
        list.setAccessibleText(context.text("learn.page.exercises"));
        CellFactories.draw(list, (cell, attempt) -> {
            Exercise exercise = attempt.exercise();
            cell.setText(context.text(
                    "learn.lesson.numbered", exercise.number(), exercise.topic().label()));
            cell.setGraphic(markOf(attempt));
        });
        list.setOnMouseClicked(event -> toAnswer.run());
        KeyActions.onPress(list, KeyCode.ENTER, toAnswer);
        context.watchAll(List.of(model.attempts(), model.current()), this::refresh);
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (!refreshing && index.intValue() >= 0) {
                // The list cannot be changed while it reports a change of its own.
                Platform.runLater(() -> model.select(index.intValue() + 1));
            }
        });
        getChildren().addAll(growing(list), score);
        keepWidth(this, WIDTH);
    }

    private void refresh() {
        List<ExerciseAttempt> attempts = model.attempts().getValue();
        int index = model.current().getValue().exercise().number() - 1;
        boolean movedOn = index != list.getSelectionModel().getSelectedIndex();
        refreshing = true;
        if (list.getItems().size() == attempts.size()) {
            IntStream.range(0, attempts.size()).forEach(i -> list.getItems().set(i, attempts.get(i)));
        } else {
            list.getItems().setAll(attempts);
        }
        list.getSelectionModel().select(index);
        refreshing = false;
        if (movedOn) {
            list.scrollTo(Math.max(0, index - 2));
        }
        score.setText(
                context.text("exercise.score", Lists.count(attempts, ExerciseAttempt::isSolved), attempts.size()));
    }

    private static FontIcon markOf(ExerciseAttempt attempt) {
        if (attempt.feedback().isEmpty()) {
            return new FontIcon(Feather.CIRCLE);
        }
        return attempt.isSolved()
                ? styled(new FontIcon(Feather.CHECK_CIRCLE), "right")
                : styled(new FontIcon(Feather.X_CIRCLE), "wrong");
    }
}
