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

    Optional<FormEntryState> entry(String id) {
        return rows.stream()
                .flatMap(List::stream)
                .filter(entry -> entry.id().equals(id))
                .findFirst();
    }

    void refresh() {
        rows.forEach(row -> row.forEach(FormEntryState::refresh));
    }
}
