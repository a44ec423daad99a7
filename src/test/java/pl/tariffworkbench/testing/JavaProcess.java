package pl.tariffworkbench.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a class of the tests' class path in a process of its own. */
public final class JavaProcess {

    private JavaProcess() {}

    /** What to put before a command on Linux so that files' permissions bind it. Root must give up its power over them. */
    public static List<String> boundByPermissions() {
        String powers = "-dac_override,-dac_read_search";
        return System.getProperty("user.name").equals("root")
                ? List.of("setpriv", "--bounding-set=" + powers, "--inh-caps=" + powers)
                : List.of();
    }

    public static List<String> command(Class<?> main, List<String> options, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(arguments);
        return command;
    }
}
