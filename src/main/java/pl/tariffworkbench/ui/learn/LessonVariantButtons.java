package pl.tariffworkbench.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import pl.tariffworkbench.analysis.learn.LessonVariant;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A button for a lesson's own inputs, and one for each of its ready-made variants. */
final class LessonVariantButtons extends FlowPane {

    private final LessonViewModel lesson;
    private final boolean numbered;
    private final ViewContext context;
    private List<Optional<LessonVariant>> offered = List.of();

    private LessonVariantButtons(LessonViewModel lesson, boolean numbered, ViewContext context) {
        this.lesson = lesson;
        this.numbered = numbered;
        this.context = context;
        getStyleClass().add("variants");
        context.watch(lesson.slide(), slide -> show(slide.calculated().lesson().variants()));
    }

    static LessonVariantButtons plain(LessonViewModel lesson, ViewContext context) {
        return new LessonVariantButtons(lesson, false, context);
    }

    /** For the presenter. Each button shows the digit key that chooses it, and takes no focus. */
    static LessonVariantButtons numbered(LessonViewModel lesson, ViewContext context) {
        return new LessonVariantButtons(lesson, true, context);
    }

    private void show(List<LessonVariant> variants) {
        List<Optional<LessonVariant>> choices = DropDown.noneOr(variants);
        if (!choices.equals(offered)) {
            offered = choices;
            getChildren().clear();
            IntStream.range(0, choices.size()).mapToObj(this::button).forEach(getChildren()::add);
        }
        for (int i = 0; i < offered.size(); i++) {
            getChildren().get(i).pseudoClassStateChanged(NodeFactory.SELECTED, lesson.isChosen(offered.get(i)));
        }
    }

    private Button button(int number) {
        Optional<LessonVariant> variant = offered.get(number);
        String title = variant.map(found -> context.text(found.title())).orElse(context.text("learn.variant.own"));
        String text = numbered ? number + "  " + title : title;
        Button button =
                NodeFactory.button("variant-" + number, text, () -> lesson.choose(variant), Styles.SMALL, "variant");
        button.setFocusTraversable(!numbered);
        return button;
    }
}
