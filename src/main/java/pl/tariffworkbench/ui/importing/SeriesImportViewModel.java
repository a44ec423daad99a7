package pl.tariffworkbench.ui.importing;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.rule.RuleBook;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.series.Filling;
import pl.tariffworkbench.io.series.MeteredSeries;
import pl.tariffworkbench.io.series.SeriesAnswers;
import pl.tariffworkbench.io.series.SeriesColumns;
import pl.tariffworkbench.io.series.SeriesLayout;
import pl.tariffworkbench.io.series.SeriesTarget;
import pl.tariffworkbench.io.table.TableFile;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.NumberEntry;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** A series between its file and an item: how it is read, what it fills, and the preview of both. */
final class SeriesImportViewModel {

    /** An item to fill: the selected one, or a new one that starts from its rule's example. */
    record Destination(SeriesTarget target, Item item, boolean isNew) {

        Message label() {
            return isNew
                    ? Message.of("series.destination.new", target.rule().title())
                    : Message.of(
                            "series.destination.selected",
                            Value.of(item.id()),
                            target.rule().title());
        }
    }

    private final Workbench workbench;
    private final LatestJob job;
    private final List<Destination> destinations;
    private final NumberEntry calorificEntry;
    private final ObjectProperty<Optional<SeriesPreview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final Map<String, Integer> chosenSources = new HashMap<>();
    private TableFile source;
    private HeadedTable table;
    private SeriesColumns columns;
    private SeriesAnswers answers = SeriesAnswers.NONE;
    private Destination destination;
    private Optional<DayRange> period = Optional.empty();
    private Optional<BigDecimal> calorific = Optional.empty();

    SeriesImportViewModel(Workbench workbench, TableFile source) {
        this.workbench = workbench;
        this.job = new LatestJob(workbench.desktop().jobs());
        this.source = source;
        this.table = SeriesLayout.headed(source.table());
        this.columns = SeriesLayout.guess(table);
        this.destinations = destinationsIn(workbench);
        this.destination = destinations.get(0);
        this.calorificEntry = new NumberEntry(workbench.preferences().texts(), this::typeCalorific);
        refresh();
    }

    ObservableValue<Optional<SeriesPreview>> preview() {
        return preview;
    }

    ObservableValue<Boolean> busy() {
        return job.state().map(LatestJob.State.RUNNING::equals);
    }

    TableFile source() {
        return source;
    }

    SeriesAnswers answers() {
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

    void chooseSheet(String sheet) {
        Path file = source.path();
        job.start(
                Message.of("import.status.reading"),
                progress -> TableFile.read(file, sheet, top -> true, progress),
                read -> {
                    source = read;
                    table = SeriesLayout.headed(read.table());
                    columns = SeriesLayout.guess(table);
                    answers = SeriesAnswers.NONE;
                    chosenSources.clear();
                    refresh();
                });
    }

    /** An answer about a column does not pass to the column that replaces it. */
    void changeColumns(UnaryOperator<SeriesColumns> change) {
        SeriesColumns changed = change.apply(columns);
        if (changed.value() != columns.value()) {
            answers = answers.withUnit(null);
        }
        if (changed.date() != columns.date() || changed.hour() != columns.hour()) {
            answers = answers.withMarking(null);
        }
        columns = changed;
        refresh();
    }

    /** Starts from the column's first text. */
    void filterBy(int column) {
        changeColumns(now -> now.withFilter(
                column, SeriesLayout.textsIn(table, column).stream().findFirst().orElse("")));
    }

    void answer(UnaryOperator<SeriesAnswers> change) {
        answers = change.apply(answers);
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

    /** The column that gives one of the target's numbers; {@link SeriesColumns#NONE} for none. */
    void chooseSource(String number, int column) {
        chosenSources.put(number, column);
        refresh();
    }

    boolean canFill() {
        return !job.isRunning() && filledItem().isPresent();
    }

    /** One edit, which Undo takes back. */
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
        openCase.history().edit(document -> document.withItems(items));
        openCase.selected().set(position);
        workbench
                .desktop()
                .jobs()
                .announce(Message.of(
                        "series.status.done",
                        Value.of(item.id()),
                        String.valueOf(source.path().getFileName())));
        workbench.screen().set(ScreenId.WHAT_IF);
    }

    void stop() {
        job.close();
    }

    private Optional<Item> filledItem() {
        return preview.get().flatMap(shown -> shown.filled().found()).map(Filling.Filled::item);
    }

    private void typeCalorific(Optional<Value> typed) {
        Optional<BigDecimal> number =
                typed.filter(Value.Numeric.class::isInstance).map(value -> ((Value.Numeric) value).number());
        Optional<Message> objection = number.flatMap(NumberKind.positive("Wk", Unit.KWH_PER_M3)::problemWith);
        calorificEntry.object(objection);
        calorific = number.filter(value -> objection.isEmpty());
        refresh();
    }

    private void refresh() {
        HeadedTable shown = table;
        SeriesColumns picked = columns;
        SeriesAnswers given = answers;
        Destination into = destination;
        Map<String, Integer> overrides = Map.copyOf(chosenSources);
        Optional<DayRange> wanted = period;
        Optional<BigDecimal> factor = calorific;
        Calculator calculator = workbench.calculator();
        preview.set(Optional.empty());
        job.start(
                Message.of("import.status.reading"),
                progress -> {
                    TariffVersion version = into.target().versionFor(into.item(), calculator.library());
                    MeteredSeries series = new MeteredSeries(
                            shown, picked, given, Figures.of(version).calendar(), progress);
                    Map<String, Integer> sources = new HashMap<>(Filling.likelySources(series, into.target()));
                    sources.putAll(overrides);
                    sources.values().removeIf(column -> column == SeriesColumns.NONE);
                    return SeriesPreview.of(
                            new Filling(series, into.target(), into.item(), version, sources, factor),
                            wanted,
                            calculator);
                },
                made -> preview.set(Optional.of(made)));
    }

    private static List<Destination> destinationsIn(Workbench workbench) {
        RuleBook rules = workbench.calculator().rules();
        OpenCase openCase = workbench.openCase();
        Optional<Destination> selected = openCase.selectedItem()
                .flatMap(item -> rules.find(item.rule())
                        .flatMap(SeriesTarget::of)
                        .map(target -> new Destination(target, item, false)));
        String id = openCase.freeId();
        Stream<Destination> fresh = SeriesTarget.all(rules).stream()
                .sorted(Comparator.comparing(SeriesTarget::shape))
                .map(target -> new Destination(target, target.newItem(id), true));
        return Stream.concat(selected.stream(), fresh).toList();
    }
}
