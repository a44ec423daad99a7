package pl.tariffworkbench.analysis.editing;

import java.util.List;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;

/** Builds the refusals of edits that have no clause to cite and no field to point at. */
final class EditRefusals {

    private EditRefusals() {}

    static RefusalException refusal(String key, Object... arguments) {
        return new RefusalException("", "", Message.of(key, arguments));
    }

    /** Refuses an addition to a list that already has as many members as a stored file may hold. */
    static void checkRoom(List<?> members, int most) {
        if (members.size() >= most) {
            throw refusal("library.tooMany", most);
        }
    }
}
