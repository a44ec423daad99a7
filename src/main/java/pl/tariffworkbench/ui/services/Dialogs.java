package pl.tariffworkbench.ui.services;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Message;

/** Shows messages and asks questions in modal dialogs. */
public interface Dialogs {

    /** Waits until the user has read it. */
    void showProblem(Message problem);

    void showInformation(Message heading, Message text);

    /** Waits for one of the answers, of which the first is the default. Empty if the user cancels. */
    Optional<Message> ask(Message question, Message detail, List<Message> answers);

    /** Waits for a line of text. Empty if the user cancels. */
    Optional<String> askText(Message question, String suggestion);
}
