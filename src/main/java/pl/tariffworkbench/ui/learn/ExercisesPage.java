package pl.tariffworkbench.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.analysis.learn.CitedCell;
import pl.tariffworkbench.analysis.learn.Topic;
import pl.tariffworkbench.analysis.learn.exercise.Exercise;
import pl.tariffworkbench.analysis.learn.exercise.Verdict;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.OutcomeList;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.controls.ViewContext;

/** The set above, its list beside, and one exercise with its tariff tables or its solution. */
final class ExercisesPage extends BorderPane {
    private static final double LIST_WIDTH = 270;

    private final ExercisesViewModel model;
    private final ViewContext context;
    private final Texts texts;
    private final TextField answer = Nodes.withId("answer", Nodes.styled(new TextField(), "answer-input"));
    private final StackPane reference = Nodes.growing(new StackPane());

    /** What the lower part shows. Typing changes neither. */
    private record Reference(Exercise exercise, boolean solution) {}

    ExercisesPage(ExercisesViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        this.texts = context.texts();
        getStyleClass().add("exercises");
        reference.setMinSize(0, 0);
        reference.setPrefHeight(0);
        VBox main = Nodes.column(question(), answerRow(), verdict(), reference);
        main.setMinSize(0, 0);
        BorderPane.setMargin(main, new Insets(0, 0, 0, 20));
        setTop(header());
        setLeft(list());
        setCenter(main);
        context.watch(
                model.current().map(attempt -> new Reference(attempt.exercise(), attempt.solutionShown())),
                this::showReference);
    }

    private Node header() {
        TextField seed = Nodes.withId("seed", new TextField());
        Nodes.keepWidth(seed, 100);
        context.link(seed.textProperty(), model.seed());
        Button draw =
                Nodes.iconButton("draw-seed", context.text("exercise.seed.draw"), Feather.SHUFFLE, model::drawSeed);
        FormField seedField = new FormField(context.text("exercise.seed"), seed, new HBox(4, seed, draw));

        Picker<Optional<Topic>> topic = Nodes.withId(
                "topic",
                new Picker<>(
                        chosen -> context.text(chosen.map(Topic::label).orElse(Message.of("exercise.allTopics"))),
                        model::chooseTopic));
        Picker<Integer> count = Nodes.withId("count", new Picker<>(String::valueOf, model::chooseCount));
        List<Optional<Topic>> topics = Stream.concat(
                        Stream.of(Optional.<Topic>empty()),
                        Stream.of(Topic.values()).map(Optional::of))
                .toList();
        context.watch(model.set(), set -> {
            topic.show(topics, set.topic());
            count.show(ExercisesViewModel.COUNTS, set.count());
        });

        Label hint = Nodes.withId("seed-hint", Nodes.hint(""));
        context.watch(model.seedProblem(), problem -> {
            hint.setText(context.text(problem.orElse(Message.of("exercise.seed.hint"))));
            hint.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent());
            seed.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent());
        });
        HBox row = Nodes.row(
                seedField,
                new FormField(context.text("exercise.about"), topic),
                new FormField(context.text("exercise.count"), count),
                Nodes.spacer(),
                Nodes.button(
                        "export-worksheet",
                        context.text("exercise.sheet.worksheet"),
                        Feather.DOWNLOAD,
                        model::exportWorksheet),
                Nodes.button("export-key", context.text("exercise.sheet.key"), Feather.DOWNLOAD, model::exportKey));
        row.setAlignment(Pos.BOTTOM_LEFT);
        return Nodes.styled(new VBox(4, row, hint), "lesson-top");
    }

    private Node list() {
        ListView<Attempt> list =
                Nodes.withId("exercise-list", Nodes.growing(Nodes.styled(new ListView<>(), Styles.DENSE)));
        list.setAccessibleText(context.text("learn.page.exercises"));
        list.setCellFactory(view -> new AttemptCell());
        list.setOnMouseClicked(event -> answer.requestFocus());
        Label score = Nodes.withId("score", Nodes.label("", Styles.TEXT_MUTED));
        BooleanProperty showing = new SimpleBooleanProperty();
        Runnable refresh = () -> {
            List<Attempt> attempts = model.attempts().getValue();
            showing.set(true);
            if (list.getItems().size() == attempts.size()) {
                IntStream.range(0, attempts.size()).forEach(i -> list.getItems().set(i, attempts.get(i)));
            } else {
                list.getItems().setAll(attempts);
            }
            list.getSelectionModel()
                    .select(model.current().getValue().exercise().number() - 1);
            showing.set(false);
            score.setText(context.text(
                    "exercise.score",
                    attempts.stream().filter(Attempt::isSolved).count(),
                    attempts.size()));
        };
        context.watch(model.attempts(), attempts -> refresh.run());
        context.watch(model.current(), current -> refresh.run());
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (!showing.get() && index.intValue() >= 0) {
                // The list cannot be changed while it reports a change of its own.
                Platform.runLater(() -> model.select(index.intValue() + 1));
            }
        });
        VBox side = new VBox(6, list, score);
        Nodes.keepWidth(side, LIST_WIDTH);
        return side;
    }

    private Node question() {
        Label question = Nodes.withId("question", Nodes.paragraph("", "story"));
        context.watch(model.current(), attempt -> question.setText(model.question()));
        return question;
    }

    private Node answerRow() {
        Label caption = Nodes.label(context.text("exercise.answer"), "field-label");
        caption.setLabelFor(answer);
        answer.setAccessibleText(caption.getText());
        answer.setOnAction(event -> model.check());
        context.link(answer.textProperty(), model.answer());
        Label unit = Nodes.label("", Styles.TEXT_MUTED);
        Button check = Nodes.button(
                "check",
                "",
                () -> {
                    model.check();
                    answer.requestFocus();
                },
                Styles.ACCENT);
        Button solution = Nodes.button("solution", "", model::toggleSolution, Styles.FLAT);
        context.watch(model.current(), attempt -> {
            Exercise exercise = attempt.exercise();
            unit.setText(texts.unit(exercise.unit()));
            answer.setPromptText(
                    context.text("exercise.prompt." + exercise.asked().kind().code()));
            check.setText(context.text(attempt.isSolved() ? "exercise.next" : "exercise.check"));
            solution.setText(
                    context.text(attempt.solutionShown() ? "exercise.solution.hide" : "exercise.solution.show"));
        });
        return Nodes.row(caption, answer, unit, check, solution);
    }

    private Node verdict() {
        Label label = Nodes.withId("verdict", Nodes.paragraph("", "verdict"));
        Runnable refresh = () -> {
            Attempt attempt = model.current().getValue();
            Optional<Message> comment =
                    model.answerProblem().getValue().or(() -> attempt.verdict().map(Verdict::comment));
            label.setText(comment.map(context::text).orElse(""));
            label.setGraphic(new FontIcon(attempt.isSolved() ? Feather.CHECK_CIRCLE : Feather.ALERT_CIRCLE));
            label.pseudoClassStateChanged(Styles.STATE_SUCCESS, attempt.isSolved());
            label.setVisible(comment.isPresent());
            answer.setAccessibleHelp(label.getText());
        };
        context.watch(model.current(), attempt -> refresh.run());
        context.watch(model.answerProblem(), problem -> refresh.run());
        return label;
    }

    private void showReference(Reference shown) {
        Exercise exercise = shown.exercise();
        List<List<CitedCell>> tables = TariffExcerpt.byTable(exercise.cells());
        if (!shown.solution()) {
            FlowPane all = Nodes.styled(new FlowPane(), "whole-tables");
            all.setRowValignment(VPos.TOP);
            tables.forEach(
                    cells -> all.getChildren().add(new TariffExcerpt(cells, TariffExcerpt.ALL_ROWS, false, texts)));
            reference.getChildren().setAll(Nodes.scrolling(all));
            return;
        }
        OutcomeList working = new OutcomeList(item -> "", List.of(), context);
        List<Settlement> settled = List.of(
                new Settlement(exercise.example().item(), exercise.example().outcome()));
        working.show(settled);
        List<Step> workings = exercise.example().outcome().findings().stream()
                .map(Finding::working)
                .collect(Collectors.toCollection(ArrayList::new));
        exercise.example()
                .symbol(exercise.asked().name())
                .map(workings::indexOf)
                .ifPresent(row -> {
                    working.getSelectionModel().select(row);
                    working.scrollTo(row);
                });
        Label result = Nodes.subheading(
                context.text("core.place.problem", Message.of("exercise.answer"), exercise.inWords(exercise.answer())));
        reference.getChildren().setAll(Nodes.withId("solution-view", new VBox(6, result, Nodes.growing(working))));
    }

    private final class AttemptCell extends ListCell<Attempt> {
        @Override
        protected void updateItem(@Nullable Attempt attempt, boolean empty) {
            super.updateItem(attempt, empty);
            if (attempt == null || empty) {
                setText(null);
                setGraphic(null);
                return;
            }
            setText(context.text(
                    "learn.lesson.numbered",
                    attempt.exercise().number(),
                    attempt.exercise().topic().label()));
            FontIcon mark = new FontIcon(
                    attempt.isSolved()
                            ? Feather.CHECK_CIRCLE
                            : attempt.verdict().isPresent() ? Feather.X_CIRCLE : Feather.CIRCLE);
            setGraphic(attempt.verdict().isEmpty() ? mark : Nodes.styled(mark, attempt.isSolved() ? "right" : "wrong"));
        }
    }
}
