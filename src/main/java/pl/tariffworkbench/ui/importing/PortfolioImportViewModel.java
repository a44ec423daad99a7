package pl.tariffworkbench.ui.importing;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.cells.Conventions;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.portfolio.ColumnMapping;
import pl.tariffworkbench.io.portfolio.ColumnUse;
import pl.tariffworkbench.io.portfolio.Portfolio;
import pl.tariffworkbench.io.portfolio.RememberedMappings;
import pl.tariffworkbench.io.portfolio.Slot;
import pl.tariffworkbench.io.portfolio.Vocabulary;
import pl.tariffworkbench.io.table.TableFile;
import pl.tariffworkbench.ui.files.CaseFiles;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** A portfolio between its file and the case: its mapping, its preview, and the two ways of taking it in. */
final class PortfolioImportViewModel {

    /** What a column can be read as. */
    record Destination(String field, Phrase label) {

        static final Destination NOWHERE = new Destination(ColumnMapping.IGNORE, Message.of("import.mapping.ignore"));

        static Destination of(Slot slot) {
            return new Destination(slot.name(), slot.label());
        }
    }

    private final Workbench workbench;
    private final CaseFiles files;
    private final Vocabulary vocabulary;
    private final RememberedMappings remembered;
    private final LatestJob job;
    private final ObjectProperty<Optional<PortfolioPreview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty withRefused = new SimpleBooleanProperty();
    private TableFile source;
    private HeadedTable table;
    private ColumnMapping mapping = ColumnMapping.NONE;
    private Conventions conventions = Conventions.UNKNOWN;
    private boolean recalled;

    PortfolioImportViewModel(Workbench workbench, CaseFiles files, TableFile source) {
        this.workbench = workbench;
        this.files = files;
        this.vocabulary = new Vocabulary(workbench.calculator().rules());
        this.remembered = new RememberedMappings(workbench.desktop().folder(), workbench.warnings());
        this.job = new LatestJob(workbench.desktop().jobs());
        this.source = source;
        this.table = vocabulary.headed(source.table());
        recall();
    }

    ObservableValue<Optional<PortfolioPreview>> preview() {
        return preview;
    }

    ObservableValue<Boolean> busy() {
        return job.state().map(LatestJob.State.RUNNING::equals);
    }

    /** Whether rows that the tariff refuses come in too, to be corrected in the case. */
    BooleanProperty withRefused() {
        return withRefused;
    }

    TableFile source() {
        return source;
    }

    Conventions conventions() {
        return conventions;
    }

    boolean isRecalled() {
        return recalled;
    }

    List<Rule> rules() {
        return workbench.calculator().rules().rules();
    }

    Phrase titleOf(Item item) {
        return workbench.calculator().titleOf(item);
    }

    /** The fields of the rules in use; of every rule while none is. */
    List<Destination> destinations(Portfolio portfolio, ColumnUse column) {
        Map<String, Destination> byField = new LinkedHashMap<>();
        Stream.of(
                        Stream.of(Destination.NOWHERE),
                        Vocabulary.offeredFor(portfolio.rules().isEmpty() ? rules() : portfolio.rules()).stream()
                                .map(Destination::of),
                        destinationOf(column).stream())
                .flatMap(Function.identity())
                .forEach(destination -> byField.put(destination.field(), destination));
        return List.copyOf(byField.values());
    }

    /** Empty for a column that is not understood. */
    static Optional<Destination> destinationOf(ColumnUse column) {
        return column.status() == ColumnUse.Status.UNKNOWN
                ? Optional.empty()
                : Optional.of(column.slot() == null ? Destination.NOWHERE : Destination.of(column.slot()));
    }

    void chooseSheet(String sheet) {
        Path file = source.path();
        job.start(
                Message.of("import.status.reading"),
                progress -> TableFile.read(file, sheet, top -> true, progress),
                read -> {
                    source = read;
                    table = vocabulary.headed(read.table());
                    conventions = Conventions.UNKNOWN;
                    recall();
                });
    }

    void map(int column, String field) {
        mapping = mapping.with(column, field);
        refresh();
    }

    void chooseRule(Rule rule) {
        mapping = mapping.withRule(rule.id());
        refresh();
    }

    void answer(Conventions answers) {
        conventions = answers;
        refresh();
    }

    List<Item> items() {
        return preview.get().map(shown -> shown.items(withRefused.get())).orElse(List.of());
    }

    /** False if the user would rather keep the open case. */
    boolean openAsNewCase() {
        if (!files.mayDiscard()) {
            return false;
        }
        List<Item> items = items();
        workbench.openCase().replace(Case.EMPTY.withTitle(source.title()).withItems(items), Optional.empty());
        workbench.openCase().markUnsaved();
        finish(items);
        return true;
    }

    /** One edit, which Undo takes back. */
    void addToOpenCase() {
        OpenCase openCase = workbench.openCase();
        List<Item> before = openCase.get().items();
        Set<String> taken = before.stream().map(Item::id).collect(Collectors.toSet());
        List<Item> added = items().stream()
                .map(item -> taken.contains(item.id()) ? item.withId(freeId(item.id(), taken)) : item)
                .toList();
        openCase.history()
                .edit(document -> document.withItems(
                        Stream.concat(before.stream(), added.stream()).toList()));
        openCase.selected().set(before.size());
        finish(added);
    }

    void stop() {
        job.close();
    }

    private void finish(List<Item> items) {
        if (!mapping.equals(ColumnMapping.NONE)) {
            remembered.remember(table.headings(), mapping);
        }
        int leftOut = preview.get().map(shown -> shown.rows().size()).orElse(0) - items.size();
        workbench.desktop().jobs().announce(Message.of("import.status.done", items.size(), leftOut));
        workbench.screen().set(ScreenId.CASE);
    }

    private void recall() {
        Optional<ColumnMapping> known = remembered.find(table.headings());
        recalled = known.isPresent();
        mapping = known.orElse(ColumnMapping.NONE);
        refresh();
    }

    private void refresh() {
        HeadedTable shown = table;
        ColumnMapping chosen = mapping;
        Conventions answers = conventions;
        Calculator calculator = workbench.calculator();
        // Two previews of the largest table would not fit in memory together.
        preview.set(Optional.empty());
        job.start(
                Message.of("import.status.reading"),
                progress -> PortfolioPreview.of(shown, chosen, answers, calculator, progress),
                made -> preview.set(Optional.of(made)));
    }

    private static String freeId(String id, Set<String> taken) {
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> id + " (" + number + ")")
                .filter(candidate -> !taken.contains(candidate))
                .findFirst()
                .orElseThrow();
    }
}
