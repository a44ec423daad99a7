package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.glossary.GlossaryView;
import pl.tariffworkbench.ui.learn.LearnViewModel.Page;
import pl.tariffworkbench.ui.screen.Lazy;
import pl.tariffworkbench.ui.screen.MenuCommand;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The Learn screen, with tabs for lessons, exercises and the glossary. */
public final class LearnScreen implements Screen {
    private static final KeyCombination PRESENT = new KeyCodeCombination(KeyCode.F5);

    private final Workbench workbench;
    private final Lazy<LearnViewModel> model;

    public LearnScreen(Workbench workbench) {
        this.workbench = workbench;
        this.model = new Lazy<>(() -> new LearnViewModel(workbench));
    }

    /** Opens the lesson in a file. */
    public void open(Path file) {
        showLessons().openFile(file);
    }

    @Override
    public Node createView(ViewContext context) {
        LearnViewModel learn = model.get();
        PageTabs<Page> tabs = new PageTabs<>(List.of(Page.values()), Page::label, learn.page(), context);
        tabs.getStylesheets().add(stylesheet("learn.css"));
        tabs.buildOnce(page -> content(page, learn, context));
        // On the scene, since the focus may still be in the navigation.
        context.watch(tabs.sceneProperty(), scene -> {
            if (scene != null) {
                scene.getAccelerators().put(PRESENT, () -> presentIfInView(tabs));
            }
        });
        return styled(tabs, "learn", Styles.DENSE);
    }

    @Override
    public List<MenuCommand> commands() {
        return List.of(new MenuCommand(MenuCommand.Place.LESSON, Message.of("learn.menu.fromCase"), "", () -> {
            workbench.screen().set(ScreenId.LEARN);
            showLessons().makeFromOpenCase();
        }));
    }

    @Override
    public List<TariffVersion> versionsInView() {
        return model.get().lessonList().lesson().withPresentInputs().document().tariffs();
    }

    @Override
    public boolean saveOwnWork() {
        Optional<LessonListViewModel> writing =
                model.ifCreated().map(LearnViewModel::lessonList).filter(LessonListViewModel::isEditingNote);
        writing.ifPresent(LessonListViewModel::saveNote);
        return writing.isPresent();
    }

    @Override
    public boolean mayClose() {
        return model.ifCreated().map(learn -> learn.lessonList().saveNote()).orElse(true);
    }

    private void presentIfInView(TabPane tabs) {
        if (workbench.screen().get() == ScreenId.LEARN
                && tabs.getSelectionModel().getSelectedItem().getContent() instanceof LessonsPage lessons) {
            lessons.present();
        }
    }

    private LessonListViewModel showLessons() {
        model.get().page().set(Page.LESSONS);
        return model.get().lessonList();
    }

    private static Node content(Page page, LearnViewModel learn, ViewContext context) {
        return switch (page) {
            case LESSONS -> new LessonsPage(learn, context);
            case EXERCISES -> new ExercisesPage(learn.exercises(), context);
            case GLOSSARY -> new GlossaryView(learn.glossary(), context);
        };
    }
}
