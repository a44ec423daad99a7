package pl.tariffworkbench.ui.quote.need;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.cheapest.StorageCapacities;
import pl.tariffworkbench.analysis.cheapest.StorageNeedFields;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.grid.GridCell;
import pl.tariffworkbench.ui.grid.GridCellEdit;
import pl.tariffworkbench.ui.grid.GridColumn;
import pl.tariffworkbench.ui.grid.GridModel;

/** A capacity profile as a grid: a period and three amounts a row. Blank months follow the last row, to be typed into. */
final class CapacityProfileGridModel implements GridModel {
    private static final int LEAST_ROWS = 12;
    private static final int MOST_ROWS = 120;
    private static final Pattern BETWEEN_DAYS = Pattern.compile("\\s*–\\s*|\\s+-\\s+");

    private final ObservableValue<Texts> texts;
    private final Supplier<YearMonth> usualFirstMonth;
    private final Runnable whenTyped;
    private final ObjectProperty<List<Value.Entries>> rows = new SimpleObjectProperty<>(List.of());

    CapacityProfileGridModel(ObservableValue<Texts> texts, Supplier<YearMonth> usualFirstMonth, Runnable whenTyped) {
        this.texts = texts;
        this.usualFirstMonth = usualFirstMonth;
        this.whenTyped = whenTyped;
    }

    /** The rows as the {@code needs} input of the cheapest-bookings rule. */
    List<Value.Entries> rows() {
        return rows.get();
    }

    /** Replaces the rows without reporting an edit. */
    void show(List<Value.Entries> newRows) {
        rows.set(newRows);
    }

    void clear() {
        rows.set(List.of());
        whenTyped.run();
    }

    @Override
    public List<GridColumn> columns() {
        Texts language = texts.getValue();
        List<GridColumn> columns = new ArrayList<>(List.of(GridColumn.text(language.get("offer.row.period"))));
        for (StorageFeeComponent kind : StorageCapacities.KINDS) {
            columns.add(GridColumn.number(
                    language.get("need.kind." + kind.code()), language.unit(StorageCapacities.unitOf(kind))));
        }
        return columns;
    }

    @Override
    public int rowCount() {
        return Math.min(MOST_ROWS, Math.max(LEAST_ROWS, rows().size() + 1));
    }

    @Override
    public GridCell cell(int row, int column) {
        Value.Entries values = extended(rows(), row).get(row);
        if (column == 0) {
            return GridCell.of(periodOf(values).map(texts.getValue()::period).orElse(""));
        }
        return GridCell.of(
                values.find(fieldOf(column).name()).map(texts.getValue()::value).orElse(""));
    }

    /** Skips a header row that was copied with the numbers. */
    @Override
    public PasteResult paste(List<List<String>> pasted, int currentRow) {
        boolean headed = pasted.size() > 1
                && String.join("", pasted.get(0)).matches("\\D*\\p{L}\\D*")
                && DayOrMonthParser.parse(pasted.get(0).get(0), usualFirstMonth.get())
                        .found()
                        .isEmpty();
        return new PasteResult.Block(headed ? pasted.subList(1, pasted.size()) : pasted);
    }

    @Override
    public Optional<Message> setTexts(List<GridCellEdit> edits) {
        int lastRow = edits.stream().mapToInt(GridCellEdit::row).max().orElse(0);
        if (lastRow >= MOST_ROWS) {
            return Optional.of(Message.of("need.tooManyRows", MOST_ROWS));
        }
        List<Value.Entries> changed = new ArrayList<>(rows());
        for (GridCellEdit edit : edits) {
            changed = extended(changed, edit.row());
            Parsed<Value.Entries> row = edited(changed, edit);
            if (row.problem().isPresent()) {
                return row.problem().map(problem -> Message.of("need.inRow", edit.row() + 1, problem));
            }
            changed.set(edit.row(), row.found().orElseThrow());
        }
        if (edits.size() == 1 && lastRow == 0 && edits.get(0).column() == 0 && isByMonth(changed)) {
            moveWithFirstMonth(changed);
        }

        Optional<Message> repeated = repetitionIn(changed);
        if (repeated.isEmpty()) {
            rows.set(List.copyOf(changed));
            whenTyped.run();
        }
        return repeated;
    }

    @Override
    public ObservableValue<?> changes() {
        return rows;
    }

    @Override
    public boolean growsOnPaste() {
        return true;
    }

    private Parsed<Value.Entries> edited(List<Value.Entries> all, GridCellEdit edit) {
        Value.Entries row = all.get(edit.row());
        if (edit.column() == 0) {
            return edit.text().isBlank()
                    ? Parsed.of(row)
                    : parsePeriod(edit.text(), monthAfter(all.subList(0, edit.row())))
                            .map(days -> during(days, row));
        }
        Field<Input> field = fieldOf(edit.column());
        return edit.text().isBlank()
                ? Parsed.of(row.without(field.name()))
                : GasQuantityEntryFormat.of(
                                field, StorageCapacities.unitOf(StorageCapacities.KINDS.get(edit.column() - 1)))
                        .parse(edit.text(), texts.getValue())
                        .map(amount -> row.with(field.name(), Value.of(amount)));
    }

    /** Parses one day or month, or two with a dash between. */
    private static Parsed<DayRange> parsePeriod(String typed, YearMonth earliest) {
        String[] ends = BETWEEN_DAYS.split(typed.strip(), 2);
        Parsed<DayRange> first = DayOrMonthParser.parse(ends[0], earliest);
        if (ends.length == 1) {
            return first;
        }
        return first.flatMap(start -> DayOrMonthParser.parse(ends[1], start.firstMonth())
                .flatMap(end -> end.to().isBefore(start.from())
                        ? Parsed.failure(Message.of("core.period.backwards", end.to(), start.from()))
                        : Parsed.of(new DayRange(start.from(), end.to()))));
    }

    /** The rows, with blank months added until there is one at the position. */
    private List<Value.Entries> extended(List<Value.Entries> given, int position) {
        List<Value.Entries> all = new ArrayList<>(given);
        while (all.size() <= position) {
            all.add(during(DayRange.of(monthAfter(all)), Value.Entries.EMPTY));
        }
        return all;
    }

    private YearMonth monthAfter(List<Value.Entries> earlier) {
        return earlier.isEmpty()
                ? usualFirstMonth.get()
                : periodOf(Lists.last(earlier))
                        .map(days -> YearMonth.from(days.to()).plusMonths(1))
                        .orElseGet(usualFirstMonth);
    }

    private static boolean isByMonth(List<Value.Entries> all) {
        return all.stream()
                .allMatch(row ->
                        periodOf(row).filter(days -> days.wholeMonths() == 1).isPresent());
    }

    private void moveWithFirstMonth(List<Value.Entries> all) {
        for (int row = 1; row < all.size(); row++) {
            all.set(row, during(DayRange.of(monthAfter(all.subList(0, row))), all.get(row)));
        }
    }

    /** A problem if two rows have the same period. The rule would add them up, but it is more likely a mistake. */
    private static Optional<Message> repetitionIn(List<Value.Entries> all) {
        Set<DayRange> seen = new HashSet<>();
        for (Value.Entries row : all) {
            Optional<DayRange> days = periodOf(row);
            boolean needsAny = StorageCapacities.KINDS.stream()
                    .anyMatch(
                            kind -> row.find(StorageNeedFields.of(kind).name()).isPresent());
            if (needsAny && days.isPresent() && !seen.add(days.get())) {
                return Optional.of(Message.of("need.periodTwice", days.get()));
            }
        }
        return Optional.empty();
    }

    private static Optional<DayRange> periodOf(Value.Entries row) {
        return DayOrMonthParser.storedIn(row, ServicePeriodFields.FROM)
                .flatMap(from -> DayOrMonthParser.storedIn(row, ServicePeriodFields.TO)
                        .filter(to -> !to.isBefore(from))
                        .map(to -> new DayRange(from, to)));
    }

    private static Value.Entries during(DayRange days, Value.Entries row) {
        return row.with(ServicePeriodFields.FROM.name(), Value.of(days.from()))
                .with(ServicePeriodFields.TO.name(), Value.of(days.to()));
    }

    private static Field<Input> fieldOf(int column) {
        return StorageNeedFields.of(StorageCapacities.KINDS.get(column - 1));
    }
}
