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
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.text.parse.TimeParser;
import pl.tariffworkbench.ui.grid.CellText;
import pl.tariffworkbench.ui.grid.GridCell;
import pl.tariffworkbench.ui.grid.GridColumn;
import pl.tariffworkbench.ui.grid.GridModel;

/** A need month by month, as a grid. A text that cannot be read is kept, and marked. */
final class MonthlyNeed implements GridModel {

    /** Narrow enough to leave the figures their room, and the same in both languages. */
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MM.uuuu", Locale.ROOT);

    private static final class Row {

        String typedMonth = "";
        Parsed<YearMonth> month = TimeParser.month("");
        final Map<Component, Value> amounts = new EnumMap<>(Component.class);

        void setMonth(String typed) {
            typedMonth = typed;
            month = TimeParser.month(typed);
        }

        /** Stays as it is if the other's month cannot be read. */
        void follow(Row earlier) {
            earlier.month
                    .found()
                    .ifPresent(before -> setMonth(before.plusMonths(1).toString()));
        }

        TypedNeed.MonthRow typed() {
            return new TypedNeed.MonthRow(
                    month.found().map(YearMonth::toString).orElse(typedMonth), Map.copyOf(amounts));
        }
    }

    private final ObservableValue<Texts> texts;
    private final List<Row> rows = new ArrayList<>();
    private final IntegerProperty revision = new SimpleIntegerProperty();

    /** There must be at least one row. */
    MonthlyNeed(List<TypedNeed.MonthRow> first, ObservableValue<Texts> texts) {
        this.texts = texts;
        for (TypedNeed.MonthRow typed : first) {
            Row row = new Row();
            row.setMonth(typed.month());
            row.amounts.putAll(typed.amounts());
            rows.add(row);
        }
    }

    List<TypedNeed.MonthRow> typed() {
        return rows.stream().map(Row::typed).toList();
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
                needs.add(NeedRows.row(DayRange.of(row.month.found().orElseThrow()), row.amounts));
            }
        }
        return Optional.of(needs);
    }

    void addMonth() {
        if (rows.size() < TypedNeed.MOST_MONTHS) {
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
        return column == 0 ? monthCell(row) : amountCell(rows.get(row), Capacities.KINDS.get(column - 1));
    }

    @Override
    public Optional<Message> setTexts(List<CellText> edits) {
        if (edits.stream().anyMatch(edit -> edit.row() >= TypedNeed.MOST_MONTHS)) {
            return Optional.of(Message.of("need.tooManyMonths", TypedNeed.MOST_MONTHS));
        }
        edits.forEach(this::set);
        boolean firstMonthAlone =
                edits.size() == 1 && edits.get(0).row() == 0 && edits.get(0).column() == 0;
        if (firstMonthAlone && rows.get(0).month.found().isPresent()) {
            IntStream.range(1, rows.size()).forEach(row -> rows.get(row).follow(rows.get(row - 1)));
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

    private GridCell monthCell(int position) {
        Row row = rows.get(position);
        return marked(
                row.month.found().map(MONTH::format).orElse(row.typedMonth),
                row.month.problem().or(() -> row.month.found().flatMap(month -> repetition(position, month))));
    }

    private GridCell amountCell(Row row, Component kind) {
        Value amount = row.amounts.get(kind);
        if (amount == null) {
            return GridCell.of("");
        }
        Optional<Message> unreadable =
                amount instanceof Value.Text typed ? parse(typed.text()).problem() : Optional.empty();
        return marked(texts.getValue().value(amount), unreadable.or(() -> NeedRows.problemWith(kind, amount)));
    }

    private GridCell marked(String text, Optional<Message> problem) {
        return GridCell.of(text).withProblem(problem.map(texts.getValue()::of).orElse(""));
    }

    private void set(CellText edit) {
        while (rows.size() <= edit.row()) {
            append();
        }
        Row row = rows.get(edit.row());
        if (edit.column() == 0) {
            row.setMonth(edit.text());
        } else if (edit.text().isBlank()) {
            row.amounts.remove(Capacities.KINDS.get(edit.column() - 1));
        } else {
            Value amount = parse(edit.text()).found().<Value>map(Value::of).orElse(Value.of(edit.text()));
            row.amounts.put(Capacities.KINDS.get(edit.column() - 1), amount);
        }
    }

    private Parsed<BigDecimal> parse(String typed) {
        return NumberParser.forTyping(texts.getValue().language()).parse(typed);
    }

    private void append() {
        Row row = new Row();
        row.follow(rows.get(rows.size() - 1));
        rows.add(row);
    }

    /** The rule would add the two rows up, which in a profile is more likely a slip. */
    private Optional<Message> repetition(int row, YearMonth month) {
        return IntStream.range(0, row)
                .filter(earlier -> !rows.get(earlier).amounts.isEmpty()
                        && rows.get(earlier).month.found().equals(Optional.of(month)))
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
