package pl.tariffworkbench.ui.whatif;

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
import pl.tariffworkbench.text.SearchWords;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.SearchPopup;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A button that drops down a long list under a box to search it. */
final class SearchButton<T> extends Button {
    private static final int LIST_WIDTH = 520;
    private static final int LIST_HEIGHT = 290;

    private final Supplier<List<T>> choices;
    private final Function<T, String> toText;
    private final Consumer<T> whenChosen;
    private final ViewContext context;

    /** The choices are asked for each time that the list opens. */
    SearchButton(
            String id,
            Supplier<List<T>> choices,
            Function<T, String> toText,
            Consumer<T> whenChosen,
            ViewContext context) {
        this.choices = choices;
        this.toText = toText;
        this.whenChosen = whenChosen;
        this.context = context;
        setId(id);
        getStyleClass().add("chooser");
        setGraphic(new FontIcon(Feather.CHEVRON_DOWN));
        setContentDisplay(ContentDisplay.RIGHT);
        setMnemonicParsing(false);
        setOnAction(event -> open());
    }

    private void open() {
        List<T> all = choices.get();
        SearchPopup<T> popup = new SearchPopup<>(
                context.text("what-if.search"),
                context.text("what-if.search.none"),
                typed -> find(all, typed),
                whenChosen);
        popup.showUnder(this, LIST_WIDTH, LIST_HEIGHT, () -> cell(popup));
    }

    private List<T> find(List<T> all, String typed) {
        List<String> words = SearchWords.of(typed);
        return all.stream()
                .filter(choice -> SearchWords.hasAll(toText.apply(choice), words))
                .toList();
    }

    private ListCell<T> cell(SearchPopup<T> popup) {
        ListCell<T> cell = new TextFieldListCell<>(Nodes.displaying(toText));
        cell.setWrapText(true);
        cell.setPrefWidth(0);
        cell.setOnMouseClicked(event -> {
            if (!cell.isEmpty()) {
                popup.choose(cell.getItem());
            }
        });
        return cell;
    }
}
