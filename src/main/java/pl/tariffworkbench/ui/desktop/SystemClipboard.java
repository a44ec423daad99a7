package pl.tariffworkbench.ui.desktop;

import java.util.Map;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import pl.tariffworkbench.ui.services.TextClipboard;

/** The system's clipboard. */
public final class SystemClipboard implements TextClipboard {

    @Override
    public Optional<String> paste() {
        return Optional.ofNullable(Clipboard.getSystemClipboard().getString());
    }

    @Override
    public void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
