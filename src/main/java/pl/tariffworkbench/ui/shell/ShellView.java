package pl.tariffworkbench.ui.shell;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.controls.ChartImageExport;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;

/** The whole content of the window, in one language. Screens are built when first shown. */
final class ShellView extends BorderPane implements ChartImageExport.WarningSource {

    private final ShellCommandsViewModel model;
    private final ViewContext context;
    private final Map<ScreenId, Node> built = new EnumMap<>(ScreenId.class);

    ShellView(ShellCommandsViewModel model, Runnable quit, Runnable help, ViewContext context) {
        this.model = model;
        this.context = context;

        setTop(new VBox(
                topBar(quit, help),
                new WarningBanner(model.workbench().warnings().unread(), context)));
        setLeft(navigation());
        setBottom(new StatusLine(context));

        ScreenContainer area = new ScreenContainer();
        setCenter(area);
        context.watch(
                model.workbench().screen(),
                id -> area.show(built.computeIfAbsent(
                        id, missing -> model.currentScreen().createView(context))));
    }

    @Override
    public List<String> pictureWarnings() {
        return model.draftNotices().stream().map(context::text).toList();
    }

    private Node topBar(Runnable quit, Runnable help) {
        Label title = withId("case-title", styled(new Label(), Styles.TEXT_BOLD));
        context.watch(model.workbench().openCase().title(), name -> title.setText(context.text(name)));

        HBox languages = new HBox();
        languages.setAlignment(Pos.CENTER);
        for (Language language : Language.values()) {
            Button button = button(
                    "language-" + language.tag(),
                    language.tag().toUpperCase(Locale.ROOT),
                    () -> model.chooseLanguage(language),
                    Styles.FLAT,
                    "language");
            button.setAccessibleText(context.text("shell.language." + language.tag()));
            button.pseudoClassStateChanged(
                    NodeFactory.SELECTED, language == context.texts().language());
            languages.getChildren().add(button);
        }

        MainMenuBar menus = new MainMenuBar(model, quit, help, context);
        menus.setMinWidth(USE_PREF_SIZE);
        return styled(
                row(
                        menus,
                        spacer(),
                        title,
                        spacer(),
                        languages,
                        iconButton("theme", context.text("shell.menu.theme"), Feather.MOON, model::toggleTheme),
                        iconButton("help", context.text("help.forScreen"), Feather.HELP_CIRCLE, help)),
                "top-bar");
    }

    private Node navigation() {
        VBox rail = styled(new VBox(), "navigation");
        for (ScreenId screen : ScreenId.values()) {
            Button button = button(
                    "go-" + screen.code(),
                    context.text(screen.label()),
                    iconOf(screen),
                    () -> model.workbench().screen().set(screen),
                    Styles.FLAT);
            context.watch(
                    model.workbench().screen(),
                    id -> button.pseudoClassStateChanged(NodeFactory.SELECTED, id == screen));
            if (screen == ScreenId.START) {
                rail.getChildren().add(spacer());
            }
            rail.getChildren().add(button);
        }
        return rail;
    }

    private static Ikon iconOf(ScreenId screen) {
        return switch (screen) {
            case QUOTE -> Feather.FILE_TEXT;
            case WHAT_IF -> Feather.SLIDERS;
            case CASE -> Feather.LIST;
            case TARIFFS -> Feather.GRID;
            case COMPARE -> Feather.BAR_CHART_2;
            case LEARN -> Feather.BOOK_OPEN;
            case START -> Feather.HOME;
        };
    }
}
