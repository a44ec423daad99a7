package pl.tariffworkbench.ui.desktop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.services.Dialogs;

/** Dialogs over the front window, in its language and theme. */
public final class WindowDialogs implements Dialogs {

    private static final int WIDTH = 560;

    private final Supplier<Texts> texts;

    public WindowDialogs(Supplier<Texts> texts) {
        this.texts = texts;
    }

    @Override
    public void showProblem(Message problem) {
        alert(Feather.ALERT_TRIANGLE, Message.of("shell.dialog.problem"), problem, List.of(close()))
                .showAndWait();
    }

    @Override
    public void showInformation(Message heading, Message text) {
        alert(Feather.INFO, heading, text, List.of(close())).showAndWait();
    }

    @Override
    public Optional<Message> ask(Message question, Message detail, List<Message> answers) {
        Map<ButtonType, Message> byButton = new LinkedHashMap<>();
        for (Message answer : answers) {
            ButtonData role = byButton.isEmpty() ? ButtonData.YES : ButtonData.OTHER;
            byButton.put(new ButtonType(texts.get().of(answer), role), answer);
        }
        List<ButtonType> buttons =
                Stream.concat(byButton.keySet().stream(), Stream.of(cancel())).toList();
        return alert(Feather.HELP_CIRCLE, question, detail, buttons)
                .showAndWait()
                .map(byButton::get);
    }

    @Override
    public Optional<String> askText(Message question, String suggestion) {
        TextInputDialog dialog = new TextInputDialog(suggestion);
        dialog.setGraphic(new FontIcon(Feather.EDIT_2));
        dialog.getEditor().setAccessibleText(texts.get().of(question));
        ButtonType ok = new ButtonType(texts.get().get("shell.dialog.ok"), ButtonData.OK_DONE);
        prepare(dialog, question, List.of(ok, cancel()));
        return dialog.showAndWait();
    }

    private Alert alert(Ikon icon, Message heading, Message text, List<ButtonType> buttons) {
        Alert alert = new Alert(Alert.AlertType.NONE, texts.get().of(text));
        alert.setGraphic(new FontIcon(icon));
        prepare(alert, heading, buttons);
        return alert;
    }

    private void prepare(Dialog<?> dialog, Message heading, List<ButtonType> buttons) {
        FrontWindow.find().ifPresent(dialog::initOwner);
        dialog.setTitle(texts.get().get("shell.name"));
        dialog.setHeaderText(texts.get().of(heading));

        DialogPane pane = dialog.getDialogPane();
        pane.getButtonTypes().setAll(buttons);
        buttons.forEach(button -> ButtonBar.setButtonUniformSize(pane.lookupButton(button), false));
        pane.setMinSize(WIDTH, Region.USE_PREF_SIZE);
    }

    private ButtonType close() {
        return new ButtonType(texts.get().get("shell.dialog.close"), ButtonData.OK_DONE);
    }

    private ButtonType cancel() {
        return new ButtonType(texts.get().get("shell.cancel"), ButtonData.CANCEL_CLOSE);
    }
}
