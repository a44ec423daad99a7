package pl.tariffworkbench.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Decides whether the program's arguments are files to open in the window, or a command. No command has a dot or a
 * folder in its name.
 */
public final class FilesToOpenArguments {

    private FilesToOpenArguments() {}

    /**
     * The files to open; empty unless every argument names a file. With no arguments it holds an empty list. A file
     * that cannot be examined counts too, so that the window says why it cannot be read.
     */
    public static Optional<List<Path>> in(List<String> arguments) {
        return arguments.stream().allMatch(FilesToOpenArguments::looksLikeFile)
                        && missingAmong(arguments).isEmpty()
                ? Optional.of(arguments.stream().map(Path::of).toList())
                : Optional.empty();
    }

    /** The first argument that looks like a path but names no existing file. */
    static Optional<String> missingAmong(List<String> arguments) {
        return arguments.stream()
                .takeWhile(FilesToOpenArguments::looksLikeFile)
                .filter(argument -> Files.notExists(Path.of(argument)))
                .findFirst();
    }

    private static boolean looksLikeFile(String argument) {
        try {
            boolean inFolder = Path.of(argument).getParent() != null;
            return !argument.startsWith("-") && (argument.contains(".") || inFolder);
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
