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

    private final LessonListViewModel lessonList;
    private final ViewContext context;

    OwnLessonsMenu(LessonListViewModel lessonList, ViewContext context) {
        this.lessonList = lessonList;
        this.context = context;
    }

    MenuButton button() {
        Menu pictures = new Menu(context.text("learn.menu.picture"));
        MenuItem delete = item("learn.menu.delete", lessonList::delete);
        MenuButton menu = MenuButtonFactory.named(
                "own-lessons",
                context.text("learn.menu.own"),
                item("learn.menu.fromCase", lessonList::makeFromOpenCase),
                item("learn.menu.open", lessonList::openFile),
                item("learn.menu.share", lessonList::share),
                new SeparatorMenuItem(),
                item("learn.menu.keepInputs", lessonList::keepInputs),
                item("learn.menu.rename", lessonList::rename),
                pictures,
                delete);
        menu.setOnShowing(event -> {
            delete.setDisable(lessonList.current().getValue().file().isEmpty());
            List<PictureKind> kinds = Picture.kindsFor(lessonList.lesson().calculated());
            pictures.getItems().setAll(kinds.stream().map(this::pictureItem).toList());
            pictures.setDisable(kinds.isEmpty());
        });
        return menu;
    }

    private MenuItem pictureItem(PictureKind kind) {
        RadioMenuItem item = new RadioMenuItem(context.text(kind.label()));
        item.setSelected(kind == lessonList.currentLesson().picture());
        item.setOnAction(event -> lessonList.choosePicture(kind));
        return item;
    }

    private MenuItem item(String key, Runnable action) {
        return MenuButtonFactory.item(context.text(key), action);
    }
}
