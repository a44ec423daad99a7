package pl.tariffworkbench.ui.state;

import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import pl.tariffworkbench.domain.value.Message;

/** Problems found in the background or at start-up, such as a damaged settings file. The shell shows them as a banner. */
public final class BannerWarnings implements Consumer<Message> {

    private final ObservableList<Message> unread = FXCollections.observableArrayList();

    @Override
    public void accept(Message warning) {
        if (!unread.contains(warning)) {
            unread.add(warning);
        }
    }

    public ObservableList<Message> unread() {
        return unread;
    }
}
