package pl.tariffworkbench.domain.formula;

import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.formula.CompiledExpression.Numeric;
import pl.tariffworkbench.domain.formula.CompiledExpression.Test;
import pl.tariffworkbench.domain.formula.CompiledExpression.Text;
import pl.tariffworkbench.domain.formula.FormulaName.Column;
import pl.tariffworkbench.domain.formula.syntax.FormulaException;
import pl.tariffworkbench.domain.formula.syntax.TextSpan;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.tariff.InputDefinition;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;

/** Reads a table's figure: in the row that the item implies, in a row that the formula names, or by band. */
record FormulaTableLookups(FormulaVocabulary vocabulary) {

    private static final char AREA_SEPARATOR = ':';
    private static final int MONTHS_IN_YEAR = 12;

    /** Gives the id of the row to read. */
    interface RowChoice {
        String in(FormulaEvaluation at);
    }

    /** {@code rates:Poznań} is the table {@code rates} of one area. */
    static String withoutArea(String tableId) {
        int separator = tableId.indexOf(AREA_SEPARATOR);
        return separator < 0 ? tableId : tableId.substring(0, separator);
    }

    /** The row that an input chooses, else that of the billing period's month, else the only one. */
    RowChoice impliedRow(Column name, TextSpan span) {
        TariffTable table = name.table();
        List<Field<?>> choosing = fieldsChoosingIn(table);
        if (choosing.size() == 1) {
            return at -> at.choice(choosing.get(0));
        }
        if (choosing.isEmpty() && isByMonth(table)) {
            return at -> rowNumbered(table, at.period().from().getMonthValue());
        }
        if (table.rows().size() == 1) {
            return at -> rowNumbered(table, 1);
        }
        throw new FormulaException(span, "formula.error.whichRow", name.symbol(), table.title());
    }

    /**
     * The choice inputs that can select a row of the table. Those declared for this table are preferred, then any row
     * inputs that the version declares.
     */
    private List<Field<?>> fieldsChoosingIn(TariffTable table) {
        List<Field<?>> naming = vocabulary.choiceFields().stream()
                .filter(field -> vocabulary.choicesOf(field).stream()
                        .anyMatch(code -> table.row(code).isPresent()))
                .toList();
        return Stream.of(
                        declaredAmong(naming, input -> input.table().equals(table.id())),
                        declaredAmong(naming, input -> input.type() == InputDefinition.Type.ROW))
                .filter(fields -> !fields.isEmpty())
                .findFirst()
                .orElse(naming);
    }

    private List<Field<?>> declaredAmong(List<Field<?>> fields, Predicate<InputDefinition> wanted) {
        Set<String> names = vocabulary.version().formulas().rules().stream()
                .flatMap(rule -> rule.inputs().stream())
                .filter(wanted)
                .map(InputDefinition::id)
                .collect(Collectors.toSet());
        return fields.stream().filter(field -> names.contains(field.name())).toList();
    }

    /** INDEX with a text: the row of that name. */
    RowChoice namedRow(Column name, Text row) {
        return at -> {
            String wanted = row.text().apply(at);
            return rowNamed(tableOf(name, at), wanted)
                    .orElseThrow(() -> noRow(name, wanted, at))
                    .id();
        };
    }

    /** INDEX with a number: the row named by that number or, where rows have other names, the row in that position. */
    RowChoice numberedRow(Column name, Numeric row) {
        return at -> {
            TariffTable table = tableOf(name, at);
            Rational wanted = row.evaluate(at).value();
            String id = wanted.approximate().stripTrailingZeros().toPlainString();
            if (table.row(id).isPresent()) {
                return id;
            }
            boolean isPosition = wanted.fitsIn(0)
                    && wanted.signum() > 0
                    && wanted.compareTo(Rational.of(table.rows().size())) <= 0
                    && table.rows().stream().noneMatch(each -> each.id().matches("\\d+"));
            if (!isPosition) {
                throw noRow(name, wanted, at);
            }
            return rowNumbered(table, wanted.round(0).intValueExact());
        };
    }

    /**
     * BAND and LOOKUP. The rows may be in any order, and a blank limit is an open end.
     *
     * @param upper true for the lowest limit that the amount does not exceed; false for the highest that it reaches
     */
    RowChoice bandRow(Numeric amount, Column limits, boolean upper) {
        Comparator<Rational> order = upper ? Comparator.naturalOrder() : Comparator.reverseOrder();
        return at -> {
            TariffTable table = tableOf(limits, at);
            Rational wanted = amount.evaluate(at).value();
            // The nearest limit comes first.
            NavigableMap<Rational, String> fitting = new TreeMap<>(order);
            List<String> open = new ArrayList<>();
            for (TariffRow row : table.rows()) {
                Optional<Figure> limit = at.tariff()
                        .findNumber(table.id(), row.id(), limits.column().id());
                if (limit.isEmpty()) {
                    open.add(row.id());
                } else if (order.compare(limit.get().value(), wanted) >= 0) {
                    fitting.putIfAbsent(limit.get().value(), row.id());
                }
            }
            if (!fitting.isEmpty()) {
                return fitting.firstEntry().getValue();
            }
            if (open.size() != 1) {
                throw at.refusal("formula.refusal.noBand", table.title(), new Quantity(wanted, limits.unit()));
            }
            return open.get(0);
        };
    }

    /** A column's figure, text or flag. */
    CompiledExpression read(Column name, RowChoice row) {
        TariffColumn column = name.column();
        return switch (column.type()) {
            case NUMBER -> new Numeric(unitOf(name), at -> at.figure(name.symbol(), address(name, row, at)));
            case FLAG ->
                Test.of(at -> {
                    TariffCellAddress cell = address(name, row, at);
                    return at.tariff().flag(cell.table(), cell.row(), cell.column());
                });
            case TEXT ->
                new Text(column.choices(), at -> {
                    TariffCellAddress cell = address(name, row, at);
                    return at.tariff()
                            .findText(cell.table(), cell.row(), cell.column())
                            .orElse("");
                });
        };
    }

    /** The unit that the column's cells share, which may be their own rather than the column's. */
    static InferredExpressionUnit unitOf(Column name) {
        List<Unit> units = name.table().cellsOf(name.column().id()).stream()
                .map(TariffCell::unit)
                .distinct()
                .toList();
        return units.size() > 1
                ? InferredExpressionUnit.UNKNOWN
                : InferredExpressionUnit.of(units.isEmpty() ? name.unit() : units.get(0));
    }

    static Optional<TariffRow> rowNamed(TariffTable table, String wanted) {

        return table.row(wanted)
                .or(() -> table.rows().stream()
                        .filter(row -> Stream.of(
                                        row.id(),
                                        row.title().english(),
                                        row.title().polish())
                                .anyMatch(name -> LenientNameMatcher.same(name, wanted)))
                        .findFirst());
    }

    private static boolean isByMonth(TariffTable table) {
        return table.rows().size() == MONTHS_IN_YEAR
                && IntStream.rangeClosed(1, MONTHS_IN_YEAR).allMatch(month -> {
                    String id = rowNumbered(table, month);
                    return id.equalsIgnoreCase(Month.of(month).name()) || id.equals(String.valueOf(month));
                });
    }

    private static String rowNumbered(TariffTable table, int position) {
        return table.rows().get(position - 1).id();
    }

    TariffCellAddress address(Column name, RowChoice row, FormulaEvaluation at) {
        String rowId = row.in(at);
        return new TariffCellAddress(
                tableOf(name, at).id(), rowId, name.column().id());
    }

    /** Where each area has its own table, the one of the area that the item chose. */
    private TariffTable tableOf(Column name, FormulaEvaluation at) {
        String shared = withoutArea(name.table().id());
        if (shared.equals(name.table().id())) {
            return name.table();
        }
        return vocabulary.choiceFields().stream()
                .flatMap(field -> FormulaVocabulary.chosen(field, at.inputs()).stream())
                .flatMap(area -> vocabulary.version().table(shared + AREA_SEPARATOR + area).stream())
                .findFirst()
                .orElseThrow(() -> at.refusal("formula.refusal.noArea", name.symbol()));
    }

    private static RefusalException noRow(Column name, Object wanted, FormulaEvaluation at) {
        return at.refusal("formula.refusal.noRow", name.table().title(), wanted);
    }
}
