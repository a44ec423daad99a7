package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.captionFor;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.shrinkable;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;
import static pl.tariffworkbench.ui.learn.TariffTableExcerptView.ALL_ROWS;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.analysis.learn.LessonStepTariffCell;
import pl.tariffworkbench.analysis.learn.exercise.AnswerFeedback;
import pl.tariffworkbench.analysis.learn.exercise.Exercise;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.OutcomeList;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The exercises tab: the set's controls, its list, and one exercise with its tariff tables or its solution. */
final class ExercisesPage extends BorderPane {

    private final ExercisesViewModel model;
    private final ViewContext context;

    private final TextField answer = withId("answer", styled(new TextField(), "answer-input"));
    private final StackPane reference = growing(shrinkable(new StackPane()));

    /** What the lower part shows: an exercise's tables or its solution. It is not rebuilt while the user types. */
    private record Reference(Exercise exercise, boolean solution) {}

    ExercisesPage(ExercisesViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;

        getStyleClass().add("exercises");

        reference.setPrefHeight(0);
        VBox main = shrinkable(column(question(), answerRow(), feedback(), reference));
        BorderPane.setMargin(main, new Insets(0, 0, 0, 20));
        setTop(new ExerciseSetBar(model, context));
        setLeft(new ExerciseAttemptList(model, answer::requestFocus, context));
        setCenter(main);
        context.watch(
                model.current().map(attempt -> new Reference(attempt.exercise(), attempt.solutionShown())),
                this::showReference);
    }

    private Node question() {
        Label question = withId("question", paragraph("", "story"));
        context.watch(model.current(), attempt -> question.setText(model.question()));
        return question;
    }

    private Node answerRow() {
        Label caption = captionFor(answer, context.text("exercise.answer"));
        answer.setOnAction(event -> model.check());
        context.link(answer.textProperty(), model.answer());
        Label unit = label("", Styles.TEXT_MUTED);
        Runnable checkAndReturn = () -> {
            model.check();
            answer.requestFocus();
        };
        Button check = button("check", "", checkAndReturn, Styles.ACCENT);
        Button solution = button("solution", "", model::toggleSolution, Styles.FLAT);
        context.watch(model.current(), attempt -> {
            Exercise exercise = attempt.exercise();
            unit.setText(context.texts().unit(exercise.unit()));
            answer.setPromptText(context.text(
                    "exercise.prompt." + exercise.answerSpec().kind().code()));
            check.setText(context.text(attempt.isSolved() ? "exercise.next" : "exercise.check"));
            solution.setText(
                    context.text(attempt.solutionShown() ? "exercise.solution.hide" : "exercise.solution.show"));
        });
        return row(caption, answer, unit, check, solution);
    }

    private Node feedback() {
        Label label = withId("verdict", paragraph("", "verdict"));
        context.watchAll(List.of(model.current(), model.answerProblem()), () -> {
            ExerciseAttempt attempt = model.current().getValue();
            Optional<Message> comment =
                    model.answerProblem().getValue().or(() -> attempt.feedback().map(AnswerFeedback::comment));
            label.setText(context.textOrEmpty(comment));
            label.setGraphic(new FontIcon(attempt.isSolved() ? Feather.CHECK_CIRCLE : Feather.ALERT_CIRCLE));
            label.pseudoClassStateChanged(Styles.STATE_SUCCESS, attempt.isSolved());
            label.setVisible(comment.isPresent());
            answer.setAccessibleHelp(label.getText());
        });
        return label;
    }

    private void showReference(Reference shown) {
        reference.getChildren().setAll(shown.solution() ? solution(shown.exercise()) : tables(shown.exercise()));
    }

    private Node tables(Exercise exercise) {
        FlowPane all = styled(new FlowPane(), "whole-tables");
        all.setRowValignment(VPos.TOP);
        for (List<LessonStepTariffCell> cells : LessonStepTariffCell.byTable(exercise.cells())) {
            all.getChildren().add(new TariffTableExcerptView(cells, ALL_ROWS, false, context.texts()));
        }
        // The tables hold nothing that takes the focus, so the keyboard scrolls the pane itself.
        ScrollPane pane = scrolling(all);
        pane.setFocusTraversable(true);
        pane.setAccessibleText(context.text("exercise.tables"));
        return pane;
    }

    private Node solution(Exercise exercise) {
        Outcome.Settled outcome = exercise.example().outcome();
        OutcomeList working = new OutcomeList(item -> "", List.of(), context);
        working.show(List.of(new Settlement(exercise.example().item(), outcome)));
        // An answer in words is read from the top. A computed one is one finding among many, so it is selected and
        // unfolded.
        if (exercise.reasoning().isEmpty()) {
            exercise.findingAsked().map(outcome.findings()::indexOf).ifPresent(row -> {
                working.getSelectionModel().select(row);
                working.scrollTo(row);
            });
        }
        Label result = subheading(
                context.text("core.place.problem", Message.of("exercise.answer"), exercise.inWords(exercise.answer())));
        return withId("solution-view", new VBox(6, result, growing(working)));
    }
}
