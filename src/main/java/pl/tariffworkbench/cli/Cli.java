package pl.tariffworkbench.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;

/** Parses the arguments and runs a command. */
@Command(name = "tariff-workbench", description = "${bundle:cli.description}", synopsisSubcommandLabel = "[COMMAND]")
public final class Cli implements Callable<Integer> {

    private static final String LANGUAGE_OPTION = "--lang";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "${bundle:cli.help}")
    boolean help;

    /** Declared for the help and for checking; it is read before parsing, since the parser's own texts need it. */
    @Option(
            names = LANGUAGE_OPTION,
            paramLabel = "pl|en",
            scope = ScopeType.INHERIT,
            description = "${bundle:cli.lang}")
    @Nullable
    String language;

    private final CommandContext context;

    private Cli(CommandContext context) {
        this.context = context;
    }

    /** Returns the exit status. */
    public static int run(List<String> arguments, PrintWriter out, PrintWriter err, UserFolder folder) {
        Optional<String> tag = languageIn(arguments);
        Texts texts = new Texts(tag.flatMap(Language::byTag).orElseGet(Language::ofSystem));
        try {
            if (tag.isPresent() && Language.byTag(tag.get()).isEmpty()) {
                err.println(texts.get("cli.error.language", tag.get()));
                return ExitStatus.UNUSABLE;
            }
            return commandLine(new CommandContext(texts, out, err, folder), arguments)
                    .execute(arguments.toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            err.println(texts.get("file.outOfMemory"));
            return ExitStatus.UNUSABLE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    @Override
    public Integer call() {
        context.warn("cli.error.noCommand");
        return ExitStatus.UNUSABLE;
    }

    /** Describing a command to the parser takes time, so only the one that is named is added. Help needs them all. */
    private static CommandLine commandLine(CommandContext context, List<String> arguments) {
        Map<String, Supplier<Callable<Integer>>> commands = new LinkedHashMap<>();
        commands.put("calc", () -> new CalcCommand(context));
        commands.put("tariffs", () -> new TariffsCommand(context));
        commands.put("check", () -> new CheckVersionCommand(context));
        commands.put("series", () -> new MeterSeriesSummaryCommand(context));
        commands.put("tables", () -> new DocumentTablesCommand(context));
        commands.put("compare", () -> new CompareCommand(context));
        commands.put("goal-seek", () -> new RevenueGoalSeekCommand(context));
        if (!arguments.isEmpty() && commands.containsKey(arguments.get(0))) {
            commands.keySet().retainAll(List.of(arguments.get(0)));
        }

        CommandLine root = new CommandLine(new Cli(context));
        commands.forEach((name, command) -> root.addSubcommand(name, command.get()));

        CliErrorHandler errors = new CliErrorHandler(context);
        root.setResourceBundle(new PicocliTextsBundle(context.texts()))
                .setOut(context.out())
                .setErr(context.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(errors)
                .setExecutionExceptionHandler(errors);

        Stream.concat(Stream.of(root), root.getSubcommands().values().stream())
                .forEach(command -> command.getCommandSpec()
                        .usageMessage()
                        .sortOptions(false)
                        .synopsisHeading(context.texts().get("cli.heading.usage") + " ")
                        .commandListHeading(context.texts().get("cli.heading.commands") + "%n"));
        return root;
    }

    private static Optional<String> languageIn(List<String> arguments) {
        int position = arguments.lastIndexOf(LANGUAGE_OPTION);
        if (position >= 0) {
            return arguments.stream().skip(position + 1L).findFirst();
        }
        String prefix = LANGUAGE_OPTION + "=";
        return arguments.stream()
                .filter(argument -> argument.startsWith(prefix))
                .map(argument -> argument.substring(prefix.length()))
                .findFirst();
    }
}
