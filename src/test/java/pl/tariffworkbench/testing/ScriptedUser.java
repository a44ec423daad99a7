package pl.tariffworkbench.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.services.FilePicker;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.services.TextClipboard;

/** Stands in for the user at dialogs, file pickers and the clipboard. A question that was not foreseen fails the test. */
public final class ScriptedUser implements Dialogs, FilePicker, TextClipboard {

    private static final String CANCEL = "";

    private final Deque<String> answers = new ConcurrentLinkedDeque<>();
    private final Deque<Path> files = new ConcurrentLinkedDeque<>();
    private final List<String> problems = new CopyOnWriteArrayList<>();
    private final List<String> questions = new CopyOnWriteArrayList<>();
    private volatile String clipboard = "";

    /** The next question gets the answer with this key, or this text if it asks for one. */
    public void willAnswer(String keyOrText) {
        answers.add(keyOrText);
    }

    public void willCancel() {
        answers.add(CANCEL);
    }

    /** With none to pick, the user cancels. */
    public void willPick(Path file) {
        files.add(file);
    }

    /** In English. */
    public List<String> problems() {
        return problems;
    }

    /** In English. */
    public List<String> questions() {
        return questions;
    }

    @Override
    public void showProblem(Message problem) {
        problems.add(read(problem));
    }

    @Override
    public void showInformation(Message heading, Message text) {
        questions.add(read(heading) + " " + read(text));
    }

    @Override
    public Optional<Message> ask(Message question, Message detail, List<Message> offered) {
        questions.add(read(question) + " " + read(detail));
        offered.forEach(ScriptedUser::read);
        return nextAnswer(question)
                .map(key -> offered.stream()
                        .filter(answer -> answer.key().equals(key))
                        .findFirst()
                        .orElseThrow());
    }

    @Override
    public Optional<String> askText(Message question, String suggestion) {
        questions.add(read(question));
        return nextAnswer(question);
    }

    @Override
    public Optional<Path> toOpen(FileType type) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> toSave(FileType type, String suggestedTitle) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> chooseFolder(Message title) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<String> paste() {
        return Optional.of(clipboard).filter(text -> !text.isEmpty());
    }

    @Override
    public void copy(String text) {
        clipboard = text;
    }

    private Optional<String> nextAnswer(Message question) {
        assertThat(answers).as("an answer to: " + read(question)).isNotEmpty();
        return Optional.of(answers.remove()).filter(answer -> !answer.equals(CANCEL));
    }

    private static String read(Message message) {
        assertThat(Fixtures.POLISH.of(message)).isNotBlank();
        return Fixtures.english(message);
    }
}
