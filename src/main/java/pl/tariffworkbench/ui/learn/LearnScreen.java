package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.glossary.GlossaryView;
import pl.tariffworkbench.ui.screen.MenuCommand;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** Lessons, exercises and the glossary. */
public final class LearnScreen implements Screen {
    private static final KeyCombination PRESENT = new KeyCodeCombination(KeyCode.F5);

    private final Workbench workbench;
    private @Nullable LearnViewModel model;

    public LearnScreen(Workbench workbench) {
        this.workbench = workbench;
    }

    /** Opens the lesson in a file. */
    public void open(Path file) {
        model().page().set(LearnViewModel.Page.LESSONS);
        model().course().openFile(file);
    }

    @Override
    public Node createView(ViewContext context) {
        LearnViewModel learn = model();
        PageTabs<LearnViewModel.Page> tabs = new PageTabs<>(
                List.of(LearnViewModel.Page.values()), LearnViewModel.Page::label, learn.page(), context);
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
            model().page().set(LearnViewModel.Page.LESSONS);
            model().course().makeFromOpenCase();
        }));
    }

    @Override
    public List<TariffVersion> versionsInView() {
        return model().course().lesson().withPresentInputs().document().tariffs();
    }

    @Override
    public boolean saveOwnWork() {
        if (model == null || model.course().editedNote().getValue().isEmpty()) {
            return false;
        }
        model.course().saveNote();
        return true;
    }

    @Override
    public boolean mayClose() {
        return model == null || model.course().saveNote();
    }

    private void presentIfInView(TabPane tabs) {
        if (workbench.screen().get() == ScreenId.LEARN
                && tabs.getSelectionModel().getSelectedItem().getContent() instanceof LessonsPage lessons) {
            lessons.present();
        }
    }

    private LearnViewModel model() {
        if (model == null) {
            model = new LearnViewModel(workbench);
        }
        return model;
    }

    private static Node content(LearnViewModel.Page page, LearnViewModel learn, ViewContext context) {
        return switch (page) {
            case LESSONS -> new LessonsPage(learn, context);
            case EXERCISES -> new ExercisesPage(learn.exercises(), context);
            case GLOSSARY -> new GlossaryView(learn.glossary(), context);
        };
    }
}
