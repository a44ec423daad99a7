package pl.tariffworkbench.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pl.tariffworkbench.analysis.repricing.SuccessorGroupFinder;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.common.ConversionFactorField;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.FileProblem;

/**
 * The options that say how to read items under a version that lacks their group, counts in other units or has tariff
 * areas.
 */
final class RepricingMappingCliOptions {

    @Option(names = "--successor", paramLabel = "OLD=NEW", description = "${bundle:compare.cli.successor}")
    private Map<String, String> successors = new LinkedHashMap<>();

    @Option(names = "--conversion-factor", paramLabel = "KWH_PER_M3", description = "${bundle:compare.cli.factor}")
    private @Nullable String conversionFactor;

    @Option(names = "--area", paramLabel = "NAME", description = "${bundle:compare.cli.area}")
    private @Nullable String area;

    /**
     * The case's saved mapping, overridden by the options. A name that none of the versions knows is refused, since it
     * would silently change nothing.
     */
    RepricingMapping read(Case document, List<TariffVersion> versions, TariffLibrary library) throws FileProblem {
        List<String> groups = groupsOf(versions.stream());
        TariffVersion first = versions.get(0);
        List<String> anyGroups = groupsOf(Stream.concat(versions.stream(), library.of(first.family()).stream()));
        RepricingMapping mapping = document.comparison().mapping();
        for (Map.Entry<String, String> pair : successors.entrySet()) {
            String withdrawn = OptionValueParser.name("--successor", pair.getKey(), anyGroups);
            mapping = mapping.withSuccessor(withdrawn, OptionValueParser.name("--successor", pair.getValue(), groups));
        }
        if (conversionFactor != null) {
            mapping = mapping.withConversionFactor(
                    OptionValueParser.number("--conversion-factor", conversionFactor, ConversionFactorField.KIND));
        }
        List<String> areas = versions.stream()
                .flatMap(version -> new TariffAreas(version).names().stream())
                .distinct()
                .toList();
        if (area != null && areas.isEmpty()) {
            throw new FileProblem(Message.of("compare.cli.noAreas"));
        }
        return area == null ? mapping : mapping.withArea(OptionValueParser.name("--area", area, areas));
    }

    private static List<String> groupsOf(Stream<TariffVersion> versions) {
        return versions.flatMap(version -> SuccessorGroupFinder.rowsOf(version).stream())
                .map(TariffRow::id)
                .distinct()
                .toList();
    }
}
