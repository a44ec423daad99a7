package pl.tariffworkbench.domain.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.formula.FormulaName.Column;
import pl.tariffworkbench.domain.formula.FormulaName.General;
import pl.tariffworkbench.domain.formula.FormulaName.OfInput;
import pl.tariffworkbench.domain.formula.syntax.Expression;
import pl.tariffworkbench.domain.formula.syntax.FormulaException;
import pl.tariffworkbench.domain.formula.syntax.FormulaProblem;
import pl.tariffworkbench.domain.formula.syntax.ParsedFormula;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionClauseNumberLookup;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * The names that one rule's formulas can use under one version. The rule's quantities and inputs come before the
 * version's figures, and those before the calendar's symbols. Every figure is also reached as {@code table[column]} or
 * {@code general[row]}.
 */
public final class FormulaVocabulary {

    private final List<Field<?>> fields;

    private final TariffVersion version;

    /** More than one name under a spelling makes it ambiguous. */
    private final Map<String, List<FormulaName>> bySpelling = new LinkedHashMap<>();

    private final Map<String, FormulaName> byReference = new LinkedHashMap<>();

    /**
     * Collects the names.
     *
     * @param inputs give the units that depend on the item; they may be empty
     */
    public FormulaVocabulary(
            TariffVersion version,
            List<FormulaDefinition> formulas,
            List<Field<?>> fields,
            List<QuantityForFormulas> exposed,
            Inputs inputs) {
        this.version = version;
        this.fields = fields;

        addUnlessTaken(exposed);
        addUnlessTaken(
                fields.stream().flatMap(field -> nameOf(field, inputs).stream()).toList());
        List<FormulaName> figures = new ArrayList<>();
        version.tables().forEach(table -> collect(table, figures));
        addUnlessTaken(figures);
        for (FormulaDefinition formula : formulas) {
            if (formula.role() == FormulaDefinition.Role.QUANTITY) {
                add(new FormulaName.Defined(formula.symbol(), formula.unit(), formula.title(), formula));
            }
        }
        addUnlessTaken(FormulaCalendarFunctions.NAMES);
    }

    /** Lists each name once, under its symbol if that is unambiguous and under its reference if not. */
    public List<FormulaName> names() {
        List<FormulaName> names = new ArrayList<>();
        bySpelling.values().stream().filter(sharing -> sharing.size() == 1).forEach(names::addAll);
        Set<Phrase> listed = names.stream().map(FormulaName::meaning).collect(Collectors.toSet());
        byReference.values().stream()
                .filter(name -> !listed.contains(name.meaning()))
                .forEach(names::add);
        return names;
    }

    /** The existing name with this spelling, which a new one would hide or make ambiguous. */
    public Optional<FormulaName> meaningOf(String spelling) {
        return bySpelling.getOrDefault(spelling, List.of()).stream().findFirst();
    }

    /** The name at which a formula fails, if it is one that could be added. */
    public Optional<String> unknownNameIn(ParsedFormula text, FormulaProblem error) {
        return Optional.of(error.span().in(text.text()))
                .filter(word -> text.isReadable()
                        && ParsedFormula.isName(word)
                        && matching(word).isEmpty());
    }

    FormulaName find(Expression.Reference reference) {
        String typed = reference.name();
        if (typed.endsWith("]")) {
            FormulaName figure = byReference.get(referenceKey(typed));
            if (figure == null) {
                throw unknown(
                        reference,
                        byReference.values().stream().map(FormulaName::symbol).toList());
            }
            return figure;
        }
        List<FormulaName> found = matching(typed);
        if (found.isEmpty()) {
            throw unknown(reference, bySpelling.keySet());
        }
        if (found.size() > 1) {
            List<Object> candidates =
                    found.stream().map(FormulaVocabulary::unambiguousSpelling).toList();
            throw new FormulaException(reference.span(), "formula.error.ambiguous", typed, candidates);
        }
        return found.get(0);
    }

    TariffVersion version() {
        return version;
    }

    /** The inputs that choose among texts. */
    List<Field<?>> choiceFields() {
        return fields.stream()
                .filter(field -> field.kind() instanceof ChoiceFieldKind<?>)
                .toList();
    }

    /**
     * The codes of a choice field. None where they depend on another input, so that a formula means the same for every
     * item.
     */
    List<String> choicesOf(Field<?> field) {
        return List.copyOf(labelledChoicesOf(field).keySet());
    }

    /** The texts that a name can stand for, each with its label. None for a number, or for an unknown name. */
    public Map<String, Phrase> textsOf(String spelling) {
        FormulaName name = meaningOf(spelling).orElse(byReference.get(referenceKey(spelling)));
        if (name instanceof OfInput input) {
            return labelledChoicesOf(input.field());
        }
        Map<String, Phrase> labels = new LinkedHashMap<>();
        if (name instanceof Column column) {
            column.column().choices().forEach(code -> labels.put(code, TariffColumn.choiceLabel(code)));
        }
        return labels;
    }

    private Map<String, Phrase> labelledChoicesOf(Field<?> field) {
        Map<String, Phrase> labels = new LinkedHashMap<>();
        if (field.kind() instanceof ChoiceFieldKind<?> kind) {
            Inputs none = Inputs.of(Value.Entries.EMPTY, version);
            RefusalException.attempt(() -> kind.choices().apply(none))
                    .ifPresent(choices -> choices.forEach(choice -> labels.put(choice.code(), choice.label())));
        }
        return labels;
    }

    /** The code of what the item chose; empty if it chose nothing. */
    static Optional<String> chosen(Field<?> field, Inputs inputs) {
        ChoiceFieldKind<?> kind = (ChoiceFieldKind<?>) field.kind();
        return inputs.find(field)
                .flatMap(value -> kind.choices().apply(inputs).stream()
                        .filter(choice -> choice.value().equals(value))
                        .map(Choice::code)
                        .findFirst());
    }

    /**
     * The names that match a typed one. An exact match wins. Otherwise letter case is ignored, except in a name of one
     * letter.
     */
    private List<FormulaName> matching(String typed) {
        List<FormulaName> exact = bySpelling.getOrDefault(typed, List.of());
        if (!exact.isEmpty() || typed.length() == 1) {
            return exact;
        }
        return bySpelling.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(typed))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
    }

    static Unit unitOf(Field<?> field, Inputs inputs) {
        return field.kind() instanceof NumberFieldKind number
                ? RefusalException.attempt(() -> number.unit().apply(inputs)).orElse(Unit.NONE)
                : Unit.NONE;
    }

    /** Empty for an input that no formula can name. */
    private static Optional<FormulaName> nameOf(Field<?> field, Inputs inputs) {
        Optional<String> typed = switch (field.kind().type()) {
            case NUMBER -> {
                String symbol = ((NumberFieldKind) field.kind()).symbol();
                yield Optional.of(symbol.isEmpty() ? field.name() : symbol);
            }
            case FLAG, CHOICE -> Optional.of(field.name());
            case TEXT, DAY, MONTH, MOMENT, GROUP, LIST, MAP -> Optional.empty();
        };
        return typed.map(symbol -> new OfInput(symbol, unitOf(field, inputs), field.label(), field));
    }

    /** Gives each general figure and each column its reference, and lists those that have a symbol too. */
    private void collect(TariffTable table, List<FormulaName> withSymbols) {
        if (table.id().equals(Figures.GENERAL)) {
            for (TariffRow row : table.rows()) {
                Unit unit = row.cell(Figures.VALUE).map(TariffCell::unit).orElse(Unit.NONE);
                TariffCellAddress cell = new TariffCellAddress(table.id(), row.id(), Figures.VALUE);
                boolean isNew = addReference(new General(reference(table.id(), row.id()), unit, row.title(), cell));
                if (isNew && !row.symbol().isEmpty()) {
                    withSymbols.add(new General(row.symbol(), unit, row.title(), cell));
                }
            }
        } else if (!table.id().equals(VersionClauseNumberLookup.TABLE)) {
            for (TariffColumn column : table.columns()) {
                String reference = reference(table.id(), column.id());
                Message meaning = Message.of("core.place.within", table.title(), column.title());
                boolean isNew = addReference(new Column(reference, column.unit(), meaning, table, column));
                if (isNew && !column.symbol().isEmpty()) {
                    withSymbols.add(new Column(column.symbol(), column.unit(), meaning, table, column));
                }
            }
        }
    }

    /** False if the reference is taken, as it is in the rates of every area but the first. */
    private boolean addReference(FormulaName name) {
        return byReference.putIfAbsent(referenceKey(name.symbol()), name) == null;
    }

    private void addUnlessTaken(List<? extends FormulaName> names) {
        Lists.without(names, name -> bySpelling.containsKey(name.symbol())).forEach(this::add);
    }

    private void add(FormulaName name) {
        bySpelling.computeIfAbsent(name.symbol(), symbol -> new ArrayList<>()).add(name);
    }

    private static Object unambiguousSpelling(FormulaName name) {
        if (name instanceof General general) {
            return reference(Figures.GENERAL, general.cell().row());
        }
        return name instanceof Column column
                ? reference(column.table().id(), column.column().id())
                : name.meaning();
    }

    /** Writes {@code table[member]}. A hyphen in the table's id becomes an underscore, or it would read as a minus. */
    private static String reference(String table, String member) {
        return FormulaTableLookups.withoutArea(table).replace('-', '_').replace(' ', '_') + "[" + member + "]";
    }

    private static String referenceKey(String reference) {
        return LenientNameMatcher.fold(reference).replace('_', '-');
    }

    private static FormulaException unknown(Expression.Reference reference, Collection<String> known) {
        Message advice = LenientNameMatcher.nearest(reference.name(), known)
                .filter(nearest -> reference.name().length() > 2
                        || nearest.toLowerCase(Locale.ROOT)
                                .startsWith(reference.name().substring(0, 1).toLowerCase(Locale.ROOT)))
                .map(nearest -> Message.of("formula.advice.nearest", nearest))
                .orElse(Message.of("formula.advice.addFigure"));
        return new FormulaException(reference.span(), "formula.error.unknownName", reference.name(), advice);
    }
}
