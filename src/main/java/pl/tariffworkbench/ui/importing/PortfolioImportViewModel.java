package pl.tariffworkbench.ui.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.cells.RememberedImportChoices;
import pl.tariffworkbench.io.portfolio.KnownPortfolioHeadings;
import pl.tariffworkbench.io.portfolio.ManualPortfolioColumnMapping;
import pl.tariffworkbench.io.portfolio.Portfolio;
import pl.tariffworkbench.io.portfolio.PortfolioColumnTarget;
import pl.tariffworkbench.io.portfolio.PortfolioColumnUse;
import pl.tariffworkbench.io.portfolio.PortfolioMappingStore;
import pl.tariffworkbench.io.portfolio.PortfolioReader;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * The import of a portfolio: its column mapping, its preview, and the commands that open it as a case or add it to the
 * open one.
 */
final class PortfolioImportViewModel {

    /** A field that a column can be mapped to. */
    record Destination(String field, Phrase label) {

        static final Destination IGNORED =
                new Destination(ManualPortfolioColumnMapping.IGNORE, Message.of("import.mapping.ignore"));

        static Destination of(PortfolioColumnTarget target) {
            return new Destination(target.name(), target.label());
        }
    }

    private final Workbench workbench;
    private final CaseFileCommands files;
    private final PortfolioReader reader;
    private final RememberedImportChoices<ManualPortfolioColumnMapping> remembered;
    private final ImportFileAndPreview<PricedPortfolioPreview> source;
    private final BooleanProperty withRefused = new SimpleBooleanProperty();
    private HeadedTable table;
    private ManualPortfolioColumnMapping mapping = ManualPortfolioColumnMapping.NONE;
    private ImportAnswers answers = ImportAnswers.NONE;
    private boolean recalled;

    PortfolioImportViewModel(Workbench workbench, CaseFileCommands files, CsvOrXlsxTable file) {
        this.workbench = workbench;
        this.files = files;
        this.reader = new PortfolioReader(workbench.calculator());
        this.remembered = PortfolioMappingStore.in(workbench.desktop().folder(), workbench.warnings());
        this.source = new ImportFileAndPreview<>(file, workbench.jobs(), this::startOnSheet);
        startOnSheet();
    }

    /** Whether rows that the tariff refuses are imported too, to be corrected in the case. */
    BooleanProperty withRefused() {
        return withRefused;
    }

    ImportFileAndPreview<PricedPortfolioPreview> source() {
        return source;
    }

    ImportAnswers answers() {
        return answers;
    }

    boolean isRecalled() {
        return recalled;
    }

    List<Rule> rules() {
        return calculator().rules().rules();
    }

    Calculator calculator() {
        return reader.calculator();
    }

    /** The fields that a column can be mapped to: those of the rules in use, or of every rule while none is. */
    List<Destination> destinations(Portfolio portfolio, PortfolioColumnUse column) {
        Map<String, Destination> byField = new LinkedHashMap<>();
        byField.put(Destination.IGNORED.field(), Destination.IGNORED);
        KnownPortfolioHeadings.offeredFor(portfolio.rules().isEmpty() ? rules() : portfolio.rules())
                .forEach(target -> byField.put(target.name(), Destination.of(target)));
        destinationOf(column).ifPresent(current -> byField.put(current.field(), current));
        return List.copyOf(byField.values());
    }

    /** Empty for a column that is not understood. */
    static Optional<Destination> destinationOf(PortfolioColumnUse column) {
        return column.status() == PortfolioColumnUse.Status.UNKNOWN
                ? Optional.empty()
                : Optional.of(column.target() == null ? Destination.IGNORED : Destination.of(column.target()));
    }

    void map(int column, String field) {
        mapping = mapping.with(column, field);
        refresh();
    }

    void chooseRule(Rule rule) {
        mapping = mapping.withRule(rule.id());
        refresh();
    }

    void answer(ImportQuestion.Answer answer) {
        answers = answers.with(answer);
        refresh();
    }

    List<Item> items() {
        return source.currentPreview()
                .map(shown -> shown.items(withRefused.get()))
                .orElse(List.of());
    }

    /** Returns false if the user chose to keep the open case. */
    boolean openAsNewCase() {
        if (!files.mayDiscard()) {
            return false;
        }
        List<Item> items = items();
        workbench.openCase().replace(Case.EMPTY.withTitle(source.file().title()).withItems(items), Optional.empty());
        workbench.openCase().markUnsaved();
        finish(items);
        return true;
    }

    /** Appends the items as one undoable edit. */
    void addToOpenCase() {
        OpenCase openCase = workbench.openCase();
        List<Item> before = openCase.get().items();
        List<Item> added = renamedApartFrom(before, items());
        openCase.edit(document -> document.withItems(
                Stream.concat(before.stream(), added.stream()).toList()));
        openCase.selected().set(before.size());
        finish(added);
    }

    private void finish(List<Item> items) {
        if (!mapping.equals(ManualPortfolioColumnMapping.NONE)) {
            remembered.remember(table.headings(), mapping);
        }
        int leftOut = source.currentPreview().map(shown -> shown.rows().size()).orElse(0) - items.size();
        workbench.jobs().announce(Message.of("import.status.done", items.size(), leftOut));
        // These two screens work on the whole portfolio, so a user who imported from one of them stays there.
        ScreenId screen = workbench.screen().get();
        if (screen != ScreenId.COMPARE && screen != ScreenId.WHAT_IF) {
            workbench.screen().set(ScreenId.CASE);
        }
    }

    private void startOnSheet() {
        table = reader.knownHeadings().headed(source.file().table());
        answers = ImportAnswers.NONE;
        Optional<ManualPortfolioColumnMapping> known = remembered.find(table.headings());
        recalled = known.isPresent();
        mapping = known.orElse(ManualPortfolioColumnMapping.NONE);
        refresh();
    }

    private void refresh() {
        HeadedTable shown = table;
        ManualPortfolioColumnMapping chosen = mapping;
        ImportAnswers given = answers;
        source.makePreview(progress -> PricedPortfolioPreview.of(shown, chosen, given, reader, progress));
    }

    /** Appends a unique number to each imported id that the case already has. */
    private static List<Item> renamedApartFrom(List<Item> present, List<Item> imported) {
        Set<String> presentIds = present.stream().map(Item::id).collect(Collectors.toSet());
        Set<String> taken =
                Stream.concat(present.stream(), imported.stream()).map(Item::id).collect(Collectors.toSet());
        Map<String, Integer> lastNumbers = new HashMap<>();
        List<Item> renamed = new ArrayList<>();
        for (Item item : imported) {
            String id = item.id();
            if (presentIds.contains(id)) {
                do {
                    id = item.id() + " (" + lastNumbers.merge(item.id(), 2, (last, first) -> last + 1) + ")";
                } while (!taken.add(id));
            }
            renamed.add(item.withId(id));
        }
        return renamed;
    }
}
