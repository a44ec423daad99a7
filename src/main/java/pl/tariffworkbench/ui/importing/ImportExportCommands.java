package pl.tariffworkbench.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.ProductFileType;
import pl.tariffworkbench.io.portfolio.KnownPortfolioHeadings;
import pl.tariffworkbench.io.portfolio.PortfolioTemplate;
import pl.tariffworkbench.io.report.CaseCsvWriter;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.io.table.RawTable;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.screen.MenuCommand;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * The menu commands that import a portfolio or a meter series, save a portfolio template, and export the case as CSV.
 */
public final class ImportExportCommands {

    private static final Message AS_SERIES = Message.of("import.kind.series");
    private static final Message AS_PORTFOLIO = Message.of("import.kind.portfolio");

    private record OpenedTable(CsvOrXlsxTable file, boolean mayBeSeries, boolean mayBePortfolio) {}

    private final Workbench workbench;
    private final CaseFileCommands files;
    private final Desktop desktop;

    public ImportExportCommands(Workbench workbench, CaseFileCommands files) {
        this.workbench = workbench;
        this.files = files;
        this.desktop = workbench.desktop();
    }

    public List<MenuCommand> commands() {
        return List.of(
                new MenuCommand(MenuCommand.Place.EXPORT, Message.of("import.menu.csv"), "", this::exportCsv),
                command("import.menu.portfolio", "Shortcut+I", this::importPortfolio),
                command("import.menu.series", "Shortcut+Shift+I", this::importSeries),
                command("import.menu.template", "", this::saveTemplate));
    }

    /** Asks for a portfolio file, and opens its import window. */
    public void importPortfolio() {
        pickTable().ifPresent(file -> read(file, portfolioHeadings()::suits, this::showPortfolio));
    }

    /** Asks for a meter file, and opens its import window. */
    public void importSeries() {
        pickTable().ifPresent(file -> read(file, SeriesTable::suits, this::showSeries));
    }

    /** Imports a table that was dropped on the window or named as an argument, as whichever kind it looks like. */
    public void open(Path file) {
        desktop.jobs().start(opening(file), progress -> recognise(file, progress), opened -> {
            if (!opened.mayBeSeries()) {
                showPortfolio(opened.file());
            } else if (!opened.mayBePortfolio()) {
                showSeries(opened.file());
            } else {
                askHowToImport(opened.file());
            }
        });
    }

    /** Saves a template with the columns of the selected item's rule. */
    void saveTemplate() {
        Calculator calculator = workbench.calculator();
        Rule rule = workbench
                .openCase()
                .selectedItem()
                .flatMap(item -> calculator.rules().find(item.rule()))
                .orElse(calculator.rules().rules().get(0));
        Item example = workbench.exampleOf(rule, workbench.texts().get("import.template.example"));
        PortfolioTemplate template = new PortfolioTemplate(calculator, workbench.texts());
        desktop.export(
                FileType.WORKBOOK,
                workbench.texts().get("import.template.title"),
                (target, progress) -> template.write(rule, example, target));
    }

    void exportCsv() {
        Case document = workbench.openCase().get();
        Calculator calculator = workbench.calculator();
        CaseCsvWriter csv = new CaseCsvWriter(calculator, workbench.texts());
        // Not the case's bare name, which may be that of the CSV file that it was imported from.
        String name =
                workbench.texts().get("import.csv.name", workbench.openCase().name());
        desktop.export(
                FileType.of("import.fileType.csv", "csv"),
                name,
                (target, progress) ->
                        csv.write(calculator.settle(document), document.items().size(), target, progress));
    }

    private OpenedTable recognise(Path file, Progress progress) throws FileProblem {
        KnownPortfolioHeadings headings = portfolioHeadings();
        CsvOrXlsxTable source =
                CsvOrXlsxTable.read(file, null, top -> headings.suits(top) || SeriesTable.suits(top), progress);
        boolean namedAsPortfolio =
                file.toString().toLowerCase(Locale.ROOT).endsWith("." + ProductFileType.PORTFOLIO.extension());
        boolean mayBePortfolio = headings.suits(source.table());
        boolean isPortfolio = namedAsPortfolio || (mayBePortfolio && headings.hasRuleColumn(source.table()));
        return new OpenedTable(source, !isPortfolio && SeriesTable.suits(source.table()), mayBePortfolio);
    }

    /**
     * Asks whether the table is a series or a portfolio, since headings such as "From", "To" and "Quantity" suit both.
     */
    private void askHowToImport(CsvOrXlsxTable source) {
        Message question =
                Message.of("import.kind.question", String.valueOf(source.path().getFileName()));
        Optional<Message> answer =
                desktop.dialogs().ask(question, Message.of("import.kind.detail"), List.of(AS_SERIES, AS_PORTFOLIO));
        if (answer.equals(Optional.of(AS_SERIES))) {
            showSeries(source);
        } else if (answer.isPresent()) {
            showPortfolio(source);
        }
    }

    private void showPortfolio(CsvOrXlsxTable source) {
        PortfolioImportViewModel model = new PortfolioImportViewModel(workbench, files, source);
        ImportWindow.show(
                workbench,
                "import.title",
                (context, close) -> new PortfolioImportView(model, this::saveTemplate, close, context),
                model.source()::close);
    }

    private void showSeries(CsvOrXlsxTable source) {
        MeterSeriesImportViewModel model = new MeterSeriesImportViewModel(workbench, source);
        ImportWindow.show(
                workbench,
                "series.title",
                (context, close) -> new MeterSeriesImportView(model, close, context),
                model.source()::close);
    }

    private KnownPortfolioHeadings portfolioHeadings() {
        return new KnownPortfolioHeadings(workbench.calculator().rules());
    }

    private Optional<Path> pickTable() {
        String own = ProductFileType.PORTFOLIO.extension();
        return desktop.files().toOpen(FileType.of("import.fileType.table", "csv", "xlsx", "xlsm", "tsv", "txt", own));
    }

    private void read(Path file, Predicate<RawTable> suits, Consumer<CsvOrXlsxTable> whenRead) {
        desktop.jobs().start(opening(file), progress -> CsvOrXlsxTable.read(file, null, suits, progress), whenRead);
    }

    private static Message opening(Path file) {
        return Message.of("shell.status.opening", String.valueOf(file.getFileName()));
    }

    private static MenuCommand command(String key, String shortcut, Runnable action) {
        return new MenuCommand(MenuCommand.Place.IMPORT, Message.of(key), shortcut, action);
    }
}
