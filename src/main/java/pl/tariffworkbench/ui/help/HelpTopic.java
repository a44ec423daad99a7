package pl.tariffworkbench.ui.help;

import java.util.Optional;
import javafx.scene.Scene;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.state.ScreenId;

/** The pages of the help, in the order of its list. */
public enum HelpTopic implements CodedEnum {
    START,
    QUOTE,
    WHAT_IF,
    CASE,
    IMPORT,
    TARIFFS,
    DOCUMENTS,
    COMPARE,
    LEARN;

    static HelpTopic of(ScreenId screen) {
        return switch (screen) {
            case START -> START;
            case QUOTE -> QUOTE;
            case WHAT_IF -> WHAT_IF;
            case CASE -> CASE;
            case TARIFFS -> TARIFFS;
            case COMPARE -> COMPARE;
            case LEARN -> LEARN;
        };
    }

    /** The topic of a window that has one of its own. */
    static Optional<HelpTopic> of(Scene scene) {
        return Optional.ofNullable((HelpTopic) scene.getProperties().get(HelpTopic.class));
    }

    /** Makes F1 in that window open this topic, in place of the topic of the screen behind it. */
    public void assignTo(Scene scene) {
        scene.getProperties().put(HelpTopic.class, this);
    }

    Message label() {
        return Message.of("help.topic." + code());
    }
}
