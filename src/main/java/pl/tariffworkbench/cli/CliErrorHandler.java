package pl.tariffworkbench.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.ErrorLog;
import pl.tariffworkbench.io.file.FileProblem;

/** Prints a command's errors in the user's language, and never with a stack trace. */
record CliErrorHandler(CommandContext context) implements IParameterExceptionHandler, IExecutionExceptionHandler {

    @Override
    public int handleParseException(ParameterException problem, String[] arguments) {
        context.warn(describe(problem));
        String command = problem.getCommandLine().getCommandSpec().qualifiedName();
        context.warn("cli.error.seeHelp", command);
        return ExitStatus.UNUSABLE;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
        context.warn(
                failure instanceof FileProblem problem
                        ? problem.reason()
                        : new ErrorLog(context.folder()).record(failure));
        return ExitStatus.UNUSABLE;
    }

    private static Message describe(ParameterException problem) {
        if (problem instanceof UnmatchedArgumentException unmatched) {
            boolean beforeAnyCommand = problem.getCommandLine().getParent() == null;
            return FilesToOpenArguments.missingAmong(beforeAnyCommand ? unmatched.getUnmatched() : List.of())
                    .map(file -> Message.of("file.problemIn", file, Message.of("file.notFound")))
                    .orElse(Message.of("cli.error.unknown", unmatched.getUnmatched()));
        }
        if (problem instanceof MissingParameterException missing) {
            return Message.of(
                    "cli.error.missing",
                    missing.getMissing().stream().map(CliErrorHandler::nameOf).toList());
        }
        if (problem instanceof CommandLine.OverwrittenOptionException repeated) {
            return Message.of("cli.error.repeated", nameOf(repeated.getOverwritten()));
        }
        ArgSpec argument = problem.getArgSpec();
        return Message.of(
                "cli.error.invalid", argument == null ? String.valueOf(problem.getMessage()) : nameOf(argument));
    }

    private static String nameOf(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
        }
        return argument.paramLabel();
    }
}
