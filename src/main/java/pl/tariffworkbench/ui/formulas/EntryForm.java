package pl.tariffworkbench.ui.formulas;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * A form, as rows of entries.
 *
 * @param about a sentence on what the form defines
 */
record EntryForm(Phrase heading, Phrase about, List<List<FormEntryState>> rows) {

    List<FormEntryState> entries() {
        return rows.stream().flatMap(List::stream).toList();
    }

    Optional<FormEntryState> entry(String id) {
        return entries().stream().filter(entry -> entry.id().equals(id)).findFirst();
    }

    void refresh() {
        entries().forEach(FormEntryState::refresh);
    }
}
