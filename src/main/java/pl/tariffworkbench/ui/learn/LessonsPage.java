package pl.tariffworkbench.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.learn.PictureKind;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.ui.controls.ActionMenu;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.NoticesView;
import pl.tariffworkbench.ui.controls.OutcomeList;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.controls.ViewContext;

/** The trainer's desk: the list of lessons and the story above, the inputs beside, and the slide with its buttons. */
final class LessonsPage extends BorderPane {
    private static final double INPUTS_WIDTH = 380;
    private static final double NOTICES_HEIGHT = 110;

    private final LearnViewModel learn;
    private final CourseViewModel course;
    private final LessonViewModel lesson;
    private final ViewContext context;

    LessonsPage(LearnViewModel learn, ViewContext context) {
        this.learn = learn;
        this.course = learn.course();
        this.lesson = course.lesson();
        this.context = context;
        getStyleClass().add("lessons");

        ScrollPane inputs = Nodes.scrolling(new InputsPanel(lesson, context));
        Nodes.keepWidth(inputs, INPUTS_WIDTH);
        BorderPane.setMargin(inputs, new Insets(0, Nodes.GAP, 0, 0));
        ToggleButton whole = Nodes.withId("whole-working", new ToggleButton(context.text("learn.wholeWorking")));
        StackPane stage = Nodes.growing(new StackPane(new SlideView(lesson.slide(), context), wholeWorking(whole)));
        stage.setMinSize(0, 0);
        stage.setPrefHeight(0);
        VBox main = new VBox(8, stage, noteEditor(), stepBar(whole));
        main.setMinSize(0, 0);

        setTop(Nodes.styled(header(), "lesson-top"));
        setLeft(inputs);
        setCenter(main);
    }

    private Node header() {
        Picker<Shelved> picker = Nodes.withId(
                "lesson",
                Nodes.styled(new Picker<>(entry -> context.text(entry.label()), course::open), "lesson-picker"));
        picker.setAccessibleText(context.text("learn.lesson"));
        picker.setVisibleRowCount(14);
        Runnable refresh =
                () -> picker.show(List.copyOf(course.shelf()), course.current().getValue());
        context.watchList(course.shelf(), shelf -> refresh.run());
        context.watch(course.current(), current -> refresh.run());

        Button practise = Nodes.button("practise", context.text("learn.practise"), Feather.EDIT_3, learn::practise);
        context.watch(
                course.current(),
                current -> Nodes.setShown(practise, current.lesson().practice() != null));
        Button present =
                Nodes.button("present", context.text("learn.present"), Feather.MONITOR, this::present, Styles.ACCENT);
        present.setTooltip(new Tooltip("F5"));
        return Nodes.row(
                picker,
                new HBox(
                        Nodes.iconButton(
                                "previous-lesson",
                                context.text("learn.lesson.previous"),
                                Feather.CHEVRON_LEFT,
                                () -> course.move(-1)),
                        Nodes.iconButton(
                                "next-lesson",
                                context.text("learn.lesson.next"),
                                Feather.CHEVRON_RIGHT,
                                () -> course.move(1))),
                Nodes.spacer(),
                net(),
                ownLessonsMenu(),
                practise,
                present);
    }

    private Node ownLessonsMenu() {
        Menu pictures = new Menu(context.text("learn.menu.picture"));
        MenuItem delete = item("delete-lesson", "learn.menu.delete", course::delete);
        MenuButton menu = Nodes.withId("own-lessons", new MenuButton(context.text("learn.menu.own")));
        menu.setMinWidth(USE_PREF_SIZE);
        menu.getItems()
                .addAll(
                        item("lesson-from-case", "learn.menu.fromCase", course::makeFromOpenCase),
                        item("open-lesson", "learn.menu.open", course::openFile),
                        item("share-lesson", "learn.menu.share", course::share),
                        new SeparatorMenuItem(),
                        item("keep-inputs", "learn.menu.keepInputs", course::keepInputs),
                        item("rename-lesson", "learn.menu.rename", course::rename),
                        pictures,
                        delete);
        menu.setOnShowing(event -> {
            delete.setDisable(course.current().getValue().file().isEmpty());
            pictures.getItems()
                    .setAll(course.pictures().stream().map(this::pictureItem).toList());
            pictures.setDisable(pictures.getItems().isEmpty());
        });
        return menu;
    }

    private MenuItem pictureItem(PictureKind kind) {
        RadioMenuItem item = new RadioMenuItem(context.text(kind.label()));
        item.setSelected(kind == course.current().getValue().lesson().picture());
        item.setOnAction(event -> course.choosePicture(kind));
        return item;
    }

    private MenuItem item(String id, String key, Runnable action) {
        MenuItem item = ActionMenu.item(context.text(key), action);
        item.setId(id);
        return item;
    }

    /** So that the result follows typing at any step. Several items have no one result. */
    private Node net() {
        Label net = Nodes.withId("lesson-net", Nodes.styled(new Label(), Styles.TEXT_BOLD));
        context.watch(lesson.slide(), slide -> {
            List<Settlement> all = slide.run().settlements();
            Outcome outcome = all.get(0).outcome();
            boolean priced = all.size() == 1
                    && !outcome.lines().isEmpty()
                    && slide.problem().isEmpty();
            net.setText(priced ? context.text("learn.lesson.net", Money.of(outcome.net())) : "");
        });
        return net;
    }

    /** Every line with its working, as on the other screens. It is filled only while it is in view. */
    private Node wholeWorking(ToggleButton toggle) {
        OutcomeList list = new OutcomeList(
                item -> context.text(lesson.slide().getValue().run().nameOf(item)), List.of(), context);
        NoticesView notices = new NoticesView(context);
        ScrollPane below = Nodes.scrolling(notices);
        below.setMinHeight(NOTICES_HEIGHT);
        below.setMaxHeight(NOTICES_HEIGHT);
        VBox whole = Nodes.styled(Nodes.column(Nodes.growing(list), below), "whole-working");
        Runnable refresh = () -> {
            whole.setVisible(toggle.isSelected());
            if (toggle.isSelected()) {
                list.show(lesson.slide().getValue().run().settlements());
                notices.show(lesson.slide().getValue().run().settlements());
                Nodes.setShown(below, notices.isVisible());
            }
        };
        context.watch(toggle.selectedProperty(), selected -> refresh.run());
        context.watch(lesson.slide(), slide -> refresh.run());
        return whole;
    }

    private Node noteEditor() {
        TextArea text = Nodes.withId("note-text", Nodes.growing(new TextArea()));
        text.setWrapText(true);
        text.setPrefRowCount(3);
        text.setPromptText(context.text("learn.note.prompt"));
        text.setAccessibleText(context.text("learn.note.edit"));
        context.link(text.textProperty(), course.draft());
        Button save = Nodes.button("save-note", context.text("learn.note.save"), course::saveNote, Styles.ACCENT);
        Button cancel = Nodes.button("drop-note", context.text("shell.cancel"), course::dropNote);
        cancel.setMaxWidth(Double.MAX_VALUE);
        // A text area would keep Tab for itself.
        text.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB) {
                save.requestFocus();
                event.consume();
            }
        });
        HBox editor = Nodes.row(text, new VBox(6, save, cancel));
        editor.setMinHeight(USE_PREF_SIZE);
        context.watch(course.noteInHand(), step -> {
            Nodes.setShown(editor, step.isPresent());
            if (step.isPresent()) {
                text.requestFocus();
                text.end();
            }
        });
        return editor;
    }

    private Node stepBar(ToggleButton whole) {
        Button back = Nodes.button("step-back", context.text("learn.step.back"), Feather.ARROW_LEFT, lesson::back);
        Button next = Nodes.button("step-next", context.text("learn.step.next"), Feather.ARROW_RIGHT, course::advance);
        next.setContentDisplay(ContentDisplay.RIGHT);
        Button toResult = Nodes.iconButton(
                "step-last",
                context.text("learn.step.last"),
                Feather.CHEVRONS_RIGHT,
                () -> lesson.goTo(Integer.MAX_VALUE));
        Label place = Nodes.withId("step-place", Nodes.label("", Styles.TEXT_MUTED));
        Button note = Nodes.button("edit-note", "", Feather.MESSAGE_SQUARE, course::editNote, Styles.FLAT);
        context.watch(lesson.slide(), slide -> {
            back.setDisable(slide.index() == 0);
            next.setText(context.text(slide.isLast() ? "learn.lesson.next" : "learn.step.next"));
            place.setText(context.text(
                    "learn.step.place", slide.index() + 1, slide.run().steps().size()));
            note.setText(context.text(slide.index() == 0 ? "learn.note.story" : "learn.note.edit"));
        });
        HBox bar = Nodes.row(note, whole, Nodes.spacer(), place, back, next, toResult);
        context.watch(course.noteInHand(), step -> Nodes.setShown(bar, step.isEmpty()));
        return bar;
    }

    void present() {
        if (course.saveNote()) {
            new Presenter(course, context).show(getScene().getWindow());
        }
    }
}
