package pl.tariffworkbench.analysis.editing;

import java.util.List;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;

/** The refusals of edits that cite no clause and point at no field. */
final class EditRefusals {

    private EditRefusals() {}

    static RefusalException refusal(String key, Object... arguments) {
        return new RefusalException("", "", Message.of(key, arguments));
    }

    /** Refuses to add one more where there are as many as a file may hold. */
    static void checkRoom(List<?> members, int most) {
        if (members.size() >= most) {
            throw refusal("library.tooMany", most);
        }
    }
}
