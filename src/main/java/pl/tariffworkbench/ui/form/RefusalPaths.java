package pl.tariffworkbench.ui.form;

import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Refusal;

/** Helpers for the paths by which refusals name fields, such as {@code submissions[2].hours[5]}. */
final class RefusalPaths {

    private RefusalPaths() {}

    static boolean isWithin(String path, String owner) {
        return path.equals(owner) || path.startsWith(owner + ".") || path.startsWith(owner + "[");
    }

    /** The problem, for showing beside a field. Where the field is a list, it says which entry is meant. */
    static Message describe(Refusal refusal, String field) {
        String rest = refusal.field().substring(field.length());
        return rest.matches("\\[\\d+]")
                ? Message.of("form.problem.inEntry", rest.substring(1, rest.length() - 1), refusal.besideField())
                : refusal.besideField();
    }
}
