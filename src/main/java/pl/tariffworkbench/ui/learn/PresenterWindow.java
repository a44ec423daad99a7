package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import pl.tariffworkbench.analysis.learn.LessonVariant;
import pl.tariffworkbench.io.report.ExportVersionLabels;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.SecondaryWindowFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Shows a lesson full screen, with the font scaled to the screen. It is controlled by keys, including a clicker's. */
final class PresenterWindow {
    /** The height of the screen, in lines of plain text. */
    private static final double LINES_HIGH = 31;

    private static final double LETTERS_WIDE = 55;

    private final LessonListViewModel lessonList;
    private final LessonViewModel lesson;
    private final ViewContext context;
    private final ViewContext inputsContext;
    private final Rectangle2D screen;
    private final Stage stage;
    private final BorderPane page = withId("presenter", styled(new BorderPane(), "presenter"));
    private final BorderPane root = new BorderPane(page);

    PresenterWindow(LessonListViewModel lessonList, Window owner, ViewContext ownerContext) {
        this.lessonList = lessonList;
        this.lesson = lessonList.lesson();
        this.context = ownerContext.child();
        this.inputsContext = context.child();
        this.screen = screenOf(owner);
        this.stage = SecondaryWindowFactory.ownedBy(
                owner, new Scene(root, screen.getWidth(), screen.getHeight()), "learn.css");
    }

    void show() {
        lesson.presenting().set(true);
        page.setTop(heading());
        page.setCenter(new LessonSlideView(lesson.slide(), context));
        page.setBottom(footer());
        page.setMinSize(0, 0);

        stage.getScene().addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        page.setStyle("-fx-font-size: "
                + Math.round(Math.min(screen.getHeight() / LINES_HIGH, screen.getWidth() / LETTERS_WIDE)) + "px");

        stage.initModality(Modality.WINDOW_MODAL);
        stage.setTitle(context.text("learn.present"));
        stage.setX(screen.getMinX());
        stage.setY(screen.getMinY());
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        // Some desktops keep a full-screen window above even its own windows, such as the glossary.
        context.watchList(
                Window.getWindows(),
                open -> stage.setFullScreen(open.stream()
                        .noneMatch(window -> window instanceof Stage other && stage.equals(other.getOwner()))));
        // The picture's menu leads to a file dialog, which would be hidden in the same way.
        page.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, ContextMenuEvent::consume);
        stage.setOnHidden(event -> {
            context.end();
            lesson.presenting().set(false);
        });
        stage.show();
        page.requestFocus();
    }

    /** The screen that holds the window's centre, so the user picks the projector by dragging the window there. */
    private static Rectangle2D screenOf(Window window) {
        double middleX = window.getX() + window.getWidth() / 2;
        double middleY = window.getY() + window.getHeight() / 2;
        return Screen.getScreensForRectangle(middleX, middleY, 1, 1).stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getBounds();
    }

    private Node heading() {
        Label title = withId("presenter-title", styled(new Label(), "presenter-title"));
        Label place = withId("presenter-place", label("", "caption"));
        context.watch(lesson.slide(), slide -> {
            title.setText(context.text(slide.calculated().lesson().title()));
            place.setText(
                    (slide.index() + 1) + " / " + slide.calculated().steps().size());
        });
        Label version = withId("presenter-version", label("", "caption"));
        context.watch(
                lessonList.version().state(),
                state -> version.setText(state.filter(LessonVersionViewModel.State::isMoved)
                        .map(now -> ExportVersionLabels.of(now.chosen(), context.texts()))
                        .orElse("")));
        return row(title, spacer(), version, place);
    }

    private Node footer() {
        HBox buttons = new HBox(
                key("presenter-back", "learn.key.back", lesson::back),
                key("presenter-next", "learn.key.next", lessonList::advance),
                key("presenter-results", "learn.key.results", lesson::toggleResults),
                key("presenter-inputs", "learn.key.inputs", this::toggleInputs),
                key("presenter-leave", "learn.key.leave", stage::close));
        buttons.setAlignment(Pos.CENTER_RIGHT);
        buttons.setMinWidth(Region.USE_PREF_SIZE);
        FlowPane variants = growing(LessonVariantButtons.numbered(lesson, context));
        return styled(row(variants, buttons), "presenter-footer");
    }

    private Button key(String id, String textKey, Runnable action) {
        Button button = button(id, context.text(textKey), action, Styles.FLAT, Styles.SMALL);
        button.setFocusTraversable(false);
        return button;
    }

    private void toggleInputs() {
        inputsContext.end();
        if (root.getLeft() != null) {
            root.setLeft(null);
            page.requestFocus();
            return;
        }
        root.setLeft(styled(LessonInputsPanel.create(lesson, inputsContext), "presenter-inputs"));
    }

    private void enterInputs() {
        Optional.ofNullable(root.getLeft()).flatMap(Focus::firstControlIn).ifPresent(Node::requestFocus);
    }

    private void lookUpSymbol() {
        if (page.lookup(".symbol-action") instanceof Button lookUp) {
            lookUp.fire();
        }
    }

    private void press(KeyEvent event) {
        Optional<Runnable> action = isInInputs(event) ? whileTyping(event.getCode()) : whileShowing(event.getCode());
        if (action.isPresent() && !event.isShortcutDown() && !event.isAltDown()) {
            action.get().run();
            event.consume();
        }
    }

    private boolean isInInputs(KeyEvent event) {
        return event.getTarget() instanceof Node target
                && Stream.iterate(target, Objects::nonNull, Node::getParent)
                        .anyMatch(node -> node.equals(root.getLeft()));
    }

    /**
     * The action of a key while the focus is in a form. The clicker's keys and Escape work, and the form gets the rest.
     */
    private Optional<Runnable> whileTyping(KeyCode code) {
        return switch (code) {
            case PAGE_DOWN, PAGE_UP -> whileShowing(code);
            case ESCAPE -> Optional.of(this::toggleInputs);
            default -> Optional.empty();
        };
    }

    private Optional<Runnable> whileShowing(KeyCode code) {
        if (code.isDigitKey()) {
            String name = code.getName();
            return Optional.of(() -> chooseVariant(Character.digit(name.charAt(name.length() - 1), 10)));
        }
        return switch (code) {
            case RIGHT, DOWN, PAGE_DOWN, SPACE, ENTER -> Optional.of(lessonList::advance);
            case LEFT, UP, PAGE_UP, BACK_SPACE -> Optional.of(lesson::back);
            case HOME -> Optional.of(() -> lesson.goTo(0));
            case END -> Optional.of(lesson::goToEnd);
            case N -> Optional.of(() -> lessonList.move(1));
            case P -> Optional.of(() -> lessonList.move(-1));
            case R -> Optional.of(lesson::toggleResults);
            case I -> Optional.of(this::toggleInputs);
            case B, PERIOD -> Optional.of(() -> page.setOpacity(1 - page.getOpacity()));
            case G -> Optional.of(this::lookUpSymbol);
            case TAB -> Optional.of(this::enterInputs);
            case ESCAPE -> Optional.of(root.getLeft() == null ? stage::close : this::toggleInputs);
            default -> Optional.empty();
        };
    }

    private void chooseVariant(int number) {
        List<LessonVariant> variants = lesson.calculated().lesson().variants();
        if (number <= variants.size()) {
            lesson.choose(number == 0 ? Optional.empty() : Optional.of(variants.get(number - 1)));
        }
    }
}
