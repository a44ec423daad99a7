package pl.tariffworkbench.ui.services;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.file.FileProblem;

/** Shows messages and asks questions in modal dialogs. */
public interface Dialogs {

    /** Waits until the user has read it. */
    void showProblem(Message problem);

    void showInformation(Message heading, Message text);

    /** Waits for one of the answers, of which the first is the default. Empty if the user cancels. */
    Optional<Message> ask(Message question, Message detail, List<Message> answers);

    /** Asks a question that has one answer besides Cancel. */
    default boolean confirm(Message question, Message detail, Message answer) {
        return ask(question, detail, List.of(answer)).isPresent();
    }

    /** False if the action failed, which the user has then been told. */
    default boolean attempt(ThrowingFileRunnable action) {
        try {
            action.run();
            return true;
        } catch (FileProblem problem) {
            showProblem(problem.reason());
            return false;
        }
    }

    /** Waits for a line of text. Empty if the user cancels. */
    Optional<String> askText(Message question, String suggestion);

    /** Asks whether to save unsaved work, and saves it if so. False if the user cancels, or if saving fails. */
    default boolean offerToSave(Phrase name, BooleanSupplier saving) {
        Message save = Message.of("shell.unsaved.save");
        return ask(
                        Message.of("shell.unsaved.question", name),
                        Message.of("shell.unsaved.detail"),
                        List.of(save, Message.of("shell.unsaved.discard")))
                .map(answer -> !answer.equals(save) || saving.getAsBoolean())
                .orElse(false);
    }
}
