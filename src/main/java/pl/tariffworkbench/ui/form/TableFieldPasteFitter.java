package pl.tariffworkbench.ui.form;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.text.parse.FieldValueTextConverter;
import pl.tariffworkbench.ui.grid.GridCellEdit;

/** Fits what was copied from a spreadsheet to a table's columns. */
final class TableFieldPasteFitter {

    private static final Pattern UNIT = Pattern.compile("\\s*[\\[(][^\\[(]*[\\])]$");
    private static final Pattern ALREADY_LIST = Pattern.compile("[;×xX*]");

    private TableFieldPasteFitter() {}

    /**
     * For a table whose last column holds a list: cells from there on, or one column of numbers, become that list.
     *
     * @param before how many columns lie between the selection and the list
     */
    static String gatherList(String clipboard, int before, boolean ofNumbers) {
        List<String> lines = clipboard.stripTrailing().lines().toList();
        if (before == 0
                && ofNumbers
                && !clipboard.contains("\t")
                && !ALREADY_LIST.matcher(clipboard).find()) {
            return String.join("; ", lines);
        }
        return lines.stream()
                .map(line -> {
                    String[] cells = line.stripTrailing().split("\t", before + 1);
                    cells[cells.length - 1] = cells[cells.length - 1].replace("\t", "; ");
                    return String.join("\t", cells);
                })
                .collect(Collectors.joining("\n"));
    }

    /** If the first row holds the columns' names, drops it and moves the cells under it to the columns that it names. */
    static List<GridCellEdit> underHeading(List<GridCellEdit> cells, List<Field<?>> columns) {
        int top = cells.get(0).row();
        List<GridCellEdit> heading =
                cells.stream().filter(cell -> cell.row() == top).toList();
        Map<Integer, Integer> target = new HashMap<>();
        heading.forEach(cell -> named(cell.text(), columns).ifPresent(column -> target.put(cell.column(), column)));

        boolean isHeading = heading.size() < cells.size()
                && Set.copyOf(target.values()).size() == heading.size()
                && cells.stream().allMatch(cell -> target.containsKey(cell.column()));
        if (!isHeading) {
            return cells;
        }
        return cells.stream()
                .filter(cell -> cell.row() > top)
                .map(cell -> new GridCellEdit(cell.row() - 1, requireNonNull(target.get(cell.column())), cell.text()))
                .toList();
    }

    private static OptionalInt named(String heading, List<Field<?>> columns) {
        String withoutUnit = UNIT.matcher(heading).replaceFirst("");
        return IntStream.range(0, columns.size())
                .filter(index -> {
                    Field<?> column = columns.get(index);
                    return column.name().equalsIgnoreCase(withoutUnit)
                            || FieldValueTextConverter.spells(heading, column.label())
                            || FieldValueTextConverter.spells(withoutUnit, column.label());
                })
                .findFirst();
    }
}
