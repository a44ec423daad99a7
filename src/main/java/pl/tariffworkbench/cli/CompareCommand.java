package pl.tariffworkbench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Compares two tariff versions. */
@Command(name = "compare")
record CompareCommand(Session session) implements Callable<Integer> {

    @Override
    public Integer call() {
        return ExitStatus.UNUSABLE;
    }
}
