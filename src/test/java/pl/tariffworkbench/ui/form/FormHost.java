package pl.tariffworkbench.ui.form;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.grid.GridSelection;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.state.UndoHistory;
import pl.tariffworkbench.ui.state.Workbench;

/** Holds a form as a screen would: with a history, and settling each item that the form reports. */
final class FormHost {

    private final ScriptedUser user = new ScriptedUser();
    private final Workbench workbench;
    private UndoHistory<Item> history;
    private FormViewModel form;

    FormHost(Path folder) {
        workbench = Workbenches.windowless(folder, user);
    }

    FormViewModel open(Item item) {
        history = new UndoHistory<>(item);
        form = new FormViewModel(workbench, item, (topic, changed) -> history.edit(topic, before -> changed));
        history.value().subscribe(now -> {
            form.show(now);
            form.showOutcome(outcome());
        });
        return form;
    }

    FormViewModel openExample(String rule) {
        return open(ExampleItems.of(AllRules.registry().find(rule).orElseThrow(), "1"));
    }

    void speak(Language language) {
        workbench.preferences().change(settings -> settings.withLanguage(language));
    }

    void paste(String table, int row, int column, String cells) {
        user.copy(cells);
        GridViewModel grid = form.table(table).grid();
        grid.select(GridSelection.cell(row, column));
        grid.paste();
    }

    UndoHistory<Item> history() {
        return history;
    }

    Outcome outcome() {
        return Fixtures.CALCULATOR.settle(history.get()).outcome();
    }

    BigDecimal net() {
        return Fixtures.settled(history.get(), Fixtures.CALCULATOR).net().zloty();
    }

    List<String> names() {
        return form.visible().all().stream().map(Field::name).toList();
    }

    String problem(String path) {
        return form.problem(path).map(Fixtures::english).orElse("");
    }
}
