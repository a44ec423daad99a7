package pl.tariffworkbench.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.text.SearchWords;
import pl.tariffworkbench.text.Texts;

/**
 * A drop-down list that narrows as the user types, with or without Polish letters. It reports a choice when the list
 * closes, so that moving through the list chooses nothing. It fills the width that it is given.
 */
public final class SearchablePicker<T> extends SearchableComboBox<T> {

    private static final int VISIBLE_ROWS = 12;

    private final Consumer<T> whenChosen;
    private @Nullable T shown;
    private boolean updating;

    public SearchablePicker(Function<T, String> toText, Consumer<T> whenChosen, Texts texts) {
        this(toText, choice -> "", whenChosen, texts);
    }

    /** A choice's description stands under it in the list, and is searched too. */
    public SearchablePicker(
            Function<T, String> toText, Function<T, String> toDescription, Consumer<T> whenChosen, Texts texts) {
        this.whenChosen = whenChosen;
        setVisibleRowCount(VISIBLE_ROWS);
        setPlaceholder(Nodes.hint(texts.get("controls.search.none")));

        // ControlsFX searches the converter's text, so while the list is open that holds both spellings.
        setConverter(Nodes.displaying(choice -> {
            if (!isShowing()) {
                return toText.apply(choice);
            }
            String words = toText.apply(choice) + " " + toDescription.apply(choice);
            return words + " " + SearchWords.plain(words);
        }));
        WrappingDropDown.wrapList(this, toText, toDescription);
        setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null || empty ? getPromptText() : toText.apply(item));
            }
        });
        skinProperty().subscribe(() -> {
            if (lookup("#search") instanceof TextField search) {
                search.setPromptText(texts.get("controls.search"));
                search.setAccessibleText(texts.get("controls.search"));
            }
        });

        valueProperty().subscribe(this::report);
        showingProperty().subscribe(this::report);
    }

    /** With nothing chosen, the box shows its prompt text. */
    public void show(List<T> choices, @Nullable T chosen) {
        updating = true;
        shown = chosen;
        if (!getItems().equals(choices)) {
            getItems().setAll(choices);
        }
        setValue(chosen);
        updating = false;
    }

    private void report() {
        if (updating || isShowing()) {
            return;
        }
        T chosen = getValue();
        if (chosen == null) {
            // A search that matches nothing clears the value.
            show(getItems(), shown);
        } else if (!chosen.equals(shown)) {
            shown = chosen;
            whenChosen.accept(chosen);
        }
    }
}
