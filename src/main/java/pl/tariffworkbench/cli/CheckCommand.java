package pl.tariffworkbench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Checks a tariff version. */
@Command(name = "check")
record CheckCommand(Session session) implements Callable<Integer> {

    @Override
    public Integer call() {
        return ExitStatus.UNUSABLE;
    }
}
