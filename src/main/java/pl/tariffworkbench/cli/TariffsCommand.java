package pl.tariffworkbench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;

/** {@code tariffs} lists the tariff versions. */
@Command(description = "${bundle:cli.tariffs.description}")
final class TariffsCommand implements Callable<Integer> {

    private final CommandContext context;

    TariffsCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Texts texts = context.texts();
        TariffLibrary library = context.calculator().library();
        int width = library.versions().stream()
                .mapToInt(version -> version.id().length())
                .max()
                .orElse(1);
        String line = "%-" + width + "s   %s%n";
        for (TariffVersion version : library.versions()) {
            context.out().printf(line, version.id(), texts.of(version.title()));
            context.out().printf(line, "", texts.of(details(version, library)));
        }
        return ExitStatus.SUCCESS;
    }

    private static Message details(TariffVersion version, TariffLibrary library) {
        Message details = Message.of(
                "cli.tariffs.details",
                version.family().label(),
                version.validity().describe());
        return Message.of(
                "version.listed",
                library.isShipped(version.id()) ? details : Message.of("library.ownDetails", details),
                library.operatorOf(version),
                version.publication().status().label());
    }
}
