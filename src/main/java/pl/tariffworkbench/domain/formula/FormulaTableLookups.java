package pl.tariffworkbench.domain.formula;

import static java.util.Objects.requireNonNull;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term;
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
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;

/** Reads a table's figure: in the row that the item implies, in a row that the formula names, or by band. */
final class FormulaTableLookups {

    private static final char AREA_SEPARATOR = ':';
    private static final int MONTHS_IN_YEAR = 12;

    private final FormulaVocabulary vocabulary;

    FormulaTableLookups(FormulaVocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** {@code rates:Poznań} is the table {@code rates} of one area. */
    static String withoutArea(String tableId) {
        int separator = tableId.indexOf(AREA_SEPARATOR);
        return separator < 0 ? tableId : tableId.substring(0, separator);
    }

    /** The cell in the row that an input chooses, else in the billing period's month, else in the only row. */
    Function<FormulaEvaluation, TariffCellAddress> implied(FormulaName.Column name, TextSpan span) {
        TariffTable table = name.table();
        List<Field<?>> choosing = fieldsChoosingIn(table);
        if (choosing.size() == 1) {
            Field<?> field = choosing.get(0);
            return at -> address(name, FormulaInputReader.choice(field, at), at);
        }
        if (choosing.isEmpty() && isByMonth(table)) {
            return at -> address(name, rowNumbered(table, at.period().from().getMonthValue()), at);
        }
        if (table.rows().size() == 1) {
            return at -> address(name, table.rows().get(0).id(), at);
        }
        throw new FormulaException(span, "formula.error.whichRow", name.spelling(), table.title());
    }

    /** Of the inputs that name its rows: those declared for this table, else those that the version declares, else all. */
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
    Function<FormulaEvaluation, TariffCellAddress> named(FormulaName.Column name, CompiledExpression.Text row) {
        return at -> {
            String wanted = row.text().apply(at);
            TariffRow found = rowNamed(tableOf(name, at), wanted).orElseThrow(() -> noRow(name, wanted, at));
            return address(name, found.id(), at);
        };
    }

    /** INDEX with a number: the row named by that number or, where rows have other names, the row in that position. */
    Function<FormulaEvaluation, TariffCellAddress> numbered(FormulaName.Column name, CompiledExpression.Numeric row) {
        return at -> {
            TariffTable table = tableOf(name, at);
            Rational wanted = row.term().apply(at).value();
            String id = wanted.approximate().stripTrailingZeros().toPlainString();
            if (table.row(id).isPresent()) {
                return address(name, id, at);
            }
            boolean isPosition = wanted.fitsIn(0)
                    && wanted.signum() > 0
                    && wanted.compareTo(Rational.of(table.rows().size())) <= 0
                    && table.rows().stream().noneMatch(each -> each.id().matches("\\d+"));
            if (!isPosition) {
                throw noRow(name, wanted, at);
            }
            return address(name, rowNumbered(table, wanted.round(0).intValueExact()), at);
        };
    }

    /**
     * BAND and LOOKUP. The rows may be in any order, and a blank limit is an open end.
     *
     * @param upper true for the lowest limit that the amount does not exceed; false for the highest that it reaches
     */
    Function<FormulaEvaluation, TariffCellAddress> banded(
            CompiledExpression.Numeric amount, FormulaName.Column limits, FormulaName.Column values, boolean upper) {
        int direction = upper ? 1 : -1;
        return at -> {
            TariffTable table = tableOf(limits, at);
            Rational wanted = amount.term().apply(at).value();
            NavigableMap<Rational, String> fitting = new TreeMap<>();
            List<String> open = new ArrayList<>();
            for (TariffRow row : table.rows()) {
                Optional<Figure> limit = at.tariff()
                        .findNumber(table.id(), row.id(), limits.column().id());
                if (limit.isEmpty()) {
                    open.add(row.id());
                } else if (direction * limit.get().value().compareTo(wanted) >= 0) {
                    fitting.putIfAbsent(limit.get().value(), row.id());
                }
            }
            if (!fitting.isEmpty()) {
                return address(
                        values,
                        requireNonNull(upper ? fitting.firstEntry() : fitting.lastEntry())
                                .getValue(),
                        at);
            }
            if (open.size() != 1) {
                throw at.refusal(
                        Message.of("formula.refusal.noBand", table.title(), new Quantity(wanted, limits.unit())));
            }
            return address(values, open.get(0), at);
        };
    }

    /** A column's figure, text or flag. */
    static CompiledExpression read(FormulaName.Column name, Function<FormulaEvaluation, TariffCellAddress> place) {
        TariffColumn column = name.column();
        return switch (column.type()) {
            case NUMBER ->
                new CompiledExpression.Numeric(unitOf(name), at -> figure(name.spelling(), place.apply(at), at));
            case FLAG ->
                CompiledExpression.Test.of(at -> {
                    TariffCellAddress cell = place.apply(at);
                    return at.tariff().flag(cell.table(), cell.row(), cell.column());
                });
            case TEXT ->
                new CompiledExpression.Text(column.choices(), at -> {
                    TariffCellAddress cell = place.apply(at);
                    return at.tariff()
                            .findText(cell.table(), cell.row(), cell.column())
                            .orElse("");
                });
        };
    }

    static Term figure(String spelling, TariffCellAddress cell, FormulaEvaluation at) {
        Figure figure = at.tariff()
                .findNumber(cell.table(), cell.row(), cell.column())
                .orElseThrow(() -> at.refusal(Message.of(
                        "formula.refusal.blank", spelling, at.tariff().version().describe(cell))));
        return at.indexed(figure.symbol().isEmpty() ? figure.as(spelling) : figure);
    }

    /** The unit that the column's cells share, which may be their own rather than the column's. */
    static InferredUnit unitOf(FormulaName.Column name) {
        List<Unit> units = name.table().cellsOf(name.column().id()).stream()
                .map(TariffCell::unit)
                .distinct()
                .toList();
        return units.size() > 1 ? InferredUnit.UNKNOWN : InferredUnit.of(units.isEmpty() ? name.unit() : units.get(0));
    }

    static Optional<TariffRow> rowNamed(TariffTable table, String wanted) {
        String folded = LenientNameMatcher.fold(wanted);
        return table.row(wanted)
                .or(() -> table.rows().stream()
                        .filter(row -> Stream.of(
                                        row.id(),
                                        row.title().english(),
                                        row.title().polish())
                                .map(LenientNameMatcher::fold)
                                .anyMatch(folded::equals))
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

    private TariffCellAddress address(FormulaName.Column name, String row, FormulaEvaluation at) {
        return new TariffCellAddress(tableOf(name, at).id(), row, name.column().id());
    }

    /** Where each area has its own table, the one of the area that the item chose. */
    private TariffTable tableOf(FormulaName.Column name, FormulaEvaluation at) {
        String shared = withoutArea(name.table().id());
        if (shared.equals(name.table().id())) {
            return name.table();
        }
        return vocabulary.choiceFields().stream()
                .flatMap(field -> FormulaVocabulary.chosen(field, at.inputs()).stream())
                .flatMap(area -> vocabulary.version().table(shared + AREA_SEPARATOR + area).stream())
                .findFirst()
                .orElseThrow(() -> at.refusal(Message.of("formula.refusal.noArea", name.spelling())));
    }

    private static RefusalException noRow(FormulaName.Column name, Object wanted, FormulaEvaluation at) {
        return at.refusal(Message.of("formula.refusal.noRow", name.table().title(), wanted));
    }
}
