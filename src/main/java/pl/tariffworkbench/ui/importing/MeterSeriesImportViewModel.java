package pl.tariffworkbench.ui.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.common.ConversionFactorField;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.cells.RememberedImportChoices;
import pl.tariffworkbench.io.series.RememberedSeriesChoices;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.io.series.SeriesQuestions;
import pl.tariffworkbench.io.series.SeriesReadRequest;
import pl.tariffworkbench.io.series.item.SeriesFillableRule;
import pl.tariffworkbench.io.series.item.SeriesItemFiller;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The import of a meter file: how it is read, which item it fills, and the preview of both. */
final class MeterSeriesImportViewModel {

    /** An item to fill: the selected one, or a new one that starts from its rule's example. */
    record Destination(SeriesFillableRule target, Item item, boolean isNew) {

        Message label() {
            Message rule = target.rule().title();
            return isNew
                    ? Message.of("series.destination.new", rule)
                    : Message.of("series.destination.selected", Value.of(item.id()), rule);
        }
    }

    private final Workbench workbench;
    private final ImportFileAndPreview<SeriesFilledItemPreview> source;
    private final RememberedImportChoices<RememberedSeriesChoices> remembered;
    private final List<Destination> destinations;
    private final NumberEntry calorificEntry;
    private final Map<String, Integer> chosenSources = new HashMap<>();
    private SeriesTable table;
    private SeriesColumns columns;
    private ImportAnswers answers = ImportAnswers.NONE;
    private Optional<RememberedSeriesChoices> lastTime = Optional.empty();
    private Destination destination;
    private Optional<DayRange> period = Optional.empty();
    private Optional<BigDecimal> calorific = Optional.empty();

    MeterSeriesImportViewModel(Workbench workbench, CsvOrXlsxTable file) {
        this.workbench = workbench;
        this.source = new ImportFileAndPreview<>(file, workbench.jobs(), this::startOnSheet);
        this.remembered = RememberedSeriesChoices.in(workbench.desktop().folder(), workbench.warnings());
        this.destinations = destinationsIn(workbench);
        this.destination = destinations.get(0);
        this.calorificEntry = new NumberEntry(workbench.preferences().texts(), this::typeCalorific);
        startOnSheet();
    }

    ImportFileAndPreview<SeriesFilledItemPreview> source() {
        return source;
    }

    /** Whether the columns are those chosen for an earlier file, and not the ones that this file suggests. */
    boolean isRecalled() {
        return lastTime.filter(choices -> choices.columns().equals(columns)).isPresent()
                && !columns.equals(table.guessColumns());
    }

    ImportAnswers answers() {
        return answers;
    }

    List<Destination> destinations() {
        return destinations;
    }

    Destination destination() {
        return destination;
    }

    /** In kWh/m³. */
    NumberEntry calorific() {
        return calorificEntry;
    }

    /** Drops the answers that were about a replaced column or about the old rows. */
    void changeColumns(UnaryOperator<SeriesColumns> change) {
        SeriesColumns changed = change.apply(columns);
        boolean otherValues = changed.value() != columns.value();
        boolean otherTimes =
                changed.date() != columns.date() || changed.hour() != columns.hour() || changed.end() != columns.end();
        if (otherValues) {
            answers = answers.without(SeriesQuestions.ABOUT_VALUE_COLUMN);
        }
        if (otherTimes) {
            answers = answers.without(SeriesQuestions.ABOUT_TIME_COLUMNS);
        }
        if (otherValues || otherTimes) {
            lastTime = Optional.empty();
        }
        if (!changed.equals(columns)) {
            answers = answers.without(SeriesQuestions.ABOUT_ROWS);
        }
        columns = changed;
        refresh();
    }

    /** Adds a filter on a column, set to the column's first text. */
    void filterBy(int column) {
        changeColumns(now ->
                now.withFilter(column, table.column(column).firstFilledCell().text()));
    }

    void answer(ImportQuestion.Answer answer) {
        answers = answers.with(answer);
        refresh();
    }

    void chooseDestination(Destination chosen) {
        destination = chosen;
        chosenSources.clear();
        refresh();
    }

    void choosePeriod(DayRange chosen) {
        period = Optional.of(chosen);
        refresh();
    }

    /** Chooses the column that fills one of the rule's numeric fields; {@link SeriesColumns#NONE} for none. */
    void chooseSource(String number, int column) {
        chosenSources.put(number, column);
        refresh();
    }

    boolean canFill() {
        return !source.busy().getValue() && filledItem().isPresent();
    }

    /** Puts the filled item into the open case as one undoable edit. */
    void fill() {
        Item item = filledItem().orElseThrow();
        OpenCase openCase = workbench.openCase();
        List<Item> items = new ArrayList<>(openCase.get().items());
        // By position, since two items may be alike.
        int position = destination.isNew() ? items.size() : openCase.selected().get();
        if (destination.isNew()) {
            items.add(item);
        } else {
            items.set(position, item);
        }
        openCase.edit(document -> document.withItems(items));
        openCase.selected().set(position);
        rememberChoices();
        workbench.jobs().announce(Message.of("series.status.done", Value.of(item.id()), source.name()));
        workbench.screen().set(ScreenId.WHAT_IF);
    }

    private void startOnSheet() {
        table = SeriesTable.of(source.file().table());
        lastTime = remembered.find(table.table().headings());
        columns = lastTime.map(choices -> choices.columnsIn(table)).orElseGet(table::guessColumns);
        answers = ImportAnswers.NONE;
        chosenSources.clear();
        refresh();
    }

    /** Nothing is remembered for a file with no header, since such files cannot be told apart. */
    private void rememberChoices() {
        List<String> headings = table.table().headings();
        if (headings.stream().anyMatch(heading -> !heading.isEmpty())) {
            remembered.remember(
                    headings,
                    RememberedSeriesChoices.madeFor(
                            source.currentPreview().orElseThrow().series()));
        }
    }

    private Optional<Item> filledItem() {
        return source.currentPreview().flatMap(shown -> shown.filled().found()).map(SeriesItemFiller.Filled::item);
    }

    private void typeCalorific(Optional<Value> typed) {
        Optional<BigDecimal> number = typed.flatMap(Value::asNumber);
        Optional<Message> objection = number.flatMap(ConversionFactorField.KIND::problemWith);
        calorificEntry.showProblem(objection);
        calorific = number.filter(value -> objection.isEmpty());
        refresh();
    }

    private void refresh() {
        SeriesTable shown = table;
        SeriesColumns picked = columns;
        ImportAnswers given = answers;
        ImportAnswers earlier = lastTime.map(RememberedSeriesChoices::answers).orElse(ImportAnswers.NONE);
        Destination into = destination;
        Map<String, Integer> overrides = Map.copyOf(chosenSources);
        Optional<DayRange> wanted = period;
        Optional<BigDecimal> factor = calorific;
        Calculator calculator = workbench.calculator();
        source.makePreview(progress -> {
            TariffVersion version = into.target().versionFor(into.item(), calculator.library());
            SeriesUnit unit =
                    SeriesUnit.of(SeriesFillableRule.unitOf(into.target().main(), into.item(), version));
            SeriesImportState series = new SeriesImportState(
                    new SeriesReadRequest(shown, picked, given, earlier, SeriesFillableRule.calendarOf(version), unit),
                    progress);
            Map<String, Integer> sources = new HashMap<>(SeriesItemFiller.likelySources(series, into.target()));
            sources.putAll(overrides);
            sources.values().removeIf(column -> column == SeriesColumns.NONE);
            SeriesItemFiller filler =
                    new SeriesItemFiller(series, into.target(), into.item(), version, sources, factor);
            return SeriesFilledItemPreview.of(filler, wanted, into.isNew(), calculator);
        });
    }

    private static List<Destination> destinationsIn(Workbench workbench) {
        RuleRegistry rules = workbench.calculator().rules();
        OpenCase openCase = workbench.openCase();
        Optional<Destination> selected = openCase.selectedItem()
                .flatMap(item -> rules.find(item.rule())
                        .flatMap(SeriesFillableRule::of)
                        .map(target -> new Destination(target, item, false)));
        String id = openCase.freeId();
        Stream<Destination> fresh = SeriesFillableRule.all(rules).stream()
                .map(target -> new Destination(target, target.newItem(workbench.exampleOf(target.rule(), id)), true));
        return Stream.concat(selected.stream(), fresh).toList();
    }
}
