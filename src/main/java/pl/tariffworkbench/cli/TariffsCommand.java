package pl.tariffworkbench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.text.Texts;

/** Lists the tariff versions. */
@Command(name = "tariffs", description = "${bundle:cli.tariffs.description}")
final class TariffsCommand implements Callable<Integer> {

    private final Session session;

    TariffsCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Texts texts = session.texts();
        for (TariffVersion version : session.calculator().library().versions()) {
            session.out().println("%-12s %s".formatted(version.id(), texts.of(version.title())));
            session.out()
                    .println("%-12s %s"
                            .formatted(
                                    "",
                                    texts.get(
                                            "cli.tariffs.details",
                                            version.family().label(),
                                            version.validity().describe())));
        }
        return ExitStatus.ALL_WELL;
    }
}
