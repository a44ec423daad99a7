package pl.tariffworkbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.document.DocumentReader;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;

/** {@code tables} prints the tables that a publication holds. */
@Command(description = "${bundle:document.cli.description}")
final class DocumentTablesCommand implements Callable<Integer> {

    /** A longer text is printed whole, but does not widen its column. */
    private static final int WIDEST_COLUMN = 24;

    @Parameters(paramLabel = "DOCUMENT", description = "${bundle:document.cli.document}")
    private Path file = Path.of("");

    @Option(names = "--json", description = "${bundle:document.cli.json}")
    private boolean json;

    private final CommandContext context;

    DocumentTablesCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() throws FileProblem {
        ParsedDocument document = DocumentReader.read(file, Progress.IGNORED);
        if (!document.hasText()) {
            throw new FileProblem(Message.of("document.problem.scan")).in(file);
        }
        if (document.format() == ParsedDocument.Format.PDF
                && !document.pagesWithoutText().isEmpty()) {
            context.warn("document.pagesWithoutText", document.pagesWithoutText());
        }
        if (json) {
            context.printJson(new JsonBuilder()
                    .putList("tables", document.tables(), DocumentTablesCommand::toJson)
                    .build());
        } else {
            context.println("document.cli.found", document.tables().size());
            document.tables().forEach(this::print);
        }
        return ExitStatus.SUCCESS;
    }

    private static Value toJson(PrintedTable table) {
        return new JsonBuilder()
                .put("page", table.page())
                .put("caption", String.join(" ", table.caption()))
                .put("continues", Value.of(table.continues()))
                .putList(
                        "rows",
                        table.texts(),
                        row -> Value.of(row.stream().map(Value::of).toList()))
                .build();
    }

    private void print(PrintedTable table) {
        PrintWriter out = context.out();
        out.println();
        context.println(table.continues() ? "document.cli.continued" : "document.page", table.page());
        table.caption().stream().skip(Math.max(0, table.caption().size() - 1)).forEach(out::println);
        List<List<String>> rows = table.texts();
        String rowFormat = IntStream.range(0, table.width())
                .mapToObj(column -> "%-" + widthOf(column, rows) + "s")
                .collect(Collectors.joining(" | ", "  ", ""));
        rows.forEach(row -> out.println(rowFormat.formatted(row.toArray()).stripTrailing()));
    }

    private static int widthOf(int column, List<List<String>> rows) {
        return rows.stream()
                .mapToInt(row -> row.get(column).length())
                .filter(length -> length <= WIDEST_COLUMN)
                .reduce(1, Math::max);
    }
}
