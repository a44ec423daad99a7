package pl.tariffworkbench.ui.desktop;

import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import pl.tariffworkbench.ui.services.TextClipboard;

/** The system's clipboard. */
public final class SystemClipboard implements TextClipboard {

    @Override
    public Optional<String> paste() {
        return Optional.ofNullable(Clipboard.getSystemClipboard().getString());
    }

    @Override
    public void copy(String text) {
        ClipboardContent content = new ClipboardContent();
        content.putString(text);
        Clipboard.getSystemClipboard().setContent(content);
    }
}
