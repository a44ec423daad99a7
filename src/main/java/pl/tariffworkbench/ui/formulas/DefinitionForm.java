package pl.tariffworkbench.ui.formulas;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * The model of a form that edits a rule, input, formula, figure, column or table: a heading and rows of entries.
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
