package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.analysis.learn.exercise.ExerciseSetSpec;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The controls that choose a set of exercises, and export its worksheet or answer key. */
final class ExerciseSetBar extends VBox {

    private static final double SEED_WIDTH = 100;

    private final ExercisesViewModel model;
    private final ViewContext context;
    private final TextField seed = withId("seed", new TextField());

    ExerciseSetBar(ExercisesViewModel model, ViewContext context) {
        super(4);
        this.model = model;
        this.context = context;
        Button worksheet = button(
                "export-worksheet", context.text("exercise.sheet.worksheet"), Feather.DOWNLOAD, model::exportWorksheet);
        Button key = button("export-key", context.text("exercise.sheet.key"), Feather.DOWNLOAD, model::exportKey);
        HBox row = row(seedField(), topicField(), countField(), spacer(), worksheet, key);
        row.setAlignment(Pos.BOTTOM_LEFT);
        getStyleClass().add("lesson-top");
        getChildren().addAll(row, seedHint());
    }

    private Node seedField() {
        keepWidth(seed, SEED_WIDTH);
        context.link(seed.textProperty(), model.seed());
        Button draw = iconButton("draw-seed", context.text("exercise.seed.draw"), Feather.SHUFFLE, model::drawSeed);
        return new LabelledControl(context.text("exercise.seed"), seed, new HBox(4, seed, draw));
    }

    /** The seed's hint or problem. It goes under the whole row, since it is much wider than the field. */
    private Node seedHint() {
        Label hint = withId("seed-hint", hint(""));
        context.watch(model.seedProblem(), problem -> {
            hint.setText(context.text(problem.orElse(Message.of("exercise.seed.hint"))));
            hint.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent());
            seed.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent());
        });
        return hint;
    }

    private Node topicField() {
        List<Optional<ExerciseTopic>> topics = DropDown.noneOr(List.of(ExerciseTopic.values()));
        DropDown<Optional<ExerciseTopic>> picker =
                new DropDown<>(topic -> context.text(ExerciseSetSpec.labelOf(topic)), model::chooseTopic);
        context.watch(model.set(), set -> picker.show(topics, set.topic()));
        return new LabelledControl(context.text("exercise.about"), withId("topic", picker));
    }

    private Node countField() {
        DropDown<Integer> picker = new DropDown<>(String::valueOf, model::chooseCount);
        context.watch(model.set(), set -> picker.show(ExercisesViewModel.COUNTS, set.count()));
        return new LabelledControl(context.text("exercise.count"), withId("count", picker));
    }
}
