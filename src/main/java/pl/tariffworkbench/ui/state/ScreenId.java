package pl.tariffworkbench.ui.state;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** The screens, in the order of the navigation. */
public enum ScreenId implements CodedEnum {
    QUOTE,
    WHAT_IF,
    CASE,
    TARIFFS,
    COMPARE,
    LEARN,
    START;

    public boolean showsOpenCase() {
        return this == QUOTE || this == WHAT_IF || this == CASE;
    }

    public Message label() {
        return Message.of("shell.screen." + code());
    }
}
