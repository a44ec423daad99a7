package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.shrinkable;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.PopOvers;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The Lessons page: the list of lessons above, the inputs beside, and the slide with its buttons. */
final class LessonsPage extends BorderPane {

    private final LearnViewModel learn;
    private final LessonListViewModel lessonList;
    private final LessonViewModel lesson;
    private final ViewContext context;

    LessonsPage(LearnViewModel learn, ViewContext context) {
        this.learn = learn;
        this.lessonList = learn.lessonList();
        this.lesson = lessonList.lesson();
        this.context = context;
        getStyleClass().add("lessons");

        Node version = new LessonVersionPicker(lessonList.version(), context);
        ScrollPane inputs =
                LessonInputsPanel.create(lesson, context, version, LessonVariantButtons.plain(lesson, context));
        BorderPane.setMargin(inputs, new Insets(0, GAP, 0, 0));
        VBox main = shrinkable(new VBox(8, stage(), new LessonNoteEditor(lessonList, context), stepBar()));

        // The keyboard's focus goes round in this order.
        setTop(styled(header(), "lesson-top"));
        setLeft(inputs);
        setCenter(main);
    }

    void present() {
        if (lessonList.saveNote()) {
            new PresenterWindow(lessonList, getScene().getWindow(), context).show();
        }
    }

    private Node header() {
        Button previous = iconButton(
                "previous-lesson",
                context.text("learn.lesson.previous"),
                Feather.CHEVRON_LEFT,
                () -> lessonList.move(-1));
        Button next = iconButton(
                "next-lesson", context.text("learn.lesson.next"), Feather.CHEVRON_RIGHT, () -> lessonList.move(1));
        Button practise = button("practise", context.text("learn.practise"), Feather.EDIT_3, learn::practise);
        context.watch(
                lessonList.current(),
                current -> setShown(practise, current.lesson().practice() != null));
        Button present =
                button("present", context.text("learn.present"), Feather.MONITOR, this::present, Styles.ACCENT);
        present.setTooltip(new Tooltip("F5"));
        Node ownLessons = new OwnLessonsMenu(lessonList, context).button();
        return row(picker(), new HBox(previous, next), spacer(), net(), ownLessons, practise, present);
    }

    private Node picker() {
        DropDown<LessonListRow> picker = new DropDown<>(entry -> context.text(entry.label()), lessonList::open);
        picker.setAccessibleText(context.text("learn.lesson"));
        Runnable refresh = () -> picker.show(
                List.copyOf(lessonList.entries()), lessonList.current().getValue());
        context.watchList(lessonList.entries(), entries -> refresh.run());
        context.watch(lessonList.current(), current -> refresh.run());
        return withId("lesson", styled(picker, "lesson-picker"));
    }

    /** The net amount, which is in the header so that it follows typing at any step. */
    private Node net() {
        Label net = withId("lesson-net", subheading(""));
        context.watch(lesson.slide(), slide -> net.setText(context.textOrEmpty(slide.net())));
        return net;
    }

    private Node stage() {
        LessonSlideView slide = new LessonSlideView(lesson.slide(), context);
        context.watch(learn.wholeWorking(), whole -> slide.setVisible(!whole));
        StackPane stage = new StackPane(slide, new LessonWorkingPane(lesson, learn.wholeWorking(), context));

        stage.setPrefHeight(0);
        return growing(shrinkable(stage));
    }

    private Node stepBar() {
        ToggleButton whole = withId("whole-working", new ToggleButton(context.text("learn.wholeWorking")));
        context.link(whole.selectedProperty(), learn.wholeWorking());
        Button note = button("edit-note", "", Feather.MESSAGE_SQUARE, lessonList::editNote, Styles.FLAT);
        context.watch(
                lesson.slide(),
                slide -> note.setText(context.text(slide.index() == 0 ? "learn.note.story" : "learn.note.edit")));
        Button choose = stepChooserButton();
        HBox steps = steps();
        // These act on the step, which the whole working hides.
        context.watch(
                learn.wholeWorking(), shown -> Stream.of(note, choose, steps).forEach(node -> node.setVisible(!shown)));

        HBox bar = row(whole, note, choose, spacer(), steps);
        context.watch(lessonList.editedNote(), step -> {
            boolean closing = step.isEmpty() && !bar.isVisible();
            setShown(bar, step.isEmpty());
            if (closing) {
                note.requestFocus();
            }
        });
        return bar;
    }

    private Button stepChooserButton() {
        Button button =
                button("choose-steps", context.text("learn.steps"), Feather.CHECK_SQUARE, () -> {}, Styles.FLAT);
        button.setOnAction(event -> {
            ViewContext whileOpen = context.child();
            PopOvers.showAbove(button, new TaughtLessonStepsPicker(lessonList, whileOpen))
                    .setOnHidden(hidden -> whileOpen.end());
        });
        context.watch(
                lesson.slide(), slide -> button.setDisable(!slide.calculated().isSettled()));
        return button;
    }

    private HBox steps() {
        Label place = withId("step-place", label("", Styles.TEXT_MUTED));
        Button back = iconButton("step-back", context.text("learn.step.back"), Feather.ARROW_LEFT, lesson::back);
        Button next = button("step-next", "", Feather.ARROW_RIGHT, lessonList::advance);
        next.setContentDisplay(ContentDisplay.RIGHT);
        Button toResult =
                iconButton("step-last", context.text("learn.step.last"), Feather.CHEVRONS_RIGHT, lesson::goToEnd);
        context.watch(lesson.slide(), slide -> {
            int count = slide.calculated().steps().size();
            place.setText((slide.index() + 1) + " / " + count);
            place.setAccessibleText(context.text("learn.step.place", slide.index() + 1, count));
            back.setDisable(slide.index() == 0);
            next.setText(context.text(slide.isLast() ? "learn.lesson.next" : "learn.step.next"));
        });
        return row(place, back, next, toResult);
    }
}
