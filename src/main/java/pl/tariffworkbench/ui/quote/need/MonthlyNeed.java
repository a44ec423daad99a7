package pl.tariffworkbench.ui.quote.need;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.NumberParser;
import pl.tariffworkbench.text.Parsed;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.TimeParser;
import pl.tariffworkbench.ui.grid.CellText;
import pl.tariffworkbench.ui.grid.GridCell;
import pl.tariffworkbench.ui.grid.GridColumn;
import pl.tariffworkbench.ui.grid.GridModel;

/** A need month by month, as a grid. A text that cannot be read is kept, and marked. */
final class MonthlyNeed implements GridModel {
    private static final int MOST_ROWS = 120;

    /** Narrow enough to leave the figures their room, and the same in both languages. */
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MM.uuuu", Locale.ROOT);

    /** What was typed into a cell, and what it was read as then. */
    private record Typed<T>(String text, Parsed<T> parsed) {
        static <T> Typed<T> of(T value) {
            return new Typed<>("", Parsed.of(value));
        }

        GridCell cell(Function<T, String> written, Function<T, Optional<Message>> check, Texts texts) {
            Optional<Message> problem = parsed.problem().or(() -> parsed.found().flatMap(check));
            return GridCell.of(parsed.found().map(written).orElse(text))
                    .withProblem(problem.map(texts::of).orElse(""));
        }
    }

    private static final class Row {
        Typed<YearMonth> month;
        final Map<Component, Typed<BigDecimal>> amounts = new EnumMap<>(Component.class);

        Row(Typed<YearMonth> month) {
            this.month = month;
        }

        Optional<Value> amount(Component kind) {
            return Optional.ofNullable(amounts.get(kind))
                    .flatMap(typed -> typed.parsed.found())
                    .map(Value::of);
        }
    }

    private final ObservableValue<Texts> texts;
    private final List<Row> rows = new ArrayList<>();
    private final IntegerProperty revision = new SimpleIntegerProperty();

    MonthlyNeed(YearMonth first, List<Capacities> example, ObservableValue<Texts> texts) {
        this.texts = texts;
        for (Capacities needed : example) {
            Row row = new Row(Typed.of(first.plusMonths(rows.size())));
            Capacities.KINDS.stream()
                    .filter(kind -> needed.get(kind).signum() > 0)
                    .forEach(kind -> row.amounts.put(kind, Typed.of(needed.get(kind))));
            rows.add(row);
        }
    }

    /** Empty while a row that needs anything has a problem. */
    Optional<List<Value>> rows() {
        List<Value> needs = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (!row.amounts.isEmpty()) {
                if (hasProblem(i)) {
                    return Optional.empty();
                }
                needs.add(NeedRows.row(DayRange.of(row.month.parsed.found().orElseThrow()), row::amount));
            }
        }
        return Optional.of(needs);
    }

    void addMonth() {
        if (rows.size() < MOST_ROWS) {
            append();
            changed();
        }
    }

    void clearAmounts() {
        rows.forEach(row -> row.amounts.clear());
        changed();
    }

    @Override
    public List<GridColumn> columns() {
        Texts words = texts.getValue();
        return Stream.concat(
                        Stream.of(GridColumn.text(words.get("need.month"))),
                        Capacities.KINDS.stream()
                                .map(kind -> GridColumn.number(
                                        words.get("need.kind." + kind.code()), words.unit(Capacities.unitOf(kind)))))
                .toList();
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public GridCell cell(int row, int column) {
        Texts words = texts.getValue();
        if (column == 0) {
            return rows.get(row).month.cell(MONTH::format, month -> repetition(row, month), words);
        }
        Component kind = Capacities.KINDS.get(column - 1);
        Typed<BigDecimal> typed = rows.get(row).amounts.get(kind);
        return typed == null
                ? GridCell.of("")
                : typed.cell(words.numbers()::of, number -> NeedRows.problemWith(kind, Value.of(number)), words);
    }

    @Override
    public Optional<Message> setTexts(List<CellText> edits) {
        if (edits.stream().anyMatch(edit -> edit.row() >= MOST_ROWS)) {
            return Optional.of(Message.of("need.tooManyMonths", MOST_ROWS));
        }
        boolean movesAll =
                edits.size() == 1 && edits.get(0).row() == 0 && edits.get(0).column() == 0;
        edits.forEach(this::set);
        if (movesAll) {
            IntStream.range(1, rows.size())
                    .forEach(row -> after(row - 1).ifPresent(month -> rows.get(row).month = month));
        }
        changed();
        return Optional.empty();
    }

    @Override
    public ObservableValue<?> changes() {
        return revision;
    }

    @Override
    public boolean growsOnPaste() {
        return true;
    }

    private void set(CellText edit) {
        while (rows.size() <= edit.row()) {
            append();
        }
        Row row = rows.get(edit.row());
        if (edit.column() == 0) {
            row.month = new Typed<>(edit.text(), TimeParser.month(edit.text()));
        } else if (edit.text().isBlank()) {
            row.amounts.remove(Capacities.KINDS.get(edit.column() - 1));
        } else {
            Parsed<BigDecimal> number =
                    NumberParser.forTyping(texts.getValue().language()).parse(edit.text());
            row.amounts.put(Capacities.KINDS.get(edit.column() - 1), new Typed<>(edit.text(), number));
        }
    }

    private void append() {
        rows.add(new Row(after(rows.size() - 1).orElseGet(() -> new Typed<>("", TimeParser.month("")))));
    }

    private Optional<Typed<YearMonth>> after(int row) {
        return rows.get(row).month.parsed.found().map(month -> Typed.of(month.plusMonths(1)));
    }

    /** The rule would add the two rows up, which in a profile is more likely a slip. */
    private Optional<Message> repetition(int row, YearMonth month) {
        return IntStream.range(0, row)
                .filter(earlier -> !rows.get(earlier).amounts.isEmpty()
                        && rows.get(earlier).month.parsed.found().equals(Optional.of(month)))
                .mapToObj(earlier -> Message.of("need.monthTwice", month, earlier + 1))
                .findFirst();
    }

    private boolean hasProblem(int row) {
        return IntStream.rangeClosed(0, Capacities.KINDS.size())
                .anyMatch(column -> !cell(row, column).problem().isEmpty());
    }

    private void changed() {
        revision.set(revision.get() + 1);
    }
}
