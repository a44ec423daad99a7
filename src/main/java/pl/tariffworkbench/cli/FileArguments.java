package pl.tariffworkbench.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Tells files to open in the window from a command. No command has a dot or a folder in its name. */
public final class FileArguments {

    private FileArguments() {}

    /** Empty unless every argument names a file. With no arguments it holds an empty list. */
    public static Optional<List<Path>> in(List<String> arguments) {
        return arguments.stream().allMatch(FileArguments::namesFile)
                ? Optional.of(arguments.stream().map(Path::of).toList())
                : Optional.empty();
    }

    /** A file that cannot be examined counts too, so that the window says why it cannot be read. */
    private static boolean namesFile(String argument) {
        try {
            Path file = Path.of(argument);
            return !argument.startsWith("-")
                    && (argument.contains(".") || file.getParent() != null)
                    && !Files.notExists(file);
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
