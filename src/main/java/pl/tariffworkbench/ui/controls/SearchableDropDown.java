package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.displaying;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.text.SearchTextNormalizer;
import pl.tariffworkbench.text.Texts;

/**
 * A drop-down list that narrows as the user types, with or without Polish letters. It reports a choice when the list
 * closes, so that moving through the list chooses nothing. It fills the width that it is given.
 */
public final class SearchableDropDown<T> extends SearchableComboBox<T> {

    /** A taller list might fit neither under nor over the box, and would cover what the user types. */
    private static final int VISIBLE_ROWS = 6;

    private final Consumer<T> whenChosen;
    private final Function<T, String> toText;
    private final ListCell<T> buttonCell = new ListCell<>();
    private @Nullable T shown;
    private boolean updating;

    public SearchableDropDown(Function<T, String> toText, Consumer<T> whenChosen, Texts texts) {
        this(toText, choice -> "", whenChosen, texts);
    }

    /** A choice's description stands under it in the list, and is searched too. */
    public SearchableDropDown(
            Function<T, String> toText, Function<T, String> toDescription, Consumer<T> whenChosen, Texts texts) {
        this.toText = toText;
        this.whenChosen = whenChosen;
        setVisibleRowCount(VISIBLE_ROWS);
        setPlaceholder(hint(texts.get("controls.search.none")));

        // ControlsFX searches the converter's text, so that holds both spellings.
        setConverter(displaying(choice -> {
            String words = toText.apply(choice) + " " + toDescription.apply(choice);
            return words + " " + SearchTextNormalizer.plain(words);
        }));
        DropDownListCell.install(this, toText, toDescription);
        // After a search that hid the chosen entry, the skin would leave the box blank, or with the converter's text.
        setButtonCell(buttonCell);
        buttonCell.textProperty().subscribe((before, now) -> showChosenText());
        skinProperty().subscribe(() -> {
            if (lookup("#search") instanceof TextField search) {
                search.setPromptText(texts.get("controls.search"));
                search.setAccessibleText(texts.get("controls.search"));
                search.textProperty().subscribe((before, typed) -> selectFirstMatch(typed));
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
        showChosenText();
    }

    private void showChosenText() {
        buttonCell.setText(shown == null ? getPromptText() : toText.apply(shown));
    }

    /** Selects the first match, so that Enter chooses it. */
    private void selectFirstMatch(String typed) {
        if (isShowing() && !typed.isBlank() && lookup("#filtered") instanceof ComboBox<?> matches) {
            matches.getSelectionModel().selectFirst();
        }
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
            showChosenText();
            whenChosen.accept(chosen);
        }
    }
}
