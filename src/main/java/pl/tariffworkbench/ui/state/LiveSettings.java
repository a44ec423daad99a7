package pl.tariffworkbench.ui.state;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.UserJsonFile;
import pl.tariffworkbench.io.settings.Settings;
import pl.tariffworkbench.text.Texts;

/** The settings as an observable value, with the texts of their language. Each change is saved at once. */
public final class LiveSettings {

    private final UserJsonFile<Settings> file;
    private final Consumer<Message> problems;
    private final ObjectProperty<Settings> settings;
    private final ObjectProperty<Texts> texts;
    private final boolean firstStart;

    /** The listener is told if the settings cannot be read or saved. */
    public LiveSettings(UserFolder folder, Consumer<Message> problems) {
        this.file = Settings.fileIn(folder);
        this.problems = problems;
        Optional<Settings> stored = file.load(problems);
        this.firstStart = stored.isEmpty();
        this.settings = new SimpleObjectProperty<>(stored.orElseGet(Settings::initial));
        this.texts = new SimpleObjectProperty<>(new Texts(settings.get().language()));
    }

    /** Whether there was no usable settings file at start-up. */
    public boolean isFirstStart() {
        return firstStart;
    }

    public ObservableValue<Settings> settings() {
        return settings;
    }

    public ObservableValue<Texts> texts() {
        return texts;
    }

    public void change(UnaryOperator<Settings> change) {
        Settings changed = change.apply(settings.get());
        settings.set(changed);
        if (changed.language() != texts.get().language()) {
            texts.set(new Texts(changed.language()));
        }
        try {
            file.save(changed);
        } catch (FileProblem problem) {
            problems.accept(problem.reason());
        }
    }
}
