package pl.tariffworkbench.ui.casetable;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.grid.GridCell;
import pl.tariffworkbench.ui.grid.GridCellEdit;
import pl.tariffworkbench.ui.grid.GridColumn;
import pl.tariffworkbench.ui.grid.GridModel;
import pl.tariffworkbench.ui.state.Workbench;

/** The case's changes of the VAT rate, as a grid that always ends with an empty row. */
record VatChangesGridModel(Workbench workbench) implements GridModel {

    private static final int DAY_COLUMN = 0;

    @Override
    public List<GridColumn> columns() {
        Texts texts = workbench.texts();
        return List.of(
                GridColumn.text(texts.get("core.change.from")),
                GridColumn.number(texts.get("version.column.vat"), "%"));
    }

    @Override
    public int rowCount() {
        return vat().changes().size() + 1;
    }

    @Override
    public GridCell cell(int row, int column) {
        if (row >= vat().changes().size()) {
            return GridCell.of("");
        }
        Vat.Change change = vat().changes().get(row);
        Texts texts = workbench.texts();
        return GridCell.of(
                column == DAY_COLUMN
                        ? texts.dates().day(change.from())
                        : texts.numbers().of(change.percent()));
    }

    /** A new row starts with its day, at the case's own rate. Emptying a day removes its row. */
    @Override
    public Optional<Message> setTexts(List<GridCellEdit> typed) {
        Map<Integer, Vat.Change> rows = new TreeMap<>();
        vat().changes().forEach(change -> rows.put(rows.size(), change));
        for (GridCellEdit text : typed) {
            Optional<Message> problem = text.column() == DAY_COLUMN ? setDay(text, rows) : setRate(text, rows);
            if (problem.isPresent()) {
                return problem;
            }
        }

        Set<LocalDate> days = new HashSet<>();
        for (Vat.Change change : rows.values()) {
            if (!days.add(change.from())) {
                return Optional.of(Message.of("core.change.sameDay", change.from()));
            }
        }
        Vat changed = vat().withChanges(List.copyOf(rows.values()));
        workbench.openCase().edit(document -> document.withVat(changed));
        return Optional.empty();
    }

    @Override
    public ObservableValue<?> changes() {
        return workbench.openCase().value();
    }

    @Override
    public boolean growsOnPaste() {
        return true;
    }

    private Optional<Message> setDay(GridCellEdit text, Map<Integer, Vat.Change> rows) {
        if (text.text().isBlank()) {
            rows.remove(text.row());
            return Optional.empty();
        }
        Parsed<LocalDate> day = DateParser.parse(text.text());
        Vat.Change old = rows.get(text.row());
        BigDecimal percent = old == null ? vat().percent() : old.percent();
        day.found().ifPresent(from -> rows.put(text.row(), new Vat.Change(from, percent)));
        return day.problem();
    }

    private Optional<Message> setRate(GridCellEdit text, Map<Integer, Vat.Change> rows) {
        Vat.Change old = rows.get(text.row());
        if (old == null) {
            return text.text().isBlank() ? Optional.empty() : Optional.of(Message.of("version.vat.dayFirst"));
        }
        Parsed<BigDecimal> rate = parseRate(text.text(), workbench.texts());
        rate.found().ifPresent(percent -> rows.put(text.row(), new Vat.Change(old.from(), percent)));
        return rate.problem();
    }

    /** Parses a rate of VAT, with or without "%". */
    static Parsed<BigDecimal> parseRate(String typed, Texts texts) {
        return EntryFormat.NUMBER.parse(typed.replaceFirst("%\\s*$", ""), texts).checked(Vat.RATE::problemWith);
    }

    private Vat vat() {
        return workbench.openCase().get().vat();
    }
}
