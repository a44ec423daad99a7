package pl.tariffworkbench.ui.formulas;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * A form, as rows of entries.
 *
 * @param about a sentence on what the form defines
 */
record DefinitionForm(Phrase heading, Phrase about, List<List<DefinitionEntry>> rows) {

    List<DefinitionEntry> entries() {
        return rows.stream().flatMap(List::stream).toList();
    }

    Optional<DefinitionEntry> entry(String id) {
        return entries().stream().filter(entry -> entry.id().equals(id)).findFirst();
    }

    void refresh() {
        entries().forEach(DefinitionEntry::refresh);
    }
}
