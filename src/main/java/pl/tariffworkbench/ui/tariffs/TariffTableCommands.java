package pl.tariffworkbench.ui.tariffs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.editing.TariffAreaEdits;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.analysis.editing.TariffColumnUnitChanger;
import pl.tariffworkbench.analysis.editing.TariffRowEdits;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionClauseNumberLookup;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.tariff.ShippedTariffs;
import pl.tariffworkbench.io.tariff.paste.TariffGroupAdder;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.grid.GridSelection;

/** The commands on the selected cells, rows and areas of the table in view. Each is one step to undo. */
record TariffTableCommands(TariffEditorViewModel editor) {

    void raise() {
        raise("5");
    }

    /** Asks again until the answer is a number. */
    private void raise(String suggestion) {
        askText(Message.of("editor.raise.question"), suggestion).ifPresent(typed -> {
            Parsed<BigDecimal> percent =
                    NumberParser.forTyping(editor.texts().language()).parse(typed.replaceFirst("%$", ""));
            percent.problem().ifPresent(editor.dialogs()::showProblem);
            percent.found()
                    .ifPresentOrElse(
                            found -> editor.runCommand(version -> TariffCellEdits.raise(version, selected(), found)),
                            () -> raise(typed));
        });
    }

    void confirm() {
        editor.runCommand(version -> TariffCellEdits.confirm(version, selected()));
    }

    void confirmTable() {
        editor.runCommand(version -> version.withTable(table().withEachCell(TariffCell::confirmed)));
    }

    /** Shows the table of clause numbers, and first adds it to a version that has none. */
    void showClauseNumbers() {
        editor.runCommand(ShippedTariffs::withClauseNumbers);
        editor.navigation().showTable(VersionClauseNumberLookup.TABLE);
    }

    /** The area whose rates are in view. */
    Optional<String> area() {
        return TariffAreas.areaOf(table().id());
    }

    void addArea() {
        boolean first = new TariffAreas(editor.draft()).names().isEmpty();
        askText(Message.of(first ? "version.area.firstQuestion" : "version.area.question"), "")
                .ifPresent(name -> {
                    editor.runCommand(version -> new TariffAreaEdits(version).add(name));
                    editor.navigation().showTable(TariffAreas.tableOf(name));
                });
    }

    void renameArea() {
        area().flatMap(old -> askText(Message.of("version.area.question"), old)).ifPresent(name -> {
            editor.runCommand(version -> new TariffAreaEdits(version).rename(table(), name));
            editor.navigation().showTable(TariffAreas.tableOf(name));
        });
    }

    void removeArea() {
        if (area().isPresent()) {
            editor.runCommand(version -> new TariffAreaEdits(version).remove(table()));
        }
    }

    void markUnknown() {
        editor.runCommand(version -> TariffCellEdits.markUnknown(version, selected()));
    }

    void restore() {
        Optional<TariffVersion> baseline = editor.review().getValue().baseline();
        baseline.ifPresent(
                parent -> editor.runCommand(version -> TariffCellEdits.restore(version, selected(), parent)));
    }

    void cite() {
        String current = selected().stream()
                .flatMap(address -> editor.draft().cell(address).stream())
                .map(cell -> editor.draft().cite(cell.clause()))
                .findFirst()
                .orElse("");
        askText(Message.of("editor.cite.question"), current)
                .ifPresent(clause -> editor.runCommand(version -> TariffCellEdits.cite(version, selected(), clause)));
    }

    boolean hasOpenRows() {
        return table().openRows();
    }

    void addRow() {
        Optional<TariffRow> example = currentRow();
        BilingualText source = example.map(TariffRow::title).orElse(table().title());
        askText(Message.of("editor.addRow." + rows().rowKind().code(), source), "")
                .ifPresent(name -> {
                    BilingualText note = TariffGroupAdder.noteOfCopy(source);
                    editor.runCommand(version -> rows().add(name, example.map(TariffRow::id), note));
                    editor.navigation().goTo(new TariffCellAddress(table().id(), name, ""));
                });
    }

    void renameRow() {
        currentRow().ifPresent(row -> {
            String old = editor.texts().of(row.title());
            askText(Message.of("editor.renameRow.question"), old)
                    .ifPresent(name -> editor.runCommand(version -> rows().rename(row, name)));
        });
    }

    void removeRows() {
        GridSelection block = editor.grid().selection();
        editor.runCommand(version -> rows().remove(table().rows().stream()
                .skip(block.top())
                .limit(block.height())
                .map(TariffRow::id)
                .collect(Collectors.toSet())));
    }

    /** The other units that the current column may have. */
    List<Unit> units() {
        return currentColumn()
                .map(column ->
                        TariffColumnUnitChanger.alternatives(editor.draft().family(), column))
                .orElse(List.of());
    }

    void changeUnit() {
        List<Unit> units = units();
        List<Message> answers = units.stream()
                .map(unit -> Message.of("core.itself", editor.texts().unit(unit)))
                .toList();
        Message detail = Message.of("editor.unit.detail");
        currentColumn()
                .filter(column -> editor.mayEdit() && !units.isEmpty())
                .ifPresent(column -> editor.dialogs()
                        .ask(Message.of("editor.unit.question", column.title()), detail, answers)
                        .ifPresent(answer -> editor.runCommand(version -> TariffColumnUnitChanger.change(
                                version, table(), column, units.get(answers.indexOf(answer))))));
    }

    private Optional<String> askText(Message question, String suggestion) {
        Optional<String> typed = editor.mayEdit() ? editor.dialogs().askText(question, suggestion) : Optional.empty();
        return typed.map(String::strip).filter(text -> !text.isEmpty());
    }

    private List<TariffCellAddress> selected() {
        return editor.table().addresses(editor.grid().selection());
    }

    private Optional<TariffRow> currentRow() {
        return table().rows().stream().skip(editor.grid().selection().row()).findFirst();
    }

    private Optional<TariffColumn> currentColumn() {
        return table().columns().stream()
                .skip(editor.grid().selection().column())
                .findFirst();
    }

    private TariffRowEdits rows() {
        return new TariffRowEdits(editor.draft(), table());
    }

    private TariffTable table() {
        return editor.table().table();
    }
}
