package pl.tariffworkbench.ui.learn;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import pl.tariffworkbench.analysis.learn.PictureKind;
import pl.tariffworkbench.analysis.learn.picture.Picture;
import pl.tariffworkbench.ui.controls.MenuButtonFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The menu of commands on the user's own lessons: create, open, share, edit and delete. */
final class OwnLessonsMenu {

    private final LessonListViewModel course;
    private final ViewContext context;

    OwnLessonsMenu(LessonListViewModel course, ViewContext context) {
        this.course = course;
        this.context = context;
    }

    MenuButton button() {
        Menu pictures = new Menu(context.text("learn.menu.picture"));
        MenuItem delete = item("learn.menu.delete", course::delete);
        MenuButton menu = MenuButtonFactory.named(
                "own-lessons",
                context.text("learn.menu.own"),
                item("learn.menu.fromCase", course::makeFromOpenCase),
                item("learn.menu.open", course::openFile),
                item("learn.menu.share", course::share),
                new SeparatorMenuItem(),
                item("learn.menu.keepInputs", course::keepInputs),
                item("learn.menu.rename", course::rename),
                pictures,
                delete);
        menu.setOnShowing(event -> {
            delete.setDisable(course.current().getValue().file().isEmpty());
            List<PictureKind> kinds = Picture.kindsFor(course.lesson().run());
            pictures.getItems().setAll(kinds.stream().map(this::pictureItem).toList());
            pictures.setDisable(kinds.isEmpty());
        });
        return menu;
    }

    private MenuItem pictureItem(PictureKind kind) {
        RadioMenuItem item = new RadioMenuItem(context.text(kind.label()));
        item.setSelected(kind == course.currentLesson().picture());
        item.setOnAction(event -> course.choosePicture(kind));
        return item;
    }

    private MenuItem item(String key, Runnable action) {
        return MenuButtonFactory.item(context.text(key), action);
    }
}
