package pl.tariffworkbench.ui.formulas;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding;
import pl.tariffworkbench.analysis.checks.TariffChecks;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.state.UndoHistory;
import pl.tariffworkbench.ui.state.Workbench;

/** The formulas page with no window, over a draft with undo. */
final class FormulasDriver implements EditedVersion {

    final ScriptedUser user = new ScriptedUser();
    final UndoHistory<TariffVersion> history;
    final FormulasViewModel page;
    final TableStructureViewModel structure;

    FormulasDriver(Path folder, TariffVersion draft) {
        Workbench workbench = Workbenches.windowless(folder, user);
        history = new UndoHistory<>(draft);
        page = new FormulasViewModel(workbench, this);
        structure = new TableStructureViewModel(workbench, this, cell -> {});
    }

    @Override
    public ObservableValue<TariffVersion> version() {
        return history.value();
    }

    @Override
    public List<TariffCheckFinding> findings() {
        return TariffChecks.run(history.get(), Fixtures.LIBRARY);
    }

    @Override
    public boolean isEditable() {
        return true;
    }

    @Override
    public void edit(String topic, UnaryOperator<TariffVersion> change) {
        history.edit(topic, change);
    }

    /** Of the form above the page if one is open, else of the page's own. */
    DefinitionEntry entry(String id) {
        return structure
                .form()
                .getValue()
                .or(page.form()::getValue)
                .flatMap(form -> form.entry(id))
                .orElseThrow();
    }

    FormulasDriver type(String id, String text) {
        ((DefinitionTextEntry) entry(id)).text().set(text);
        return this;
    }

    FormulasDriver choose(String id, String label) {
        choose((DefinitionChoiceEntry<?>) entry(id), label);
        return this;
    }

    FormulasDriver add(FormulaDefinition.Role role, String title) {
        user.willAnswer(title);
        page.addFormula(role);
        return this;
    }

    FormulasDriver addInput(String title) {
        user.willAnswer(title);
        page.addInput(Optional.empty());
        return this;
    }

    String problem(String id) {
        return entry(id).problem().getValue().map(Fixtures::english).orElse("");
    }

    String example() {
        return Fixtures.english(page.example().result().getValue().orElseThrow().summary());
    }

    List<String> outline() {
        return page.outline().getValue().stream()
                .map(entry -> (Fixtures.english(entry.title()) + " " + Fixtures.english(entry.detail())).strip())
                .toList();
    }

    private static <T> void choose(DefinitionChoiceEntry<T> entry, String label) {
        entry.choose(entry.state().getValue().orElseThrow().choices().stream()
                .filter(choice -> Fixtures.english(entry.labelOf(choice)).equals(label))
                .findFirst()
                .orElseThrow());
    }
}
