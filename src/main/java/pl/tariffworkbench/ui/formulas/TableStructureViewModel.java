package pl.tariffworkbench.ui.formulas;

import static pl.tariffworkbench.analysis.editing.TitleAndSymbolValidator.SYMBOL;
import static pl.tariffworkbench.analysis.editing.TitleAndSymbolValidator.TITLE;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.editing.NewFigureOrColumnDetails;
import pl.tariffworkbench.analysis.editing.OwnTableAndColumnEdits;
import pl.tariffworkbench.analysis.editing.OwnTableAndColumnEdits.Placed;
import pl.tariffworkbench.analysis.editing.TitleAndSymbolValidator;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;
import pl.tariffworkbench.ui.state.Workbench;

/** The form that adds or changes a general figure, a column or a table. Nothing changes until it is confirmed. */
public final class TableStructureViewModel {

    /** A new table's rows come from typed names, from the months, or from a table. These two ids match no table. */
    private static final String NAMED_ROWS = "";

    private static final String MONTH_ROWS = " ";

    private final Workbench workbench;
    private final EditedVersion edited;
    private final Consumer<TariffCellAddress> reveal;
    private final ObjectProperty<Optional<DefinitionForm>> form = new SimpleObjectProperty<>(Optional.empty());
    private final Map<String, String> typed = new HashMap<>();

    private Unit unit = Unit.NONE;
    private TariffColumn.Type type = TariffColumn.Type.NUMBER;
    private String rowSource = NAMED_ROWS;
    private Function<OwnTableAndColumnEdits, Placed> change = edits -> {
        throw new IllegalStateException("No form is open");
    };

    /** {@code reveal} is given a cell of the added or changed figures, so that the editor can select it. */
    public TableStructureViewModel(Workbench workbench, EditedVersion edited, Consumer<TariffCellAddress> reveal) {
        this.workbench = workbench;
        this.edited = edited;
        this.reveal = reveal;
        // Close the form, since its figure or table may have been undone or removed.
        edited.version().subscribe((before, now) -> cancel());
    }

    /** Empty while no form is open. */
    ObservableValue<Optional<DefinitionForm>> form() {
        return form;
    }

    public void addFigure(String symbol) {
        start(blank(symbol));
        open(
                "figure",
                List.of(List.of(text(TITLE), text(SYMBOL), text("value"), unit(), text("clause"))),
                this::withFigure);
    }

    /** Adds the figure. A unit typed after the value is used if none is chosen, and refused if another one is. */
    private Placed withFigure(OwnTableAndColumnEdits edits) {
        Optional<ParsedNumberAndUnit> withUnit = ParsedNumberAndUnit.of(typed("value"))
                .filter(written -> written.unit().isPresent()
                        && (unit == Unit.NONE || unit == written.unit().get()));
        NewFigureOrColumnDetails figure = definition(
                title(TITLE), withUnit.flatMap(ParsedNumberAndUnit::unit).orElse(unit));
        String number = withUnit.map(ParsedNumberAndUnit::number).orElse(typed("value"));
        return edits.addFigure(figure, OptionalNumberParser.read("value", number, workbench.texts()));
    }

    public void addColumn(TariffTable table) {
        start(blank(""));
        open("column", List.of(columnEntries()), edits -> edits.addColumn(table, definition(title(TITLE), unit)));
    }

    public void addTable() {
        start(blank(""));
        DefinitionEntry source = new DefinitionChoiceEntry<>(
                "rowSource", this::rowSources, this::labelOfSource, () -> rowSource, chosen -> {
                    rowSource = chosen;
                    form.get().ifPresent(DefinitionForm::refresh);
                });
        DefinitionEntry names = text(OwnTableAndColumnEdits.ROWS).shownWhen(() -> rowSource.equals(NAMED_ROWS));
        open(
                "table",
                List.of(List.of(text("tableTitle"), source, names), columnEntries()),
                edits -> edits.addTable(
                        title("tableTitle"), rows(), !rowSource.equals(MONTH_ROWS), definition(title(TITLE), unit)));
    }

    /** Opens the form for the general figure or the column that holds the cell. */
    public void change(TariffCellAddress cell) {
        NewFigureOrColumnDetails old = new OwnTableAndColumnEdits(edited.current()).definitionAt(cell);
        start(old);
        open("change", List.of(List.of(text(TITLE), text(SYMBOL), unit(), text("clause"))), edits -> {
            BilingualText title = title(TITLE);
            // A title in two languages is kept unless it was changed.
            boolean isSameTitle = typed(TITLE).equals(workbench.texts().of(old.title()));
            return new Placed(edits.change(cell, definition(isSameTitle ? old.title() : title, unit)), cell);
        });
    }

    /** Applies the form. A refusal is shown beside its field, and the form stays open. */
    void confirm() {
        DefinitionForm open = form.get().orElseThrow();
        open.entries().forEach(entry -> entry.showProblem(Optional.empty()));
        try {
            Placed placed = change.apply(new OwnTableAndColumnEdits(edited.current()));
            cancel();
            edited.edit("", version -> placed.version());
            reveal.accept(placed.cell());
        } catch (RefusalException refused) {
            Message problem = refused.refusal().message();
            open.entry(refused.refusal().field())
                    .ifPresentOrElse(
                            entry -> entry.showProblem(Optional.of(problem)),
                            () -> workbench.dialogs().showProblem(problem));
        }
    }

    void cancel() {
        form.set(Optional.empty());
    }

    private void start(NewFigureOrColumnDetails figure) {
        typed.clear();
        typed.put(TITLE, workbench.texts().of(figure.title()));
        typed.put(SYMBOL, figure.symbol());
        typed.put("clause", figure.clause());
        unit = figure.unit();
        type = figure.type();
        rowSource = NAMED_ROWS;
    }

    private void open(String subject, List<List<DefinitionEntry>> rows, Function<OwnTableAndColumnEdits, Placed> edit) {
        if (edited.isEditable()) {
            change = edit;
            DefinitionForm opened = new DefinitionForm(
                    Message.of("formula.structure." + subject), Message.of("formula.structure.about." + subject), rows);
            opened.refresh();
            form.set(Optional.of(opened));
        }
    }

    private List<DefinitionEntry> columnEntries() {
        DefinitionEntry kind = new DefinitionChoiceEntry<>(
                "columnType",
                () -> List.of(TariffColumn.Type.values()),
                each -> Message.of("formula.columnType." + each.code()),
                () -> type,
                chosen -> {
                    type = chosen;
                    form.get().ifPresent(DefinitionForm::refresh);
                });
        return List.of(text(TITLE), text(SYMBOL), kind, unit(), text("clause"));
    }

    private DefinitionEntry unit() {
        return DefinitionChoiceEntry.ofUnit(workbench::texts, () -> unit, chosen -> unit = chosen)
                .shownWhen(() -> type == TariffColumn.Type.NUMBER);
    }

    private DefinitionEntry text(String id) {
        return new DefinitionTextEntry(id, () -> typed.getOrDefault(id, ""), text -> typed.put(id, text));
    }

    private String typed(String id) {
        return typed.getOrDefault(id, "").strip();
    }

    private NewFigureOrColumnDetails definition(BilingualText title, Unit chosenUnit) {
        return new NewFigureOrColumnDetails(title, typed(SYMBOL), type, chosenUnit, typed("clause"));
    }

    private BilingualText title(String id) {
        return TitleAndSymbolValidator.title(id, typed(id));
    }

    private List<String> rowSources() {
        Stream<String> tables =
                edited.current().tables().stream().filter(TariffTable::openRows).map(TariffTable::id);
        return Stream.concat(Stream.of(NAMED_ROWS, MONTH_ROWS), tables).toList();
    }

    private Phrase labelOfSource(String source) {
        return edited.current()
                .table(source)
                .map(table -> Message.of("formula.rows.like", table.title()))
                .orElse(Message.of(source.equals(MONTH_ROWS) ? "formula.rows.months" : "formula.rows.named"));
    }

    private List<TariffRow> rows() {
        return switch (rowSource) {
            case NAMED_ROWS ->
                Arrays.stream(typed(OwnTableAndColumnEdits.ROWS).split(";", -1))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .map(name -> new TariffRow(name, BilingualText.verbatim(name), "", Map.of()))
                        .toList();
            case MONTH_ROWS ->
                Stream.of(Month.values()).map(TableStructureViewModel::rowOf).toList();
            default -> edited.current().rows(rowSource);
        };
    }

    private static TariffRow rowOf(Month month) {
        BilingualText title = new BilingualText(nameOf(month, Language.ENGLISH), nameOf(month, Language.POLISH));
        return new TariffRow(month.name().toLowerCase(Locale.ROOT), title, "", Map.of());
    }

    private static String nameOf(Month month, Language language) {
        String name = month.getDisplayName(TextStyle.FULL_STANDALONE, language.locale());
        return name.substring(0, 1).toUpperCase(language.locale()) + name.substring(1);
    }

    private static NewFigureOrColumnDetails blank(String symbol) {
        return new NewFigureOrColumnDetails(
                BilingualText.verbatim(""), symbol, TariffColumn.Type.NUMBER, Unit.NONE, "");
    }
}
