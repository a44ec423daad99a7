package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.displaying;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ListCell;
import javafx.scene.control.cell.TextFieldListCell;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.text.SearchTextNormalizer;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A button that drops down a long list under a box to search it. */
public class SearchButton<T> extends Button {
    private static final int LIST_HEIGHT = 340;
    protected static final int LIST_WIDTH = 480;

    /** What the box says while it is empty, and when nothing matches. */
    public record Prompts(String search, String noneFound) {}

    /** {@code find} gives the choices that answer what was typed. A cell calls its argument when it is clicked. */
    protected SearchButton(
            Prompts prompts,
            Supplier<Function<String, List<T>>> find,
            Function<Consumer<T>, ListCell<T>> cells,
            Consumer<T> whenChosen) {
        setGraphic(new FontIcon(Feather.CHEVRON_DOWN));
        setContentDisplay(ContentDisplay.RIGHT);
        setMnemonicParsing(false);
        setOnAction(event -> {
            SearchPopup<T> popup = new SearchPopup<>(prompts.search(), prompts.noneFound(), find.get(), whenChosen);
            popup.showUnder(this, LIST_WIDTH, LIST_HEIGHT, () -> cells.apply(popup::choose));
        });
    }

    /** For choices that are lines of text. They are asked for each time that the list opens. */
    public static <T> SearchButton<T> ofTexts(
            String id,
            Supplier<List<T>> choices,
            Function<T, String> toText,
            Consumer<T> whenChosen,
            ViewContext context) {
        Prompts prompts = new Prompts(context.text("what-if.search"), context.text("what-if.search.none"));
        SearchButton<T> button = new SearchButton<>(
                prompts, () -> finder(choices.get(), toText), choose -> textCell(toText, choose), whenChosen);
        return withId(id, styled(button, "chooser"));
    }

    private static <T> Function<String, List<T>> finder(List<T> all, Function<T, String> toText) {
        return typed -> {
            List<String> words = SearchTextNormalizer.of(typed);
            return all.stream()
                    .filter(choice -> SearchTextNormalizer.hasAll(toText.apply(choice), words))
                    .toList();
        };
    }

    private static <T> ListCell<T> textCell(Function<T, String> toText, Consumer<T> choose) {
        ListCell<T> cell = new TextFieldListCell<>(displaying(toText));
        cell.setWrapText(true);
        cell.setPrefWidth(0);
        cell.setOnMouseClicked(event -> {
            if (!cell.isEmpty()) {
                choose.accept(cell.getItem());
            }
        });
        return cell;
    }
}
