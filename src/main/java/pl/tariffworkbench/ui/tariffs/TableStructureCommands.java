package pl.tariffworkbench.ui.tariffs;

import java.util.Optional;
import pl.tariffworkbench.analysis.editing.FormulaEdits;
import pl.tariffworkbench.analysis.editing.OwnTableAndColumnEdits;
import pl.tariffworkbench.analysis.editing.TitleAndSymbolValidator;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.Message;

/** The commands on the tables, columns and general figures that a version has for its formulas. */
record TableStructureCommands(TariffEditorViewModel editor) {

    void addFigure() {
        if (editor.mayEdit()) {
            editor.structure().addFigure("");
        }
    }

    void addTable() {
        if (editor.mayEdit()) {
            editor.structure().addTable();
        }
    }

    /**
     * Whether a column can be added to the table in view. Formulas read only one column of the general figures, and
     * none of the clause numbers.
     */
    boolean takesColumns() {
        return new FormulaEdits(editor.draft())
                .tablesToChooseFrom()
                .contains(editor.table().table());
    }

    void addColumn() {
        if (takesColumns() && editor.mayEdit()) {
            editor.structure().addColumn(editor.table().table());
        }
    }

    /** The current cell, unless a built-in rule reads it. */
    Optional<TariffCellAddress> ownCell() {
        return editor.navigation().currentCell().filter(edits()::isOwn);
    }

    Optional<TariffTable> ownTable() {
        return Optional.of(editor.table().table())
                .filter(table -> editor.draft().tables().contains(table) && edits().isOwn(table));
    }

    void change() {
        ownCell().filter(cell -> editor.mayEdit()).ifPresent(editor.structure()::change);
    }

    void remove() {
        ownCell().ifPresent(cell -> editor.runCommand(version -> edits().remove(cell)));
    }

    void renameTable() {
        if (editor.mayEdit() && ownTable().isPresent()) {
            TariffTable table = editor.table().table();
            editor.dialogs()
                    .askText(
                            Message.of("formula.table.renameQuestion"),
                            editor.texts().of(table.title()))
                    .ifPresent(title -> editor.runCommand(
                            version -> version.withTable(table.withTitle(TitleAndSymbolValidator.title(title)))));
        }
    }

    void removeTable() {
        ownTable().ifPresent(table -> editor.runCommand(version -> edits().remove(table)));
    }

    private OwnTableAndColumnEdits edits() {
        return new OwnTableAndColumnEdits(editor.draft());
    }
}
