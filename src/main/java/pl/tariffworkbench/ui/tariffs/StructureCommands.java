package pl.tariffworkbench.ui.tariffs;

import java.util.Optional;
import java.util.function.Supplier;
import pl.tariffworkbench.analysis.editing.FormulaEdits;
import pl.tariffworkbench.analysis.editing.NewNames;
import pl.tariffworkbench.analysis.editing.StructureEdits;
import pl.tariffworkbench.domain.tariff.CellAddress;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.ui.services.Dialogs;

/** The commands on the tables, columns and general figures that a version has for its formulas. */
record StructureCommands(EditorViewModel editor) {

    void addFigure() {
        if (mayEdit()) {
            editor.structure().addFigure("");
        }
    }

    void addTable() {
        if (mayEdit()) {
            editor.structure().addTable();
        }
    }

    /** Formulas read only one column of the general figures, and none of the clause numbers. */
    boolean takesColumns() {
        return new FormulaEdits(editor.draft())
                .tablesToChooseFrom()
                .contains(editor.table().table());
    }

    void addColumn() {
        if (takesColumns() && mayEdit()) {
            editor.structure().addColumn(editor.table().table());
        }
    }

    /** The current cell, unless a built-in rule reads it. */
    Optional<CellAddress> ownCell() {
        return editor.currentCell().filter(edits()::isOwn);
    }

    Optional<TariffTable> ownTable() {
        return Optional.of(editor.table().table())
                .filter(table -> editor.draft().tables().contains(table) && edits().isOwn(table));
    }

    void change() {
        ownCell().filter(cell -> mayEdit()).ifPresent(editor.structure()::change);
    }

    void remove() {
        ownCell().ifPresent(cell -> apply(() -> edits().remove(cell)));
    }

    void renameTable() {
        if (mayEdit()) {
            ownTable()
                    .ifPresent(table -> dialogs()
                            .askText(
                                    Message.of("formula.table.renameQuestion"),
                                    editor.workbench().texts().of(table.title()))
                            .ifPresent(title -> apply(() -> edits().rename(table, NewNames.title(title)))));
        }
    }

    void removeTable() {
        ownTable().ifPresent(table -> apply(() -> edits().remove(table)));
    }

    private void apply(Supplier<TariffVersion> change) {
        try {
            if (mayEdit()) {
                editor.edit(version -> change.get());
            }
        } catch (RefusalException refused) {
            dialogs().showProblem(refused.refusal().message());
        }
    }

    private boolean mayEdit() {
        return editor.isEditable() && editor.grid().commit();
    }

    private StructureEdits edits() {
        return new StructureEdits(editor.draft());
    }

    private Dialogs dialogs() {
        return editor.workbench().desktop().dialogs();
    }
}
